using System.Buffers;

namespace Snip.Shells.Nu;

/// <summary>
/// Quotes one word that has values in it. Programs get `a"b c"` joined, but built-in commands get it with its quotes,
/// so a word that needs any quoting becomes a single string: `'ab c'`.
/// </summary>
internal sealed class NuWordSpeller
{
    private const string Home = "($env.HOME)";

    private static readonly SearchValues<char> SpecialInPattern = SearchValues.Create("*?[]{}`\\");

    private readonly NuFilledWord word;
    private readonly List<NuCharacter> body;

    // What is written in place of a character, by its offset in the command.
    private readonly Dictionary<int, string> replacements = [];

    private NuWordSpeller(NuFilledWord word)
    {
        this.word = word;
        body = word.Body;
    }

    /// <summary>Throws if a value cannot be made safe.</summary>
    public static IEnumerable<TextEdit> EditsFor(NuFilledWord word)
    {
        var speller = new NuWordSpeller(word);
        speller.Spell();
        return speller.replacements.Select(pair => new TextEdit(pair.Key, pair.Key + 1, pair.Value));
    }

    private void Spell()
    {
        if (word.Values.Length == 0)
        {
            return;
        }

        RefuseIf(word.Values.Contains('\0'), "no shell can pass on a NUL character");
        RefuseIf(
            body.Exists(part => word.IsValue(part) && part.Role == NuRole.Escaped),
            "the backslash before it would make an escape of it"
        );
        if (body[0].Role == NuRole.Comment)
        {
            RefuseIf(word.Values.Any(char.IsControl), "a line end or control character cannot stand in a comment");
        }
        else if (word.IsCellPath)
        {
            SpellCellPath();
        }
        else if (!NuQuotingCheck.IsSafeAsWritten(word))
        {
            SpellAnew();
        }
    }

    private void RefuseIf(bool isUnsafe, string reason)
    {
        if (isUnsafe)
        {
            throw UnsafeValueException.For(word.FirstPlaceholder, reason);
        }
    }

    private void SpellCellPath()
    {
        var start = 0;
        while (start < body.Count)
        {
            var value = body.Skip(start).TakeWhile(word.IsValue).ToList();
            var end = start + value.Count;
            if (!NuBareWords.IsName(word.TextOf(value)))
            {
                var isMember =
                    body[start - 1].Character == '.'
                    && value[0].Role == NuRole.Bare
                    && (end == body.Count || body[end].Character is '.' or '?' or '!');
                RefuseIf(
                    !isMember && value[0].Role != NuRole.Escapable,
                    "only a name can stand there, after `$` or in a cell path"
                );
                EscapeAll(value, interpolates: false);
                if (isMember)
                {
                    Enclose(value, "\"", "\"");
                }
            }

            start = end + 1;
        }
    }

    private void SpellAnew()
    {
        RefuseIf(
            body.Exists(part => part is { Role: NuRole.Bracket, Character: '[' or '{' }),
            "text cannot be joined to a list, a record or a block"
        );
        if (HasAuthorsWildcard())
        {
            SpellPattern();
            return;
        }

        // `NAME="a\"b" program` keeps the backslash, unless the string is an interpolated one.
        var wasInterpolated = body.Exists(part => part is { Role: NuRole.QuoteMark, Character: '$' });
        var interpolates = word.Has(NuRole.Bracket) || word.StartsAtHome || word.SetsVariable || wasInterpolated;

        // A quoted name is only a string, unless `^` runs it.
        var caret = word.IsCommandName && !word.HasPrefix && body[0].Role == NuRole.Bare ? "^" : "";
        var isAllBare = body.TrueForAll(part => part.Role == NuRole.Bare);
        var needsEscapes = word.Scanned.IsInInterpolation || !word.Content.All(NuQuoting.FitsSingleQuotes);
        if (isAllBare && !interpolates && !needsEscapes)
        {
            Enclose(body, caret + "'", "'");
            return;
        }

        EscapeAll(body, interpolates);
        if (word.StartsAtHome)
        {
            var tilde = body.First(part => part.Role == NuRole.Bare);
            replacements[tilde.At] = Home;
        }

        var opener = interpolates ? "$\"" : "\"";
        Enclose(body, caret + opener, "\"");
    }

    private bool HasAuthorsWildcard()
    {
        var written = word.TextOf(body.Where(part => part.Role == NuRole.Bare && !word.IsValue(part)));
        var isPath = !word.HasPrefix && !written.Contains(':') && !written.Contains('=');
        return isPath && written.AsSpan().ContainsAny('*', '?');
    }

    // Only backticks keep a wildcard working in a word with spaces, and they have no escapes.
    private void SpellPattern()
    {
        var values = word.Values;
        var hasSpecial =
            values.AsSpan().ContainsAny(SpecialInPattern) || values.Any(char.IsControl) || word.AddsParentDots;
        var namesHome = word.Content.StartsWith('~') && values.StartsWith('~') && !word.StartsAtHome;
        var hasStrings = body.Exists(part => part.Role is NuRole.Escaped or NuRole.Escapable && !word.IsValue(part));
        RefuseIf(
            hasSpecial || namesHome || word.Has(NuRole.Bracket) || hasStrings || word.Scanned.IsInInterpolation,
            "Nushell cannot quote it and still expand the wildcard in the same word"
        );
        foreach (var mark in body.Where(part => part.Role == NuRole.QuoteMark))
        {
            replacements[mark.At] = "";
        }

        Enclose(body, "`", "`");
    }

    private void EscapeAll(List<NuCharacter> parts, bool interpolates)
    {
        foreach (var part in parts)
        {
            replacements[part.At] = Escape(part, interpolates);
        }
    }

    private string Escape(NuCharacter part, bool interpolates)
    {
        var character = word.CharacterOf(part);
        if (part.Role == NuRole.QuoteMark)
        {
            return "";
        }

        if (part.Role is NuRole.Bracket or NuRole.Escaped)
        {
            return $"{character}";
        }

        // What the author wrote in double quotes has its escapes already.
        var isEscapedAlready = part.Role == NuRole.Escapable && !word.IsValue(part);

        // The string around this one finds its own end by counting quotes and parentheses.
        var upsetsOuterString = word.Scanned.IsInInterpolation && character is '"' or '\'' or '`' or '(' or ')' or '\\';
        if (upsetsOuterString && !isEscapedAlready)
        {
            return NuQuoting.ByNumber(character);
        }

        if (character == '(' && interpolates)
        {
            return @"\(";
        }

        return isEscapedAlready ? $"{character}" : NuQuoting.Escape(character);
    }

    private void Enclose(List<NuCharacter> parts, string opener, string closer)
    {
        replacements[parts[0].At] = opener + SpellingOf(parts[0]);
        replacements[parts[^1].At] = SpellingOf(parts[^1]) + closer;
    }

    private string SpellingOf(NuCharacter part) =>
        replacements.GetValueOrDefault(part.At) ?? $"{word.CharacterOf(part)}";
}
