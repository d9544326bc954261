namespace Snip.Core.Shells.Nu;

internal sealed class NuQuoting : ShellQuoting, IWordQuoting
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

    public string[] Respell(string command, string masked, IReadOnlyList<UnquotedValue> values)
    {
        var owners = new string?[command.Length];
        foreach (var value in values)
        {
            owners.AsSpan(value.Start..value.End).Fill(value.Placeholder);
        }

        var scanner = new NuScanner();
        scanner.Feed(masked);
        string[] spelled = [.. command.Select(character => $"{character}")];
        foreach (var word in scanner.Words.Where(word => word.Characters.Exists(part => owners[part.At] is not null)))
        {
            new NuWordSpeller(word, command, owners, spelled).Spell();
        }

        return spelled;
    }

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
