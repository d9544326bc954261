using System.CommandLine;
using Snip.Core.Settings;
using Snip.Shells;
using Snip.Steps.Setup;

namespace Snip.Commands;

internal sealed class SetupCommand : SnipCommand
{
    private readonly Argument<string?> shellName = Arguments.Optional(
        $"[{string.Join('|', Dialects.Names)}|{TmuxSetup.Name}]"
    );
    private readonly ValueOption<KeyChord> findKey = new(
        "--find-key",
        null,
        "KEY",
        "The key for the picker, in place of 'ctrl-x ctrl-r'",
        KeyChord.Parse
    );
    private readonly ValueOption<KeyChord> addKey = new(
        "--add-key",
        null,
        "KEY",
        "The key that saves the line, in place of 'ctrl-x ctrl-n'",
        KeyChord.Parse
    );
    private readonly Flag noKeys = new("--no-keys", null, "Bind no keys");

    public override Argument Argument => shellName;

    public override IReadOnlyList<Option> Options => [findKey, addKey, noKeys];

    public override string Details =>
        "Without an argument it detects the calling shell. A KEY is written like 'ctrl-x ctrl-r', 'alt-s' or 'f2'. "
        + "The config can set the keys too. Nushell has no key sequences, so its keys are 'alt-r' and 'alt-n'.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("eval \"$(snip setup bash)\"", "In ~/.bashrc"),
            new("eval \"$(snip setup zsh --find-key alt-s)\"", "In ~/.zshrc, with another key"),
            new("snip setup fish | source", "In ~/.config/fish/config.fish"),
            new("snip setup pwsh | Out-String | Invoke-Expression", "In PowerShell's $PROFILE"),
            new("snip setup nu | save -f snip.nu", "In Nushell's autoload folder"),
            new("snip setup tmux >> ~/.tmux.conf", "The prefix and S open the picker over any program"),
        ];

    public override Completes Completes => Completes.Shells;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        if (parsed.GetValue(shellName) == TmuxSetup.Name)
        {
            ui.Output.Write(
                parsed.GetValue(noKeys) ? "" : TmuxSetup.Render(workspace.OwnCommand, parsed.GetValue(findKey))
            );
            return 0;
        }

        var shell = parsed.GetValue(shellName) is { } name
            ? CallingShell.Parse(name)
            : parsed.GetValue(CommonOptions.HandBack) ?? CallingShell.Detect();
        if (shell is null)
        {
            throw new UsageException($"cannot tell which shell this is; add {Dialects.NamesInWords}");
        }

        var configured = ConfiguredKeys(shell, workspace, ui.Warnings);
        var keys = new KeyBindings(
            parsed.GetValue(findKey) ?? configured.Find,
            parsed.GetValue(addKey) ?? configured.Add
        );
        ui.Output.Write(SetupScript.Render(shell, workspace.OwnCommand, parsed.GetValue(noKeys) ? null : keys));
        return 0;
    }

    // A new shell must come up whatever is in the config.
    private static KeyBindings ConfiguredKeys(InteractiveDialect shell, Workspace workspace, Warnings warnings)
    {
        try
        {
            // Spelling a key throws if this shell cannot bind it.
            var keys = KeyBindings.From(workspace.Config, shell);
            shell.SpellKeys(keys.Find.Strokes);
            shell.SpellKeys(keys.Add.Strokes);
            return keys;
        }
        catch (SnipException broken)
        {
            // A fault in the file names the file already; a bad key does not.
            var where = broken is UsageException ? workspace.Paths.ConfigFile + ": " : "";
            warnings.Add($"{where}{broken.Message} (the default keys are bound)");
            return KeyBindings.From(new Config(), shell);
        }
    }
}
