namespace Snip.Shells.Nu;

/// <summary>Quotes a text by itself. The values in a command are quoted by <see cref="NuWriter"/>.</summary>
internal sealed class NuQuoting : ShellQuoting
{
    public override string Word(string text)
    {
        var isPlain = ShellWords.IsPlain(text) && !text.Contains("...", StringComparison.Ordinal);
        return isPlain && NuBareWords.StartsAsText(text) ? text : DoubleQuoted(text);
    }

    // Single quotes have no escapes, so some texts can stand only in double quotes.
    public override string SingleQuoted(string text) => text.All(FitsSingleQuotes) ? $"'{text}'" : DoubleQuoted(text);

    public override string DoubleQuoted(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    public override string QuotedWord(string word, QuoteContext context) => word;

    internal static bool FitsSingleQuotes(char character) => character != '\'' && !char.IsControl(character);

    /// <summary>A character as it is written in double quotes.</summary>
    internal static string Escape(char character) =>
        character switch
        {
            '"' or '\\' => $"\\{character}",
            '\n' => @"\n",
            '\t' => @"\t",
            _ when char.IsControl(character) => ByNumber(character),
            _ => $"{character}",
        };

    internal static string ByNumber(char character) => $"\\u{{{(int)character:x}}}";

    // A value by itself, where the word around it is not at hand.
    protected override string QuoteValue(string value, QuoteContext context, bool beforeRedirection) =>
        context switch
        {
            { Enclosure: Enclosure.Bare, StartsWord: true } => DoubleQuoted(value),
            _ when context.Pending == Pending.Nothing && value.All(char.IsLetterOrDigit) => value,
            _ => throw new UnsafeValueException("Nushell does not join a string to the text around it"),
        };
}
