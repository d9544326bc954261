using static Snip.Shells.Pwsh.PwshSyntax;

namespace Snip.Shells.Pwsh;

/// <summary>Tells from what follows whether a value that starts a pipeline is a command or a string.</summary>
internal static class PwshFirstWord
{
    private static readonly string[] Operators = (
        "eq ne gt ge lt le like notlike match notmatch contains notcontains in notin replace split join "
        + "is isnot as f and or xor band bor bxor shl shr"
    ).Split(' ');

    /// <summary>Arguments follow, or the author names the file, as in `&lt;dir&gt;/build.ps1`.</summary>
    public static bool NamesCommand(string following)
    {
        var rest = WordAt(following);
        var after = following[rest.Length..];
        if (rest is not [] && !GoesOnAsText(following))
        {
            return false;
        }

        var namesFile = rest.Contains('/') && rest[(rest.LastIndexOf('/') + 1)..] is not ("" or "x");
        var spaced = after.Replace("`\n", " ", StringComparison.Ordinal);
        return namesFile || (spaced is [' ' or '\t', ..] && StartsArgument(spaced.TrimStart(' ', '\t')));
    }

    /// <summary>The word goes on, as with `.txt` or `/logs`, and not with a member, an index or an operator.</summary>
    public static bool GoesOnAsText(string following)
    {
        var rest = WordAt(following);
        var isCalled = following.AsSpan(rest.Length) is ['(', ..];
        return rest switch
        {
            ".length" or ".count" => false,
            ['.', var next, ..] => char.IsLower(next) && !isCalled,
            ['/' or '\\' or '-' or ':' or '@', var next, ..] => !char.IsAsciiDigit(next),
            [var next, ..] => ShellScanner.IsVariableCharacter(next),
            _ => false,
        };
    }

    private static bool StartsArgument(string text) =>
        WordAt(text) switch
        {
            [] => text is ['(' or '{', ..],
            [>= '1' and <= '6' or '*'] and var stream => text.AsSpan(stream.Length) is not ['>', ..] && stream != "*",
            [var dash, '-', ..] when IsDash(dash) => true,
            [var dash, .. var name] when IsDash(dash) => name is [var first, ..]
                && char.IsLetter(first)
                && !IsOperator(name),
            "." or ['.', '/', ..] or ['.', '.', '/', ..] or ['/', not '=', ..] or ['*', '.', ..] => true,
            [var first, ..] => ShellScanner.IsVariableCharacter(first) || IsQuote(first) || first is '$' or '@' or '~',
        };

    // `-ceq` and `-ieq` are `-eq` with and without regard to case.
    private static bool IsOperator(string text)
    {
        var name = string.Concat(text.TakeWhile(char.IsLetter)).ToLowerInvariant();
        return Operators.Contains(name) || (name is ['c' or 'i', _, _, ..] && Operators.Contains(name[1..]));
    }

    private static string WordAt(string text) =>
        string.Concat(text.TakeWhile(character => !char.IsWhiteSpace(character) && !";|&(){}>".Contains(character)));
}
