using static Snip.Shells.Pwsh.PwshSyntax;

namespace Snip.Shells.Pwsh;

/// <summary>Quotes a value by itself. Where it is part of a word, <see cref="PwshWord"/> joins the parts.</summary>
internal sealed class PwshQuoting : ShellQuoting
{
    public override string Word(string text) =>
        IsPlain(text) && !StartsSpecially(text) && !MayBeNumber(text) ? text : Quote(text, isNested: false);

    public override string SingleQuoted(string text) => $"'{DoubleSingleQuotes(text)}'";

    public override string DoubleQuoted(string text) => $"\"{Escaped(text, isNested: false)}\"";

    public override string QuotedWord(string word, QuoteContext context)
    {
        if (context.Pending is Pending.Backslash or Pending.Dollar)
        {
            throw new UnsafeValueException("a quoted word cannot follow a backtick or $");
        }

        CheckNested(word.Length < 2 ? word : word[1..^1], context);
        return word;
    }

    internal override string WithoutWildcards(string value, CommandWriter writer) =>
        value.AsSpan().ContainsAny("*?[]") ? PwshPaths.Exact(value, writer.Text) : value;

    protected override string QuoteValue(string value, QuoteContext context, bool beforeRedirection)
    {
        if (context.Pending == Pending.Backslash)
        {
            throw new UnsafeValueException("the backtick before it would change its first character");
        }

        if (context.Pending == Pending.Dollar || context.Enclosure == Enclosure.ExpansionName)
        {
            return value.All(ShellScanner.IsVariableCharacter)
                ? value
                : throw new UnsafeValueException("only a variable's name can stand there; write `$ for a dollar sign");
        }

        switch (context.Enclosure)
        {
            case Enclosure.Bare when context.InName:
                return IsName(value) ? value : throw new UnsafeValueException("only a name can stand there");
            case Enclosure.Bare:
                return Bare(value, context, beforeRedirection);
            case Enclosure.DoubleQuotes or Enclosure.HereDocument:
                return Escaped(value, context.IsNested);
            case Enclosure.SingleQuotes:
                CheckNested(value, context);
                return DoubleSingleQuotes(value);
            case Enclosure.LiteralHereDocument when value.Contains('\r'):
                throw new UnsafeValueException("a carriage return would be taken for a line end in @'…'@");
            case Enclosure.Comment when value.Any(IsLineEnd):
                throw new UnsafeValueException("a newline would end the comment");
            case Enclosure.HereDocumentDelimiter:
                throw new UnsafeValueException("a here-string's text starts on the next line");
            case Enclosure.Verbatim when !IsPlain(value):
                throw new UnsafeValueException("nothing can be quoted after --%");
            default:
                CheckNested(value, context);
                return value;
        }
    }

    private static bool IsPlain(string text) =>
        text.Length > 0
        && ShellWords.IsPlain(text)
        && !text.Any(character => character is ',' or '%' || IsQuote(character));

    // `System.IO.Path` or `Get-Thing`.
    private static bool IsName(string text) =>
        text.All(character => ShellScanner.IsVariableCharacter(character) || character is '.' or '-');

    private static bool StartsSpecially(string text) => IsDash(text[0]) || text[0] == '@';

    private static string DoubleSingleQuotes(string text) =>
        string.Concat(text.Select(character => new string(character, IsSingleQuote(character) ? 2 : 1)));

    private static string Escaped(string text, bool isNested) =>
        string.Concat(text.Select(character => Escape(character, isNested)));

    private static void CheckNested(string text, QuoteContext context)
    {
        if (context.IsNested && text.Any(UpsetsSubexpression))
        {
            throw new UnsafeValueException(
                "PowerShell misreads a parenthesis, backtick or double quote there; take the quotes off the placeholder"
            );
        }
    }

    private static bool MayNameCommand(string value) =>
        (char.IsLetterOrDigit(value[0]) || value is ['/' or '_', ..] or ['.', '/', ..] or ['.', '.', '/', ..])
        && !IsKeyword(value)
        && (!MayBeNumber(value) || IsExactNumber(value));

    private string Bare(string value, QuoteContext context, bool beforeRedirection)
    {
        if (value == PwshWord.StopToken)
        {
            throw new UnsafeValueException(PwshWord.StopTokenReason);
        }

        var standsAlone = context.Pending == Pending.Nothing && !beforeRedirection;
        if (context.StartsWord && value.StartsWith("~/", StringComparison.Ordinal))
        {
            // A tilde means the home folder only in a bare word without spaces.
            var staysBare = standsAlone && !context.InExpression && IsPlain(value[1..]);
            return staysBare ? value : $"\"$HOME{Escaped(value[1..], context.IsNested)}\"";
        }

        if (context.InExpression)
        {
            return standsAlone && IsExactNumber(value) ? value : Quote(value, context.IsNested);
        }

        var needsQuotes =
            !standsAlone
            || !IsPlain(value)
            || (context.StartsWord && StartsSpecially(value))
            || (context.StartsWord && context.InCommandWord && !MayNameCommand(value));
        return needsQuotes ? Quote(value, context.IsNested) : value;
    }

    private string Quote(string text, bool isNested)
    {
        var needsEscapes = text.Any(char.IsControl) || (isNested && text.Any(UpsetsSubexpression));
        return needsEscapes ? $"\"{Escaped(text, isNested)}\"" : SingleQuoted(text);
    }
}
