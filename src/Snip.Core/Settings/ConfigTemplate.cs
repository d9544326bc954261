namespace Snip.Core.Settings;

/// <summary>
/// Every setting with its explanation and an example. The keys that the reader knows come from here too.
/// </summary>
public static class ConfigTemplate
{
    private static readonly (string Key, string Explanation, string Example)[] Settings =
    [
        (
            "find-key",
            "The key that opens the picker, as in 'ctrl-x ctrl-r' or 'alt-s'. New shells pick it up.",
            " ctrl-x ctrl-r"
        ),
        ("add-key", "The key that saves the current line.", " ctrl-x ctrl-n"),
        ("height", "The most rows that the picker and the forms take.", " 18"),
        (
            "selector",
            "A program to choose with in place of the built-in list: fzf, peco or sk, with arguments.",
            " fzf --height 40% --reverse"
        ),
        (
            "editor",
            "The editor, with arguments. Without this: $VISUAL, $EDITOR, then one that is installed.",
            " code --wait"
        ),
        ("shell", "The shell that `snip run` starts. Without this: $SHELL.", " bash"),
        (
            "include",
            "More files and folders of snippets. Relative paths start at this file's folder.",
            "\n  - ~/dotfiles/snippets.yaml"
        ),
        ("quote", "Quote values for the place where they land. With false they go in as typed.", " true"),
        ("syntax", "The placeholder syntax that `add` and `fill` expect, if it is another tool's.", " snip"),
        ("from-timeout", "Seconds that a `from`, `default-from` or codec command may take.", " 5"),
        (
            "params",
            "What placeholders of these names offer in every snippet.",
            "\n  branch:\n    label: Branch\n    from: git branch --format='%(refname:short)'"
        ),
        (
            "codecs",
            "Your own codecs: commands from stdin to stdout, used as <text|rot13>.",
            "\n  rot13: tr a-zA-Z n-za-mN-ZA-M"
        ),
        ("history", "Offer commands from your shell history. With false the picker does not read it.", " true"),
        (
            "history-ignore",
            "Globs for whole lines of your history that are never to be shown, cached or learned from.",
            "\n  - 'git commit -m *'\n  - '*vault*'"
        ),
        ("auto-sync", "Sync in the background after a change, and now and then after a recall.", " false"),
        (
            "token-command",
            "A command that prints the Gist or GitLab token, if it is not in the environment.",
            " gh auth token"
        ),
    ];

    public static IEnumerable<string> Keys => Settings.Select(setting => setting.Key);

    public static string Text =>
        "# snip's settings. All are optional: remove the # before one to use it.\n"
        + string.Concat(
            Settings.Select(setting =>
                $"\n## {setting.Explanation}\n"
                + $"# {setting.Key}:{setting.Example.Replace("\n", "\n# ", StringComparison.Ordinal)}\n"
            )
        );
}
