using Snip.Shells;

namespace Snip.Tests.Support;

/// <summary>What <see cref="Tmux"/> must know to start one shell and press snip's keys in it.</summary>
/// <param name="Prompt">The rc file's start, which sets a two-line prompt and turns off what would clutter it.</param>
/// <param name="Setup">The line that loads snip, from the program's path and the options of `setup`.</param>
internal sealed record ShellProfile(string RcFile, string Prompt, Func<string, string, string> Setup)
{
    private static readonly Dictionary<string, ShellProfile> ByName = new()
    {
        ["bash"] = new(".bashrc", "PS1='top\\n» '", (program, options) =>
            $"eval \"$({Dialects.Sh.Quoting.Word(program)} setup bash {options})\""
        ),
        ["zsh"] = new(".zshrc", "PS1=$'top\\n» '", (program, options) =>
            $"eval \"$({Dialects.Sh.Quoting.Word(program)} setup zsh {options})\""
        )
        {
            Arguments = ["--no-globalrcs"],
        },
        ["pwsh"] = new(
            ".config/powershell/Microsoft.PowerShell_profile.ps1",
            "function prompt { \"top`n» \" }; Set-PSReadLineOption -PredictionSource None -ContinuationPrompt ''",
            (program, options) =>
                $"& {Dialects.Pwsh.Quoting.SingleQuoted(program)} setup pwsh {options} | Out-String | Invoke-Expression"
        )
        {
            Arguments = ["-NoLogo"],
        },
        ["fish"] = new(
            ".config/fish/config.fish",
            "set fish_greeting; set fish_autosuggestion_enabled 0; "
                + "function fish_mode_prompt; end; function fish_prompt; printf 'top\\n» '; end",
            (program, options) => $"{Dialects.Sh.Quoting.Word(program)} setup fish {options} | source"
        ),
        ["nu"] = new(
            ".config/nushell/config.nu",
            """
            $env.config.show_banner = false
            $env.config.show_hints = false
            $env.PROMPT_COMMAND = "top\n"
            $env.PROMPT_COMMAND_RIGHT = ""
            $env.PROMPT_INDICATOR = "» "
            $env.PROMPT_INDICATOR_VI_INSERT = "» "
            $env.PROMPT_INDICATOR_VI_NORMAL = "» "
            $env.PROMPT_MULTILINE_INDICATOR = ""
            """,
            (program, options) =>
                $"mkdir $nu.user-autoload-dirs.0; ^{Dialects.Nu.Quoting.DoubleQuoted(program)} setup nu {options} "
                + "| save -f ($nu.user-autoload-dirs.0 | path join snip.nu)"
        )
        {
            FindKeys = ["M-r"],
            SaveKeys = ["M-n"],
            SaveKeyName = "Alt-N",
            Redirect = "o>",
        },
    };

    public string[] Arguments { get; init; } = [];

    /// <summary>In tmux's spelling, as are <see cref="SaveKeys"/>.</summary>
    public string[] FindKeys { get; init; } = ["C-x", "C-r"];

    public string[] SaveKeys { get; init; } = ["C-x", "C-n"];

    public string SaveKeyName { get; init; } = "Ctrl-X Ctrl-N";

    /// <summary>What sends a program's output to a file.</summary>
    public string Redirect { get; init; } = ">";

    public static ShellProfile Of(string shell) => ByName[shell];
}
