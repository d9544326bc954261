using Snip.Shells.Reading;

namespace Snip.Shells.Completing;

/// <summary>A field's place in a command, as the shell's completion needs it.</summary>
/// <param name="Words">The command up to the cursor, as it would be typed.</param>
/// <param name="WordStart">What stands before the field in its word, such as `--branch=`, without quotes.</param>
/// <param name="WordEnd">What follows the field in its word.</param>
public sealed record CompletionPlace(IReadOnlyList<string> Words, string WordStart, string WordEnd)
{
    private const string SpecialCharacters = " !\"#$&'*;<>?[\\]^{|}";

    private static readonly string[] Substitutions = ["(", "`", "${", "$["];
    private static readonly string[] Keywords = ["if", "elif", "while", "until", "do", "then", "else", "!", "{", "&"];

    /// <summary>Null where the shell is not to be asked: completion code may evaluate the words it gets.</summary>
    public static CompletionPlace? Find(string before, string typed, string after, ShellDialect shell)
    {
        var (start, _) = CommandLines.CommandAt(before, before.Length, shell);
        var command = before[start..].Replace("\\\n", "", StringComparison.Ordinal);
        var words = SplitWords(command, shell.CreateScanner());
        var wordStart = string.Concat(ShellLine.Values(words[^1]));
        var word = wordStart + typed;
        if (Substitutions.Any((command + " " + word).Contains) || word.Any(char.IsControl) || IsRedirected(words))
        {
            return null;
        }

        // The word is spelled anew, so that no shell has to complete inside open quotes.
        var earlier = words[..^1].SkipWhile(first => Keywords.Contains(first) || IsAssignment(first));
        var wordEnd = string.Concat(after.TakeWhile(next => !char.IsWhiteSpace(next) && next is not ('"' or '\'')));
        return new CompletionPlace([.. earlier, ShellWords.Backslashed(word, SpecialCharacters)], wordStart, wordEnd);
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
                .Where(candidate => candidate.StartsWith(WordStart, StringComparison.Ordinal))
                .Select(candidate => WithoutWordEnd(candidate[WordStart.Length..]))
                .Where(value => value.Length > 0)
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    private static bool IsAssignment(string word)
    {
        var name = ShellScanner.VariableAt(word, 0);
        return name.Length > 0 && word.AsSpan(name.Length) is ['=', ..];
    }

    // The cursor is right behind a `<` or `>`, or in the word after one.
    private static bool IsRedirected(List<string> words) =>
        words is [.., [.., '<' or '>']] or [.., [.., '<' or '>'], _];

    private static List<string> SplitWords(string command, ShellScanner scanner)
    {
        var words = new List<string>();
        var start = 0;
        foreach (var (at, character) in command.Index())
        {
            var isBare = scanner.Context is { Enclosure: Enclosure.Bare, Pending: not Pending.Backslash };
            if (isBare && character is ' ' or '\t')
            {
                words.Add(command[start..at]);
                start = at + 1;
            }

            scanner.Feed(character);
        }

        return [.. words.Where(word => word.Length > 0), command[start..]];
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
