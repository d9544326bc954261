namespace Snip.Shells.Nu;

/// <summary>Tells whether a word's values are safe in the quotes that the author gave it, or in none.</summary>
internal static class NuQuotingCheck
{
    public static bool IsSafeAsWritten(NuFilledWord word)
    {
        if (word.Body.TrueForAll(part => part.Role is NuRole.Bare or NuRole.Bracket))
        {
            return IsSafeBare(word);
        }

        var valueParts = word.Body.Where(word.IsValue);
        if (!IsOneString(word.Body) || word.SetsVariable || word.Scanned.IsInInterpolation || word.Has(NuRole.Bare))
        {
            return word.Values.All(char.IsLetterOrDigit) && valueParts.All(part => part.Role != NuRole.Bare);
        }

        // `$'…'` runs what is in parentheses, and `r#'…'#` ends with a hash.
        var special = word.Body[0].Character switch
        {
            '$' => "()",
            'r' => "#",
            _ => "",
        };

        // Double quotes are always spelled anew, which changes nothing but the values' escapes.
        return valueParts.All(part => part.Role == NuRole.Literal)
            && word.Values.All(character => NuQuoting.FitsSingleQuotes(character) && !special.Contains(character));
    }

    private static bool IsOneString(List<NuCharacter> body)
    {
        static bool IsMark(NuCharacter part) => part.Role == NuRole.QuoteMark;

        var fromClosingMark = body.SkipWhile(IsMark).SkipWhile(part => !IsMark(part));
        return IsMark(body[0]) && fromClosingMark.All(IsMark);
    }

    private static bool IsSafeBare(NuFilledWord word)
    {
        var scanned = word.Scanned;
        var text = word.Content;
        var startsWithValue = word.IsValue(word.Body[0]);

        // A value's leading `~` is meant to expand.
        var values = word.StartsAtHome && startsWithValue ? word.Values[1..] : word.Values;
        var separates = scanned.IsInCollection && values.AsSpan().ContainsAny(',', ':');
        var assigns = scanned.StartsCommand && values.Contains('=');
        if (!ShellWords.IsPlain(values) || separates || assigns || word.AddsParentDots)
        {
            return false;
        }

        // The author's own text may make a number into something else, as in `1..<n>` and `<n>sec`.
        var isAllValue = word.Body.TrueForAll(word.IsValue);
        if (NuBareWords.IsAmount(text) || text is "true" or "false" || (!isAllValue && NuBareWords.IsAmount(values)))
        {
            return true;
        }

        if (!word.TakesBareText)
        {
            return false;
        }

        var isAuthorsFlag = text[0] == '-' && !startsWithValue;
        var isAuthorsCode = word.Body[0].Role == NuRole.Bracket || (!isAllValue && values.All(char.IsAsciiDigit));
        return isAuthorsFlag || isAuthorsCode || NuBareWords.StartsAsText(text);
    }
}
