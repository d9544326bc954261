using System.Text;
using static Snip.Shells.Pwsh.PwshSyntax;

namespace Snip.Shells.Pwsh;

/// <summary>
/// A command's name or argument. PowerShell splits `'a b'/c` in two and globs `./'*'`, so such a word with a value in
/// it is rewritten as one string in double quotes.
/// </summary>
internal sealed class PwshWord(int start, char first)
{
    /// <summary>PowerShell passes on the rest of the line after this word as it stands.</summary>
    public const string StopToken = "--%";

    public const string StopTokenReason = "PowerShell cannot pass --% to a program";

    private readonly StringBuilder text = new();
    private int parts;
    private bool hasQuotes;
    private bool hasComma;
    private bool endsParameterName;
    private bool valueNeedsOneString;

    /// <summary>The changes inside it that double quotes around it would need.</summary>
    public List<TextEdit> InnerEdits { get; } = [];

    public bool IsCommand { get; init; }

    /// <summary>It stands where a command would, but is meant as a string: `&lt;name&gt;.txt | Get-Item`.</summary>
    public bool IsString { get; init; }

    public bool StartsWithValue { get; init; }

    public bool FollowsComma { get; init; }

    public bool HoldsValue { get; set; }

    /// <summary>It is so far a variable or a quoted string, which `.` or `[` would make an expression.</summary>
    public bool IsOperand { get; set; }

    /// <summary>Its characters without the quotes.</summary>
    public string Text => text.ToString();

    public bool IsOneString => IsQuote(first) && parts == 1;

    public bool IsParameterName =>
        IsDash(first) && !HoldsValue && text.Length > 1 && Text[1..].All(ShellScanner.IsVariableCharacter);

    public bool IsStreamNumber => !hasQuotes && !HoldsValue && text.Length == 1 && first is '*' or (>= '1' and <= '6');

    public bool StopsParsing => !HoldsValue && text.Equals(StopToken.AsSpan());

    public bool EndsWithComma { get; private set; }

    public string? UnsafeReason
    {
        get
        {
            if (HoldsValue && Text == StopToken)
            {
                return StopTokenReason;
            }

            return HoldsValue && hasQuotes && (FollowsComma || EndsWithComma)
                ? "PowerShell passes a list's quotes on to a program; take out the space after the comma"
                : null;
        }
    }

    public void AddQuotedPart()
    {
        parts++;
        hasQuotes = true;
        EndsWithComma = false;
    }

    public void AddQuoted(char character, bool isValue)
    {
        text.Append(character);

        // In a word that is only partly quoted, wildcards still glob, and braces beside a variable are an error.
        valueNeedsOneString |= isValue && character is '*' or '?' or '[' or ']' or '{' or '}';
    }

    public void AddBare(char character)
    {
        parts++;
        text.Append(character);
        EndsWithComma = character == ',';
        hasComma |= EndsWithComma;
        endsParameterName |= character is '.' or ':' or '[' or '`';
    }

    /// <summary>The changes that make it arrive whole, given where it ends.</summary>
    public List<TextEdit> Edits(int end)
    {
        // A quoted name is only a string, unless `&` calls it.
        var call = IsCommand && !IsString ? "& " : "";
        if (!NeedsJoining())
        {
            return IsCommand && IsOneString ? [TextEdit.Opening(start, call)] : [];
        }

        var opening =
            first == '~' && Text is ['~', '/', ..]
                ? new TextEdit(start, start + 1, call + "\"$HOME")
                : TextEdit.Opening(start, call + '"');
        return [opening, .. InnerEdits, TextEdit.Closing(end, "\"")];
    }

    private bool NeedsJoining()
    {
        if (!HoldsValue || IsOneString)
        {
            return false;
        }

        if (IsString)
        {
            // `<n>MB` and `<a>/<b>` with numbers are no commands.
            return hasQuotes || !Text.Split('+', '-', '*', '/').All(part => IsExactNumber(part) || IsAmount(part));
        }

        if (IsQuote(first) || first == '@' || valueNeedsOneString || (hasQuotes && (hasComma || first == '~')))
        {
            return true;
        }

        // Bare, a number that starts a statement would make an expression of the arguments.
        if (IsCommand && !hasQuotes && MayBeNumber(Text))
        {
            return true;
        }

        // `:a` would be a label, `.$a` two words, and `a,-b` or `a,@b` a broken list.
        var word = Text;
        var startsWithDot = first == '.' && !word.TrimStart('.').StartsWith('/');
        var breaksList = hasComma && word.Split(',').Skip(1).Any(item => item is [] || !char.IsLetterOrDigit(item[0]));
        if (first == ':' || (startsWithDot && (hasQuotes || word.Contains('$'))) || (breaksList && !EndsWithComma))
        {
            return true;
        }

        // `-Dname=a.b` is read as a parameter that ends at the dot.
        var isCutShort = IsDash(first) && endsParameterName && word.Length > 1 && !IsDash(word[1]);
        return isCutShort || (!hasQuotes && MayBeNumber(word) && !IsExactNumber(word));
    }
}
