using System.Buffers;

namespace Snip.Core.Shells.Nu;

/// <summary>
/// Quotes one word that has values in it. Programs get `a"b c"` joined, but built-in commands get it with its quotes,
/// so a word that needs any quoting becomes a single string: `'ab c'`.
/// </summary>
internal sealed class NuWordSpeller
{
    private const string Home = "($env.HOME)";

    private static readonly SearchValues<char> SpecialInPattern = SearchValues.Create("*?[]{}`\\");

    // After these, a bare word would be run as a command.
    private static readonly string[] BeforeExpression =
    [
        "=",
        "+=",
        "++=",
        "=>",
        "if",
        "else",
        "while",
        "match",
        "not",
        "and",
        "or",
        "return",
    ];

    private static readonly string[] Operators =
    [
        .. "== != < > <= >= =~ !~ + ++ - * / // ** => and or xor in not-in".Split(' '),
        .. "mod has not-has like not-like starts-with ends-with".Split(' '),
    ];

    private readonly NuWord word;
    private readonly string command;
    private readonly string?[] owners;
    private readonly string[] spelled;

    // The word without a leading `--flag=`, `NAME=` or `^`, which must stay outside the quotes.
    private readonly List<NuCharacter> body;

    /// <param name="owners">For each character of the command, the placeholder whose value it belongs to.</param>
    /// <param name="spelled">What is written for each character. This is changed.</param>
    public NuWordSpeller(NuWord word, string command, string?[] owners, string[] spelled)
    {
        this.word = word;
        this.command = command;
        this.owners = owners;
        this.spelled = spelled;
        var caret = word.StartsCommand && word.Characters[0].Character == '^' ? 1 : 0;
        var lead = Math.Max(caret, word.FlagLength + word.VariableLength);
        var leadIsName = NuBareWords.IsName(TextOf(word.Characters[..lead].Where(IsValue)));
        body = leadIsName ? word.Characters[lead..] : word.Characters;
    }

    private bool HasLead => body.Count < word.Characters.Count;

    private bool SetsVariable => HasLead && word.VariableLength > 0;

    private bool IsCommandName =>
        word.StartsCommand && (word.FollowsPipe || (word.Next is { } next && !Operators.Contains(next.Text)));

    private bool StartsAtHome =>
        body.Find(part => part.Role != NuRole.QuoteMark).Role == NuRole.Bare
        && Content.StartsWith("~/", StringComparison.Ordinal);

    private string Content => TextOf(body.Where(part => part.Role != NuRole.QuoteMark));

    private string Values => TextOf(body.Where(IsValue));

    public void Spell()
    {
        if (Values.Length == 0)
        {
            return;
        }

        RefuseIf(Values.Contains('\0'), "no shell can pass on a NUL character");
        RefuseIf(
            body.Exists(part => IsValue(part) && part.Role == NuRole.Escaped),
            "the backslash before it would make an escape of it"
        );
        if (body[0].Role == NuRole.Comment)
        {
            RefuseIf(Values.Any(char.IsControl), "a line end or control character cannot stand in a comment");
        }
        else if (IsCellPath())
        {
            SpellCellPath();
        }
        else if (!CanStay())
        {
            SpellAnew();
        }
    }

    private bool IsValue(NuCharacter part) => owners[part.At] is not null;

    private string TextOf(IEnumerable<NuCharacter> parts) => string.Concat(parts.Select(part => command[part.At]));

    private void RefuseIf(bool isUnsafe, string reason)
    {
        if (isUnsafe)
        {
            throw UnsafeValueException.For(owners[body.First(IsValue).At]!, reason);
        }
    }

    // As in `$env.<name>` and `(ls).<column>`.
    private bool IsCellPath() =>
        body
            is [{ Character: '$', Role: NuRole.Bare }, ..]
                or [{ Role: NuRole.Bracket }, { Role: NuRole.Bracket }, { Character: '.' }, ..];

    private void SpellCellPath()
    {
        var start = 0;
        while (start < body.Count)
        {
            var value = body.Skip(start).TakeWhile(IsValue).ToList();
            var end = start + value.Count;
            if (!NuBareWords.IsName(TextOf(value)))
            {
                var isMember =
                    body[start - 1].Character == '.'
                    && value[0].Role == NuRole.Bare
                    && (end == body.Count || body[end].Character is '.' or '?' or '!');
                RefuseIf(
                    !isMember && value[0].Role != NuRole.Escapable,
                    "only a name can stand there, after `$` or in a cell path"
                );
                value.ForEach(part => spelled[part.At] = Escape(part, interpolates: false));
                if (isMember)
                {
                    Enclose(value, "\"", "\"");
                }
            }

            start = end + 1;
        }
    }

    private bool CanStay()
    {
        if (body.TrueForAll(part => part.Role is NuRole.Bare or NuRole.Bracket))
        {
            return CanStayBare();
        }

        var isOneString =
            body[0].Role == NuRole.QuoteMark && body.SkipWhile(IsMark).SkipWhile(part => !IsMark(part)).All(IsMark);
        if (!isOneString || SetsVariable || word.IsInInterpolation || body.Exists(part => part.Role == NuRole.Bare))
        {
            return Values.All(char.IsLetterOrDigit) && body.Where(IsValue).All(part => part.Role != NuRole.Bare);
        }

        // Double quotes are always spelled anew, which changes nothing but the values' escapes.
        var special = body[0].Character switch
        {
            '$' => "()",
            'r' => "#",
            _ => "",
        };
        return body.Where(IsValue).All(part => part.Role == NuRole.Literal)
            && Values.All(character => NuQuoting.FitsSingleQuotes(character) && !special.Contains(character));

        static bool IsMark(NuCharacter part) => part.Role == NuRole.QuoteMark;
    }

    private bool CanStayBare()
    {
        var text = Content;
        var values = StartsAtHome && IsValue(body[0]) ? Values[1..] : Values;
        var separators = (word.IsInCollection ? ",:" : "") + (word.StartsCommand ? "=" : "");
        if (!ShellWords.IsPlain(values) || values.AsSpan().ContainsAny(separators) || AddsParentDots())
        {
            return false;
        }

        // The author's own text may make a number into something else, as in `1..<n>` and `<n>sec`.
        var isAllValue = body.TrueForAll(IsValue);
        if (NuBareWords.IsAmount(text) || text is "true" or "false" || (!isAllValue && NuBareWords.IsAmount(values)))
        {
            return true;
        }

        var wouldRun = word.StartsCommand ? !IsCommandName : BeforeExpression.Contains(word.Previous?.Text);
        var isAuthorsFlag = text[0] == '-' && !IsValue(body[0]);
        var isAuthorsCode = body[0].Role == NuRole.Bracket || (!isAllValue && values.All(char.IsAsciiDigit));
        return (HasLead || !wouldRun) && (isAuthorsFlag || isAuthorsCode || NuBareWords.StartsAsText(text));
    }

    // Nushell reads `...` in a bare path as `../..`.
    private bool AddsParentDots() => Values.Contains('.') && Content.Contains("...", StringComparison.Ordinal);

    private void SpellAnew()
    {
        var hasCode = body.Exists(part => part.Role == NuRole.Bracket);
        RefuseIf(
            body.Exists(part => part is { Role: NuRole.Bracket, Character: '[' or '{' }),
            "text cannot be joined to a list, a record or a block"
        );
        if (HasAuthorsWildcard())
        {
            SpellPattern(hasCode);
            return;
        }

        // `NAME="a\"b" program` keeps the backslash, unless the string is an interpolated one.
        var wasInterpolated = body.Exists(part => part is { Role: NuRole.QuoteMark, Character: '$' });
        var interpolates = hasCode || StartsAtHome || SetsVariable || wasInterpolated;
        var caret = IsCommandName && !HasLead && body[0].Role == NuRole.Bare ? "^" : "";
        var isAllBare = body.TrueForAll(part => part.Role == NuRole.Bare);
        if (isAllBare && !interpolates && !word.IsInInterpolation && Content.All(NuQuoting.FitsSingleQuotes))
        {
            Enclose(body, caret + "'", "'");
            return;
        }

        foreach (var part in body)
        {
            spelled[part.At] = Escape(part, interpolates);
        }

        if (StartsAtHome)
        {
            spelled[body.First(part => part.Role == NuRole.Bare).At] = Home;
        }

        Enclose(body, caret + (interpolates ? "$\"" : "\""), "\"");
    }

    private bool HasAuthorsWildcard()
    {
        var written = TextOf(body.Where(part => part.Role == NuRole.Bare && !IsValue(part)));
        var isPath = !HasLead && !written.Contains(':') && !written.Contains('=');
        return isPath && written.AsSpan().ContainsAny('*', '?');
    }

    // Only backticks keep a wildcard working in a word with spaces, and they have no escapes.
    private void SpellPattern(bool hasCode)
    {
        var hasSpecial =
            Values.AsSpan().ContainsAny(SpecialInPattern) || Values.Any(char.IsControl) || AddsParentDots();
        var namesHome = Content.StartsWith('~') && Values.StartsWith('~') && !StartsAtHome;
        var hasStrings = body.Exists(part => part.Role is NuRole.Escaped or NuRole.Escapable && !IsValue(part));
        RefuseIf(
            hasSpecial || namesHome || hasCode || hasStrings || word.IsInInterpolation,
            "Nushell cannot quote it and still expand the wildcard in the same word"
        );
        foreach (var mark in body.Where(part => part.Role == NuRole.QuoteMark))
        {
            spelled[mark.At] = "";
        }

        Enclose(body, "`", "`");
    }

    private string Escape(NuCharacter part, bool interpolates)
    {
        var character = command[part.At];
        if (part.Role == NuRole.QuoteMark)
        {
            return "";
        }

        if (part.Role is NuRole.Bracket or NuRole.Escaped)
        {
            return $"{character}";
        }

        // The string around this one finds its own end by counting quotes and parentheses.
        var isSpelled = part.Role == NuRole.Escapable && !IsValue(part);
        if (!isSpelled && word.IsInInterpolation && character is '"' or '\'' or '`' or '(' or ')' or '\\')
        {
            return NuQuoting.ByNumber(character);
        }

        if (character == '(' && interpolates)
        {
            return @"\(";
        }

        return isSpelled ? $"{character}" : NuQuoting.Escape(character);
    }

    private void Enclose(List<NuCharacter> parts, string opener, string closer)
    {
        spelled[parts[0].At] = opener + spelled[parts[0].At];
        spelled[parts[^1].At] += closer;
    }
}
