using Snip.Platform;

namespace Snip.History.Proposals;

/// <summary>Tells a program's subcommands from its arguments.</summary>
internal static class Subcommands
{
    // Bounds the work on a huge line.
    private const int MostWords = 60;

    private static readonly HashSet<string> ProgramsWithThem = Words("programs-with-subcommands.txt");
    private static readonly HashSet<string> Verbs = Words("subcommand-verbs.txt");
    private static readonly HashSet<string> Groups = Words("subcommand-groups.txt");
    private static readonly HashSet<string> KubernetesKinds = Words("kubernetes-kinds.txt");

    /// <summary>Which of the words that a program is given are subcommands, by their indexes.</summary>
    public static List<int> Among(string program, List<string> words)
    {
        words = words.GetRange(0, Math.Min(words.Count, MostWords));
        var found = new List<int>();
        var earlier = new List<string>();
        for (var index = 0; index < words.Count && words[index] != "--"; index++)
        {
            var word = words[index];
            if (word.StartsWith('-') || (word.StartsWith('+') && earlier.Count == 0))
            {
                continue;
            }

            var usage = new ProgramUsage(program, earlier);
            var flag = index > 0 && words[index - 1].StartsWith('-') ? words[index - 1] : null;
            var runsModule = flag == "-m" && KnownPrograms.IsInterpreter(program);
            var runsTool =
                flag is null && program is "uv" or "poetry" or "pipenv" or "bundle" && earlier is ["run" or "exec"];
            if (runsModule || runsTool)
            {
                return [.. found, index, .. OfInner(words, index)];
            }

            if (KnownPrograms.IsInterpreter(program) && flag is null or "-jar")
            {
                return OfInner(words, index);
            }

            // Of a flag that is not in the table it is not known whether the next word is its value.
            var isValue = flag is not null && usage.FlagName(flag) is not null;
            var mayBeValue = flag is not null && usage.MayTakeValue(flag);
            var isSubcommand =
                earlier.Count == 0
                    ? IsFirst(program, words, index, usage, mayBeValue)
                    : IsFurther(program, earlier, word, usage, mayBeValue);
            if (isSubcommand && !isValue)
            {
                found.Add(index);
                earlier.Add(word);
            }
            else if (!mayBeValue)
            {
                // Subcommands come before all arguments.
                break;
            }
        }

        // As in `docker compose run web python manage.py migrate`.
        var start = earlier is [.., "run" or "exec"] ? found[^1] + 1 : words.Count;
        var inner = words.FindIndex(start, word =>
            ProgramsWithThem.Contains(word) || KnownPrograms.IsInterpreter(word)
        );
        return inner < 0 ? found : [.. found, .. OfInner(words, inner)];
    }

    public static bool IsVerb(string word) => Verbs.Contains(word);

    // What a program starts has subcommands of its own.
    private static List<int> OfInner(List<string> words, int inner) =>
        Among(Path.GetFileName(words[inner]), words[(inner + 1)..]).ConvertAll(index => inner + 1 + index);

    private static bool IsFirst(string program, List<string> words, int index, ProgramUsage usage, bool mayBeValue)
    {
        var word = words[index];
        if (program == "tar")
        {
            // The letters in `tar czf` say what to do, as a subcommand does.
            return index == 0 && word.Contains('f') && word.All("cxtrvzjJapf".Contains);
        }

        if (!IsBare(word))
        {
            return false;
        }

        if (ProgramsWithThem.Contains(program))
        {
            var isOnlyCandidate = !words.Skip(index + 1).Any(IsBare);
            return !mayBeValue || isOnlyCandidate || Verbs.Contains(word) || Groups.Contains(word);
        }

        // `server` in `hugo server -D`. In `./greet --loud ann`, a lone word after the flags is more likely a value.
        var leads = index == 0 || index < words.Count - 1;
        var isName = word.Any(char.IsAsciiDigit);
        return !usage.NamesArguments && !mayBeValue && (Verbs.Contains(word) || (leads && !isName));
    }

    private static bool IsFurther(
        string program,
        List<string> earlier,
        string word,
        ProgramUsage usage,
        bool mayBeValue
    )
    {
        if (program is "kubectl" or "k" or "oc" && earlier.Append(word).Any(KubernetesKinds.Contains))
        {
            // A name follows the kind.
            return !earlier.Exists(KubernetesKinds.Contains)
                || (earlier, word) is (["create", "secret"], "generic" or "tls");
        }

        // Their commands are a noun and then a verb, or longer still.
        var isNested = program is "aws" or "gcloud" or "az" or "gh" or "glab" or "ip" or "nmcli";
        var wantsOne = Groups.Contains(earlier[^1]) || (isNested && !Verbs.Contains(earlier[^1]));
        if (Verbs.Contains(word))
        {
            return wantsOne || (!mayBeValue && !usage.NamesArguments && !Verbs.Contains(earlier[^1]));
        }

        var isInTime = earlier.Count < 2 || Groups.Contains(earlier[^1]) || Groups.Contains(word);
        return wantsOne && isInTime && !mayBeValue && IsBare(word);
    }

    // Such as `cherry-pick`, `s_client` and `db:migrate`.
    private static bool IsBare(string word) =>
        char.IsAsciiLetterLower(word[0])
        && word[^1] != ':'
        && word.All(letter =>
            char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) || letter is '-' or '_' or ':'
        );

    private static HashSet<string> Words(string file) => EmbeddedFiles.Words(typeof(Subcommands).Assembly, file);
}
