using System.Text;

namespace Snip.Commands.Help;

internal static class ManPage
{
    private static readonly (string, string)[] Files =
    [
        ("~/.local/share/snip", "The library; $SNIP_DIR or $XDG_DATA_HOME moves it"),
        ("~/.config/snip/config.yaml", "The settings"),
        ("~/.local/state/snip", "Use counts, remembered values, undo copies, trust and sync state"),
        ("~/.cache/snip", "The search index, which may be deleted at any time"),
        (".snip.yaml", "A project's snippets, in the working folder or a parent"),
    ];

    public static string Write(string version) =>
        $".TH SNIP 1 \"\" \"snip {version}\"\n"
        + $".SH NAME\nsnip \\- {Overview.Purpose}\n"
        + ".SH SYNOPSIS\n\\fBsnip\\fR COMMAND [OPTIONS]\n"
        + $".SH KEYS\n{Table(Overview.Keys)}"
        + $".SH OPTIONS\n{Table(Overview.Options)}"
        + $".SH COMMANDS\n{string.Concat(CommandPage.All.Select(Section))}"
        + $".SH EXIT STATUS\n{Table(Overview.ExitCodes)}"
        + $".SH FILES\n{Table(Files)}";

    private static string Section(CommandPage page) =>
        $".SS {page.Name}\n\\fB{Text(page.Usage)}\\fR\n.PP\n{Text(page.About)}\n"
        + $"{Table(page.Options)}{Table(page.Examples)}";

    private static string Table(IEnumerable<(string Term, string Meaning)> rows) =>
        string.Concat(rows.Select(row => $".TP\n\\fB{Text(row.Term.Trim())}\\fR\n{Text(row.Meaning)}\n"));

    // `\&` keeps a line that starts with a dot from being a request.
    private static string Text(string text) =>
        @"\&"
        + new StringBuilder(text)
            .Replace(@"\", @"\e")
            .Replace("-", @"\-")
            .Replace("'", @"\(aq")
            .Replace("`", @"\(ga")
            .Replace("\n", "\n\\&");
}
