using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Sync.Remotes;

/// <summary>Runs git on snip's private clone, whatever repository the environment points at.</summary>
internal sealed class Git(string folder, string url, bool mayAsk)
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
        "GIT_SHALLOW_FILE",
        "GIT_GRAFT_FILE",
        "GIT_CONFIG",
        "GIT_DEFAULT_HASH",
        "GIT_LITERAL_PATHSPECS",
        "GIT_GLOB_PATHSPECS",
        "GIT_NOGLOB_PATHSPECS",
    ];

    private static readonly string[] Settings =
    [
        "http.lowSpeedLimit=1",
        "http.lowSpeedTime=30",
        "gc.autoDetach=false",
        "protocol.ext.allow=never",
        "core.hooksPath=/dev/null",
        "core.ignoreCase=false",
        "i18n.commitEncoding=UTF-8",
        "i18n.logOutputEncoding=UTF-8",
        "push.followTags=false",
        "push.recurseSubmodules=no",
    ];

    public string Folder => folder;

    public RunResult Local(params string[] arguments) => Prepare(arguments).Run();

    public RunResult Local(byte[] input, params string[] arguments) =>
        (Prepare(arguments) with { Input = input }).Run();

    /// <summary>For what reaches the remote or uses a key, and so may ask for a password or hang.</summary>
    public RunResult MayAsk(params string[] arguments) =>
        (Prepare(arguments) with { MayUseTerminal = mayAsk, Timeout = TimeSpan.FromSeconds(60) }).Run();

    /// <summary>Makes the clone anew and empty, whichever hash the user's new repositories get.</summary>
    public void StartClone(string hash)
    {
        Files.DeleteFolder(folder);
        Files.CreateFolder(folder);
        var init = Prepare(["init", "--quiet", "--bare", "--template="]);

        // Unlike --object-format, the variable does not trouble a git that knows only SHA-1.
        var variables = new Dictionary<string, string?>(init.Variables!) { ["GIT_DEFAULT_HASH"] = hash };
        Checked((init with { Variables = variables }).Run());
    }

    /// <summary>The output, or git's own words as an error.</summary>
    public static string Checked(RunResult run) =>
        run.Succeeded ? run.Text : throw new SnipException($"git failed: {GitComplaint.Of(run)}");

    /// <summary>The words that start git with snip's settings, to write in this folder.</summary>
    public static string[] Command(string folder, string url, string[] arguments)
    {
        if (ChildProcess.Find("git") is null)
        {
            throw new SnipException("git is not installed; install it, or sync with --gist or --gitlab");
        }

        // The clone is private. A push keeps the user's umask, since a team may share a repository on this machine.
        string[] start = arguments[0] == "push" ? ["git"] : ["/bin/sh", "-c", "umask 077; exec git \"$@\"", "git"];

        // Naming the remote brings in the user's settings for it, by `includeIf "hasconfig:remote.*.url:…"`.
        var settings = Settings.Append($"remote.snip-sync.url={url}");
        var options = settings.SelectMany(setting => (string[])["-c", setting]);
        return [.. HomeOwner.Launcher(folder), .. start, .. options, .. arguments];
    }

    /// <summary>The changes to git's environment, which then points at no repository.</summary>
    public static Dictionary<string, string?> Variables(bool mayAsk)
    {
        var variables = RepositoryVariables.ToDictionary(name => name, _ => (string?)null);
        variables["GIT_DIR"] = null;
        variables["LC_ALL"] = "C";
        variables["no_proxy"] = new ProxySettings(AppPaths.Variable).ExceptionsWithLoopback;
        if (!mayAsk)
        {
            variables["GIT_TERMINAL_PROMPT"] = "0";
            variables["GIT_ASKPASS"] = "";
            variables["SSH_ASKPASS_REQUIRE"] = "never";
            variables["GCM_INTERACTIVE"] = "never";
        }

        return variables;
    }

    private CapturedRun Prepare(string[] arguments)
    {
        var variables = Variables(mayAsk);
        variables["GIT_DIR"] = arguments[0] == "clone" ? null : folder;
        return new CapturedRun(Command(folder, url, arguments)) { Variables = variables };
    }
}
