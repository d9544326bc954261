using Snip.Platform;

namespace Snip.History.Proposals;

/// <summary>What has to be known of programs to tell their subcommands from their arguments.</summary>
internal static class KnownPrograms
{
    /// <summary>Their first plain word is a subcommand, whatever it is.</summary>
    private static readonly HashSet<string> WithSubcommands = EmbeddedFiles.Words(
        typeof(KnownPrograms).Assembly,
        "programs-with-subcommands.txt"
    );

    /// <summary>Subcommands that have subcommands of their own.</summary>
    private static readonly HashSet<string> Groups = Set(
        "compose container image volume network system buildx remote stash submodule worktree bisect config rollout "
            + "repo pr issue release auth services mod tool workspace state env"
    );

    /// <summary>Their commands are a noun and then a verb, or longer still.</summary>
    private static readonly HashSet<string> WithNestedSubcommands = Set("aws gcloud az gh glab ip nmcli");

    /// <summary>These are subcommands of any program that is not known to take text.</summary>
    private static readonly HashSet<string> Verbs = EmbeddedFiles.Words(
        typeof(KnownPrograms).Assembly,
        "subcommand-verbs.txt"
    );

    private static readonly HashSet<string> TakeText = Set(
        "echo printf grep egrep rg ag man tldr which type cd ls cat less more "
            + "vi vim nvim nano code rm cp mv mkdir touch"
    );

    private static readonly HashSet<string> Interpreters = Set(
        "python python2 python3 node ruby perl php java sh bash"
    );

    public static bool IsInterpreter(string program) => Interpreters.Contains(program);

    /// <param name="earlier">The subcommands before this word.</param>
    /// <param name="afterFlag">The word may be a flag's value, as in `kubectl -n prod get`.</param>
    public static bool IsSubcommand(string program, List<string> earlier, string word, bool afterFlag)
    {
        // The letters in `tar czf` say what to do, as a subcommand does.
        if (program == "tar")
        {
            return earlier.Count == 0 && !afterFlag && word.Contains('f') && word.All("cxtrvzjJapf".Contains);
        }

        var isBareWord = char.IsAsciiLetterLower(word[0]) && word.All(IsNameCharacter);
        if (!isBareWord || TakeText.Contains(program))
        {
            return false;
        }

        if (earlier.Count == 0)
        {
            var isKnown = WithSubcommands.Contains(program);
            return afterFlag ? isKnown && Verbs.Contains(word) : isKnown || Verbs.Contains(word);
        }

        if (afterFlag)
        {
            return false;
        }

        var isNested = WithNestedSubcommands.Contains(program) && (earlier.Count == 1 || Verbs.Contains(word));
        var isKubernetesKind =
            program is "kubectl" or "k" or "oc" && earlier is ["get" or "describe" or "delete" or "edit" or "top"];
        return isNested || isKubernetesKind || Groups.Contains(earlier[^1]);
    }

    private static bool IsNameCharacter(char character) =>
        char.IsAsciiLetterLower(character) || char.IsAsciiDigit(character) || character == '-';

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
