using Snip.Platform;
using Snip.Shells;

namespace Snip.Tests.Support;

/// <summary>A real interactive shell in a terminal of its own, with a two-line prompt.</summary>
internal sealed class Tmux : IDisposable
{
    /// <summary>What every screen's last line has.</summary>
    public const string Footer = "  esc ";

    private readonly Home home;
    private readonly ShellProfile profile;

    /// <param name="rc">The rc file after the prompt's definition; by default, the line that loads snip.</param>
    public Tmux(Home home, string shell, string? rc = null, int columns = 80, int rows = 24)
    {
        this.home = home;
        home.Variables["TERM"] = "screen-256color";
        profile = ShellProfile.Of(shell);
        home.Write(profile.RcFile, $"{profile.Prompt}\n{rc ?? Setup(shell)}\n");

        // Otherwise fish starts reading all man pages in the background.
        Directory.CreateDirectory(home.At(".local/share/fish/generated_completions"));
        Command([
            "new-session",
            "-d",
            "-x",
            $"{columns}",
            "-y",
            $"{rows}",
            .. home.Launcher,
            shell,
            .. profile.Arguments,
        ]);
        SeePrompt("");
    }

    public static TheoryData<string> Shells => [.. Dialects.Names];

    /// <summary>The shells that have sh's `>` and `$(…)`, and key sequences.</summary>
    public static TheoryData<string> ShellsLikeSh => ["bash", "zsh", "fish"];

    /// <summary>The shells in which a pasted line end runs nothing. PSReadLine has no bracketed paste.</summary>
    public static TheoryData<string> ShellsWithPaste => [.. Dialects.Names.Where(name => name != "pwsh")];

    public string Screen => Command("capture-pane", "-p").TrimEnd();

    public static string RcFile(string shell) => ShellProfile.Of(shell).RcFile;

    public static string Setup(string shell, string options = "", string? program = null) =>
        ShellProfile.Of(shell).Setup(program ?? Checkout.Program, options);

    public Tmux Press(params string[] keys) => Do(["send-keys", .. keys]);

    // tmux takes a final semicolon for the end of its own command.
    public Tmux Type(string text) => Do("send-keys", "-l", "--", text.EndsWith(';') ? text[..^1] + @"\;" : text);

    public Tmux Paste(string text) => Do("load-buffer", home.Write("paste", text)).Do("paste-buffer", "-p");

    public Tmux Enter(string line) => Type(line).Press("Enter");

    public Tmux Find() => WaitForLineEditor().Press(profile.FindKeys).See("esc cancel");

    public Tmux Save() => WaitForLineEditor().Press(profile.SaveKeys).See("Description");

    public Tmux See(params string[] texts) =>
        Until(() => texts.All(Screen.Contains), $"never showed {string.Join(" and ", texts)}");

    public Tmux SeeNo(string text) => Until(() => !Screen.Contains(text), $"still shows {text}");

    /// <summary>Waits until the screen ends with the prompt and this line, with nothing below.</summary>
    public Tmux SeePrompt(string line) =>
        Until(
            () => Screen.EndsWith($"top\n» {line}".TrimEnd(), StringComparison.Ordinal),
            $"never ended with the line '{line}'"
        );

    public Tmux SeeFile(string name, string text) =>
        Until(() => home.Read(name) == text, $"never wrote {Awkward.Show(text)} to {name}");

    public Tmux Until(Func<bool> condition, string failure)
    {
        Wait.Until(condition, () => $"The terminal {failure}:\n{Screen}");
        return this;
    }

    public Tmux Do(params string[] arguments)
    {
        Command(arguments);
        return this;
    }

    public string Command(params string[] arguments) =>
        new CapturedRun(["tmux", "-u", "-f", "/dev/null", "-S", home.At("tmux"), .. arguments]).Run() is var run
        && run.Succeeded
            ? run.Text
            : throw new InvalidOperationException($"tmux {arguments[0]}: {run.Error}");

    public void Dispose() => new CapturedRun("tmux", "-S", home.At("tmux"), "kill-server").Run();

    // While the shell is busy, the terminal itself takes keys such as Ctrl-R.
    private Tmux WaitForLineEditor()
    {
        var device = Command("display-message", "-p", "#{pane_tty}").Trim();
        return Until(
            () => new CapturedRun("stty", "-F", device).Run().Text.Contains("-icanon"),
            "never read single keys"
        );
    }
}
