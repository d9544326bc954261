namespace Snip.Shells.Posix;

/// <summary>
/// Quoting for sh. A shell that also joins quoted parts into words and escapes with a backslash overrides what
/// differs. Any other derives from <see cref="ShellQuoting"/>.
/// </summary>
/// <param name="hasDollarQuotes">The shell reads `$'\n'`.</param>
/// <param name="hasLetterEscapes">A backslash and a letter outside `$'…'` make an escape such as `\n`.</param>
internal class PosixQuoting(bool hasDollarQuotes, bool hasLetterEscapes = false) : ShellQuoting
{
    private readonly ValueFitting fitting = new(hasLetterEscapes);

    /// <summary>Whether `$name:`, `$name[1]` and `$#` can go on into the characters after them.</summary>
    protected virtual bool ReadsParameterSuffixes => false;

    public override string Word(string text) =>
        ShellWords.IsPlain(text) && text is [not ('=' or '%'), ..] ? text : SingleQuoted(text);

    public override string SingleQuoted(string text) => SingleMarks(escapesBang: false).Around(text);

    public override string DoubleQuoted(string text) => DoubleMarks().Around(text);

    public override string QuotedWord(string word, QuoteContext context) => fitting.Fit(word, word, context);

    protected override string QuoteValue(string value, QuoteContext context, bool beforeRedirection)
    {
        var hasLeadingTab =
            (context.StartsLine && value[0] == '\t') || value.Contains("\n\t", StringComparison.Ordinal);
        if (context.StripsTabs && hasLeadingTab)
        {
            throw new UnsafeValueException("a <<- here-document drops the tabs at the start of a line");
        }

        if (context.Pending == Pending.ParameterSuffix && !ReadsParameterSuffixes)
        {
            context = context with { Pending = Pending.Nothing };
        }

        return fitting.Fit(value, ForEnclosure(value, context, beforeRedirection), context);
    }

    /// <param name="escapesBang">Writes `!` as `\!` outside the quotes, which always stops history expansion.</param>
    protected virtual QuoteMarks SingleMarks(bool escapesBang) =>
        new('\'', "", character => character == '\'' ? @"\'" : Outside(character, escapesBang));

    protected virtual QuoteMarks DoubleMarks() =>
        new('"', "\\\"$`", character => Outside(character, escapesBang: true));

    /// <summary>Whether the shell would expand an unquoted value that starts with this plain character.</summary>
    protected virtual bool ExpandsAtStart(char first, QuoteContext context) => false;

    protected virtual string InComment(string value) => value;

    private static string InDollarQuotes(char character)
    {
        if (character == '\\')
        {
            return @"\\";
        }

        // Not `\'`, which history expansion takes for the end of the quotes.
        var needsEscape = character is '\'' or '!' || QuoteMarks.IsControl(character);
        return needsEscape ? QuoteMarks.Escape(character) : character.ToString();
    }

    private static bool IsName(string value, string others = "") =>
        value.All(character => ShellScanner.IsVariableCharacter(character) || others.Contains(character));

    private static string RequireName(string value, string refusal) =>
        IsName(value) ? value : throw new UnsafeValueException(refusal);

    private static bool IsArithmetic(string value)
    {
        var depth = 0;
        foreach (var bracket in value.Where(character => character is '(' or ')'))
        {
            depth += bracket == '(' ? 1 : -1;
            if (depth < 0)
            {
                return false;
            }
        }

        return depth == 0 && IsName(value, " .+-*/%()");
    }

    private string? Outside(char character, bool escapesBang)
    {
        if (hasDollarQuotes && QuoteMarks.IsControl(character))
        {
            return $"$'{QuoteMarks.Escape(character)}'";
        }

        return escapesBang && character == '!' ? @"\!" : null;
    }

    private string ForEnclosure(string value, QuoteContext context, bool beforeRedirection) =>
        context.Enclosure switch
        {
            Enclosure.Bare => Bare(value, context, beforeRedirection),
            Enclosure.SingleQuotes => SingleMarks(escapesBang: context.IsNested).Inside(value),
            Enclosure.DoubleQuotes => DoubleMarks().Inside(value),
            Enclosure.DollarQuotes => string.Concat(value.Select(InDollarQuotes)),
            Enclosure.HereDocument => ShellWords.Backslashed(value, "\\$`"),
            Enclosure.LiteralHereDocument => value,
            Enclosure.Comment when value.AsSpan().ContainsAny('\n', '\r') => throw new UnsafeValueException(
                "a line break would end the comment that it is in"
            ),
            Enclosure.Comment => InComment(value),
            Enclosure.Arithmetic when IsArithmetic(value) => value,
            Enclosure.Arithmetic => throw new UnsafeValueException(
                "only numbers, names and + - * / % can go inside $((…))"
            ),
            Enclosure.QuotedExpansionWord => InQuotedExpansion(value, plain: "./", disputed: "!\"}("),
            Enclosure.QuotedSubstitution => InQuotedExpansion(value, plain: ".", disputed: "!\"}(/&\\'"),
            Enclosure.ExpansionName => RequireName(value, "only a name or a number can go there inside ${…}"),
            _ => RequireName(value, "only letters and digits can name a here-document's end line"),
        };

    private string InQuotedExpansion(string value, string plain, string disputed)
    {
        if (IsName(value, plain))
        {
            return value;
        }

        if (value.Any(character => char.IsControl(character) || disputed.Contains(character)))
        {
            throw new UnsafeValueException("shells disagree on how to quote that inside \"${…}\"");
        }

        return DoubleQuoted(value);
    }

    private string Bare(string value, QuoteContext context, bool beforeRedirection)
    {
        var marks = SingleMarks(escapesBang: context.IsNested);
        if (context.StartsWord && value.StartsWith("~/", StringComparison.Ordinal))
        {
            // The tilde stays unquoted, so that it still means the home folder.
            var path = value[2..];
            return "~/" + (ShellWords.IsPlain(path) && !context.InBraces ? path : marks.Around(path));
        }

        var needsQuotes =
            !ShellWords.IsPlain(value)
            || ExpandsAtStart(value[0], context)
            || (context.InBraces && (value.Contains(',') || value.Contains("..", StringComparison.Ordinal)))
            || (context.InExpansion && !IsName(value, "."))
            || (context.InCommandWord && (value.Contains('=') || Keywords.Includes(value)))
            || (beforeRedirection && value.All(char.IsAsciiDigit))
            || context.Pending is Pending.VariableName or Pending.ParameterSuffix;
        return needsQuotes ? marks.Around(value) : value;
    }
}
