using System.Text.RegularExpressions;

namespace Snip.History.Proposals;

/// <summary>A word, or a part of one, that is to become a placeholder.</summary>
/// <param name="Index">The word's place in the command.</param>
/// <param name="Values">What has stood there; at least one.</param>
internal sealed partial record VaryingPart(TypedCommand Command, int Index, IReadOnlyList<string> Values)
{
    /// <summary>The start of the word that stays, such as `--port=` or `logs/`.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The end of the word that stays, such as `.txt`.</summary>
    public string Suffix { get; init; } = "";

    /// <summary>What it is, where its place in the word tells that.</summary>
    public string? Name { get; init; }

    public TypedWord Word => Command.Words[Index];

    /// <summary>Its offset in the line, where it is what <see cref="Of"/> gave.</summary>
    public int Start { get; private init; }

    public string Text => Values[0];

    /// <summary>
    /// The part of one word that would vary: `a b` in `'a b'`, and `8080` in `--port=8080`. Null for an operator, and
    /// for a word with nothing in it.
    /// </summary>
    public static VaryingPart? Of(TypedCommand command, int index)
    {
        var word = command.Words[index];
        var key = Key().Match(word.Text).Value;
        var text = word.Text[key.Length..];
        var start = word.Start + key.Length;
        if (text is ['\'' or '"', .., _] && text.IndexOf(text[0], 1) == text.Length - 1)
        {
            text = text[1..^1];
            start++;
        }

        var canVary = word.Role != WordRole.Operator && text.Length > 0;
        return canVary ? new VaryingPart(command, index, [text]) { Prefix = key, Start = start } : null;
    }

    /// <summary>
    /// The pattern and the replacement in sed's `s/old/new/g`. None where they are a program in themselves, as in
    /// `s/ *$//`, and so the reason to keep the command.
    /// </summary>
    public static List<VaryingPart> OfSubstitution(TypedCommand command, int index)
    {
        var word = command.Words[index];
        var substitutes =
            word.Role == WordRole.Argument && command.ProgramOf(word) is "sed" or "gsed" or "perl" or "rename";
        if (!substitutes || Substitution().Match(word.Text) is not { Success: true } match)
        {
            return [];
        }

        VaryingPart Part(Group group) =>
            new(command, index, [group.Value]) { Name = group.Name, Start = word.Start + group.Index };

        return [Part(match.Groups["pattern"]), Part(match.Groups["replacement"])];
    }

    /// <summary>Whether one text in these two places is one thing, unlike `shop` in `pg_dump -U shop shop`.</summary>
    public bool MeansTheSameAs(VaryingPart other)
    {
        var look = ValueLooks.Name(Values);
        if (look is "file" or "dir" or "path" or "url" or "host" || IsInFileName || other.IsInFileName)
        {
            return true;
        }

        // A program has no reason to ask for one thing twice.
        if (Word.Program == other.Word.Program)
        {
            return false;
        }

        string?[] names = [PlaceholderNamer.Guess(this), PlaceholderNamer.Guess(other)];
        var isVague = names.Any(name => name is null or "name" or "file" or "dir" or "output" or "text" or "pattern");
        return names[0] == names[1] || (isVague && look != "number");
    }

    // As in `cc -o tool tool.c`, where one name is made from the other.
    private bool IsInFileName => Suffix is ['.', ..];

    /// <summary>
    /// `s/old/new/g` or `'s|a b|c.d|'`, with nothing in it that sed or a shell reads as more than text.
    /// </summary>
    [GeneratedRegex(
        """
            \A (?<quote> ['"]? ) s (?<mark> [/|\#,:@] )
            (?<pattern> (?: (?!\k<mark>) [\w .,:/@=-] | \\\. )+ ) \k<mark>
            (?<replacement> (?: (?!\k<mark>) [\w .,:/@=-] | \\\. )+ ) \k<mark> [gIi\d]* \k<quote> \z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Substitution();

    /// <summary>`--name=`, `NAME=`, the letter before the number in `-j8`, or kubectl's `deployment/`.</summary>
    [GeneratedRegex(
        @"\A(?:-{0,2}[A-Za-z_][\w.-]*=|-[A-Za-z](?=\d+\z)|(?:deployment|statefulset|daemonset|svc)/(?=[\w-]+\z))"
    )]
    private static partial Regex Key();
}
