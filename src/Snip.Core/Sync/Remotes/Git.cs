using Snip.Core.Platform;

namespace Snip.Core.Sync.Remotes;

/// <summary>Runs git on snip's private clone, whatever repository the environment points at.</summary>
internal sealed class Git(string folder, bool mayAsk)
{
    private static readonly string[] RepositoryVariables =
    [
        "GIT_WORK_TREE",
        "GIT_INDEX_FILE",
        "GIT_OBJECT_DIRECTORY",
        "GIT_ALTERNATE_OBJECT_DIRECTORIES",
        "GIT_COMMON_DIR",
        "GIT_NAMESPACE",
        "GIT_QUARANTINE_PATH",
    ];

    private static readonly string[] Settings =
    [
        "http.lowSpeedLimit=1",
        "http.lowSpeedTime=30",
        "gc.autoDetach=false",
        "protocol.ext.allow=never",
        "core.hooksPath=/dev/null",
    ];

    public string Folder => folder;

    public RunResult Local(params string[] arguments) => Prepare(arguments).Run();

    public RunResult Local(byte[] input, params string[] arguments) =>
        (Prepare(arguments) with { Input = input }).Run();

    public RunResult Network(params string[] arguments) =>
        (Prepare(arguments) with { MayUseTerminal = mayAsk, Timeout = TimeSpan.FromSeconds(60) }).Run();

    /// <summary>The output, or git's own words as an error.</summary>
    public static string Checked(RunResult run) =>
        run.Succeeded ? run.Text : throw new SnipException($"git failed: {Complaint(run)}");

    public static string Complaint(RunResult run) =>
        run.TimedOut
            ? "it timed out"
            : Connection.WithoutCredentials(
                string.Join(
                    "; ",
                    run.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                        .Where(line =>
                            !line.StartsWith("hint:", StringComparison.Ordinal)
                            && !line.StartsWith("Warning:", StringComparison.OrdinalIgnoreCase)
                            && line != "remote:"
                        )
                        .Take(2)
                        .Select(line => line.Replace("fatal: ", "", StringComparison.Ordinal).TrimEnd('.'))
                        .DefaultIfEmpty($"it exited with status {run.Status}")
                )
            );

    private CapturedRun Prepare(string[] arguments)
    {
        if (ChildProcess.Find("git") is null)
        {
            throw new SnipException("git is not installed; install it, or sync with --gist or --gitlab");
        }

        var variables = RepositoryVariables.ToDictionary(name => name, _ => (string?)null);
        (variables["GIT_DIR"], variables["LC_ALL"]) = (arguments[0] == "clone" ? null : folder, "C");
        if (!mayAsk)
        {
            (variables["GIT_TERMINAL_PROMPT"], variables["GIT_ASKPASS"]) = ("0", "");
            variables["SSH_ASKPASS_REQUIRE"] = variables["GCM_INTERACTIVE"] = "never";
        }

        // The clone is private. A push keeps the user's umask, since it may write into a repository that a team shares on this machine.
        string[] start = arguments[0] == "push" ? ["git"] : ["/bin/sh", "-c", "umask 077; exec git \"$@\"", "git"];

        return new CapturedRun([.. start, .. Settings.SelectMany(setting => (string[])["-c", setting]), .. arguments])
        {
            Variables = variables,
        };
    }
}
