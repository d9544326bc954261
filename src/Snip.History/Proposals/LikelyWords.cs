using Snip.Platform;
using Snip.Shells.Reading;

namespace Snip.History.Proposals;

/// <summary>Guesses from one line alone which of its words would be different the next time.</summary>
internal static class LikelyWords
{
    /// <summary>Values that choose what a command does, and not what it works on.</summary>
    private static readonly HashSet<string> Keywords = EmbeddedFiles.Words(
        typeof(LikelyWords).Assembly,
        "fixed-values.txt"
    );

    /// <summary>Names of values that are the reason to keep a snippet, such as a format, and so stay fixed.</summary>
    private static readonly HashSet<string> FixedRoles =
    [
        .. "filter format pretty type method separator fields columns code option sort color shell codec".Split(' '),
    ];

    /// <summary>The indexes of those words.</summary>
    public static IEnumerable<int> In(TypedCommand command)
    {
        var isAfterPipe = false;
        foreach (var (index, word) in command.Words.Index())
        {
            if (word.Read.Kind == WordKind.Operator)
            {
                isAfterPipe = word.Read.IsPipe;
            }
            else if (VaryingPart.Of(command, index) is { } value && IsLikely(value, isAfterPipe))
            {
                yield return index;
            }
        }
    }

    private static bool IsLikely(VaryingPart value, bool isAfterPipe)
    {
        var word = value.Word;
        var isValue = word.Role == WordRole.Argument || (word.Role != WordRole.Program && value.Prefix.Length > 0);
        // openssl's `-x509` only looks like a flag with a number.
        if (!isValue || Keywords.Contains(value.Text) || word.Text == "-x509")
        {
            return false;
        }

        var look = ValueLooks.Name(value.Text);
        var name = new PlaceholderNamer().Name(value);
        var program = value.Command.ProgramOf(word);
        if (name is "data" or "body" or "json" or "payload" && word.Read.Expansions.Count == 0 && value.Text != "@-")
        {
            return true;
        }

        if (IsSyntax(value))
        {
            // The folder that a search starts in is worth asking for.
            return word.Text is "." or "./" && program is "find" or "du" or "grep" or "rg";
        }

        // Apart from their files, these are given a script, which is the point of the snippet.
        if (program is "sed" or "gsed" or "awk" or "tr" && name is not ("file" or "output"))
        {
            return false;
        }

        if (FixedRoles.Contains(name) || value.Text.Split(':') is ["Content-Type" or "Accept", _])
        {
            return false;
        }

        // What follows a pipe mostly shapes the output.
        if (isAfterPipe)
        {
            var isTellingName = name is "pattern" or "output" or "host" or "lines" or "rows" or "limit";
            return look is "file" or "url" or "host" or "dir" || isTellingName;
        }

        return look is not null || !MayBeSubcommand(value, name);
    }

    private static bool IsSyntax(VaryingPart value)
    {
        var text = value.Text.StartsWith("$'", StringComparison.Ordinal) ? value.Word.Read.Value : value.Text;
        var isQuoted = value.Word.Text.AsSpan().ContainsAny('\'', '"');
        return !text.Any(char.IsLetterOrDigit)
            || text.AsSpan().ContainsAny("$`{%\\")
            || (!isQuoted && text.AsSpan().ContainsAny("*?["))
            || text is "/dev/null" or "/dev/stdin" or "/dev/stdout" or "/dev/zero" or "/dev/urandom";
    }

    // `server` in `hugo server -D`: a plain word that follows the program directly, and about which nothing is known.
    private static bool MayBeSubcommand(VaryingPart value, string name)
    {
        var words = value.Command.Words;
        var index = value.Index;
        if (index == 0 || value.Prefix.Length > 0 || !PlaceholderNamer.IsLastResort(name))
        {
            return false;
        }

        var isPlain = value.Text.All(character => char.IsAsciiLetterLower(character) || character == '-');
        var isLast = index == words.Count - 1 || words[index + 1].Role == WordRole.Operator;
        var followsNoFlag = words[index - 1].Role != WordRole.Flag;
        return isPlain && followsNoFlag && (!isLast || words[index - 1].Role == WordRole.Program);
    }
}
