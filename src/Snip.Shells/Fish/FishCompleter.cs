using Snip.Shells.Completing;

namespace Snip.Shells.Fish;

/// <summary>fish cannot fork itself, so a new one reads the user's config and completes.</summary>
internal sealed class FishCompleter : ShellCompleter
{
    // Killing the group ends what was left running.
    private const string Code = """
        status job-control none
        set -l candidates (complete --do-complete=$argv[1])
        printf '\0%s\0' (string join \n -- $candidates | string collect)
        exec /bin/sh -c 'kill -KILL 0'
        """;

    public override IReadOnlyList<string> Command(CompletionCall call) =>
        [call.Program, "--interactive", "--command", Code, "--", call.Line];

    // A tab stands between a candidate and its description.
    public override IEnumerable<string> ReadAnswer(string output, CompletionCall call) =>
        AnswerLines(output).Select(line => line.Split('\t')[0]);
}
