using Snip.Shells.Reading;

namespace Snip.Shells.Completing;

/// <summary>
/// A field's place in a command, as the shell's completion needs it. Completion code may evaluate the words that it
/// gets, even without their quotes, so it gets only characters that are known to be plain.
/// </summary>
/// <param name="Words">The command up to the cursor, as it would be typed.</param>
/// <param name="WordStart">What stands before the field in its word, such as `--branch=`, without quotes.</param>
/// <param name="WordEnd">What follows the field in its word.</param>
public sealed record CompletionPlace(IReadOnlyList<string> Words, string WordStart, string WordEnd)
{
    /// <summary>What a candidate for the whole word must start with, where the shell cannot see to that.</summary>
    private string RequiredStart { get; init; } = WordStart;

    /// <summary>Null where the shell is not to be asked.</summary>
    public static CompletionPlace? Find(string before, string typed, string after, ShellDialect shell)
    {
        var line = shell.Read(before);
        var words = line.CommandAt(before.Length)?.Words ?? [];
        var current = words is [.., var last] && last.End == before.Length ? last : null;
        var earlier = Call([.. words.Where(part => part != current && !part.Redirects)]);
        var takesNoArgument =
            current is { Redirects: true }
            || words is [.., { TakesTarget: true }]
            || line.InnermostAt(before.Length).Words is [.., { Kind: WordKind.Comment or WordKind.HereDocument }];
        var hasOddProgram = earlier is [var program, ..] && !ShellWords.IsPlain(program.TrimStart('~'));
        if (takesNoArgument || hasOddProgram || words.Any(part => part.Expands.HasFlag(Expands.Code)))
        {
            return null;
        }

        // The word is spelled anew, so that no shell has to complete inside open quotes.
        var wordStart = current?.Value ?? "";
        var word = wordStart + typed;
        var asked = PlainStart(word);
        var wordEnd = string.Concat(after.TakeWhile(next => !char.IsWhiteSpace(next) && next is not ('"' or '\'')));
        return new CompletionPlace(
            [.. earlier.Select(Harmless), ShellWords.Backslashed(asked, " ")],
            wordStart,
            wordEnd
        )
        {
            RequiredStart = asked == word ? wordStart : word,
        };
    }

    /// <summary>The value of text that a shell would insert as it is. Text with a stray quote is left alone.</summary>
    public static string Unquote(string typed)
    {
        // A quote that is never closed takes this last word in.
        const string End = "\0";
        var words = ShellLine.Values($"{typed} {End}");
        return words is [.. var parts, End] ? string.Join(' ', parts) : typed.TrimEnd();
    }

    /// <summary>The field's part of each candidate for the whole word.</summary>
    public List<string> ValuesFrom(IEnumerable<string> candidates) =>
        [
            .. candidates
                .Where(candidate => candidate.StartsWith(RequiredStart, StringComparison.Ordinal))
                .Select(candidate => WithoutWordEnd(candidate[WordStart.Length..]))
                .Where(value => value.Length > 0)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    // The values of the words from the program on. A keyword with arguments, such as `for`, counts as a program.
    private static List<string> Call(List<Word> words) =>
        [
            .. words
                .SkipWhile(
                    (word, at) =>
                        word.Kind is WordKind.Assignment or WordKind.Key
                        || (
                            word.Kind == WordKind.Keyword && words.ElementAtOrDefault(at + 1)?.Kind != WordKind.Argument
                        )
                )
                .Select(word => word.Value),
        ];

    private static string PlainStart(string value) =>
        string.Concat(value.EnumerateRunes().TakeWhile(rune => rune.Value is ' ' or '~' || ShellWords.IsPlain(rune)));

    // A letter stands for the rest of a word that is not plain, so that the words after it keep their places.
    private static string Harmless(string value)
    {
        var plain = PlainStart(value);
        var text = plain == value ? value : plain + "x";
        return text.Length == 0 || text.Contains(' ') ? $"'{text}'" : text;
    }

    // scp's hosts end in the colon that `<host>:<path>` has already. A folder keeps its slash, so that Tab can go on.
    private string WithoutWordEnd(string value)
    {
        if (WordEnd is [] or ['/', ..])
        {
            return value;
        }

        if (value.EndsWith(WordEnd, StringComparison.Ordinal))
        {
            return value[..^WordEnd.Length];
        }

        return WordEnd[0] is ':' or '@' or '=' ? value.TrimEnd(WordEnd[0]) : value;
    }
}
