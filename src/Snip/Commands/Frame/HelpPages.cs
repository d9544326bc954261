using System.CommandLine;
using Snip.Terminal;

namespace Snip.Commands.Frame;

/// <summary>Help for the terminal, as Markdown and as a man page, all from the commands themselves.</summary>
internal static class HelpPages
{
    private const string Purpose = "a snippet manager for the shell";

    private static readonly (string, string)[] Keys =
    [
        ("Ctrl-X Ctrl-N", "Save the line you are on, or the last command"),
        ("Ctrl-X Ctrl-R", "Find a snippet, fill it in, and put it in the prompt"),
    ];

    private static readonly (string, string)[] FirstSteps =
    [
        ("eval \"$(snip setup bash)\"", "Bind the keys; put this in ~/.bashrc"),
        ("snip add 'ssh <user=me>@<host>'", "Save a command with placeholders"),
        ("snip import", "Move in from pet, navi and others"),
        ("snip help add", "Details and examples for one command"),
    ];

    private static readonly (string, string)[] ExitCodes =
    [
        ("0", "Done"),
        ("1", "Failed, or nothing matched"),
        ("2", "Wrong usage, or a missing value"),
        ("130", "Cancelled"),
    ];

    private static IEnumerable<(string, string)> Everywhere => Rows(Shared.Everywhere);

    /// <param name="entry">Null for the overview.</param>
    public static void Write(Output output, CommandEntry? entry)
    {
        var width = Math.Min(output.Columns ?? 80, 100) - 1;
        void Table(string heading, IEnumerable<(string Term, string Meaning)> rows, bool stacked = false)
        {
            var termWidth = rows.Select(row => row.Term.Length).DefaultIfEmpty().Max() + 4;
            stacked |= termWidth > width / 2;
            output.Write(rows.Any() ? "\n" : "");
            foreach (var (index, (term, meaning)) in rows.Index())
            {
                List<Line> lines = index == 0 ? [new Line(heading, Style.Bold)] : [];
                var explained = Screens.Chrome.Indented(
                    new Line(meaning, stacked ? Style.Dim : Style.Plain),
                    width,
                    stacked ? 6 : termWidth
                );
                var named = new Line("  " + term, Style.Accent);
                lines.AddRange(
                    stacked
                        ? [named, .. explained]
                        : [named.PadTo(termWidth).Add(new Line(meaning).Wrap(width - termWidth)[0]), .. explained.Skip(1)]
                );
                lines.ForEach(output.WriteLine);
            }
        }

        if (entry is null)
        {
            output.WriteLine(new Line("snip", Style.Bold).Add($": {Purpose}"));
            Table("Keys", Keys);
            Table("Commands", CommandTable.Public.Select(known => (known.Name, known.Summary!)));
            Table("Options for every command", Everywhere);
            Table("Examples", FirstSteps);
            return;
        }

        var command = entry.Create();
        output.WriteLine(new Line("Usage: ", Style.Bold).Add(Usage(entry, command)));
        output.WriteLine();
        new Line(About(entry, command)).Wrap(width).ForEach(output.WriteLine);
        Table("Options", Rows(command.Options));
        Table("Examples", command.Examples, stacked: true);
    }

    public static string Markdown()
    {
        static string Table(string heading, IEnumerable<(string Term, string Meaning)> rows) =>
            !rows.Any()
                ? ""
                : $"\n| {heading} | Meaning |\n|---|---|\n"
                    + string.Concat(rows.Select(row => $"| `{row.Term.Trim()}` | {row.Meaning} |\n"));

        var sections = CommandTable
            .Public.Select(entry => (Entry: entry, Command: entry.Create()))
            .Select(page =>
                $"\n## {page.Entry.Name}\n\n`{Usage(page.Entry, page.Command)}`\n\n{About(page.Entry, page.Command)}\n{Table("Option", Rows(page.Command.Options))}"
                + (
                    page.Command.Examples.Count == 0
                        ? ""
                        : $"\n```sh\n{string.Concat(page.Command.Examples.Select(example => $"# {example.Effect}\n{example.Command}\n"))}```\n"
                )
            );
        return "# Commands\n\n<!-- Made by `snip help --format markdown`; a test keeps it current. -->\n\n"
            + "Results go to stdout; screens, messages and errors go to the terminal or stderr. Without a terminal no command asks anything.\n"
            + "A REF is a snippet's name, or the id that `snip list` shows. After `--`, every word is text.\n"
            + Table("Option for every command", Everywhere)
            + Table("Exit code", ExitCodes)
            + string.Concat(sections);
    }

    public static string ManPage(string version)
    {
        static string Text(string text) =>
            @"\&"
            + new System.Text.StringBuilder(text)
                .Replace(@"\", @"\e")
                .Replace("-", @"\-")
                .Replace("'", @"\(aq")
                .Replace("`", @"\(ga")
                .Replace("\n", "\n\\&");
        static string Table(IEnumerable<(string Term, string Meaning)> rows) =>
            string.Concat(rows.Select(row => $".TP\n\\fB{Text(row.Term.Trim())}\\fR\n{Text(row.Meaning)}\n"));

        var sections = CommandTable
            .Public.Select(entry => (Entry: entry, Command: entry.Create()))
            .Select(page =>
                $".SS {page.Entry.Name}\n\\fB{Text(Usage(page.Entry, page.Command))}\\fR\n.PP\n{Text(About(page.Entry, page.Command))}\n{Table(Rows(page.Command.Options))}{Table(page.Command.Examples)}"
            );
        (string, string)[] files =
        [
            ("~/.local/share/snip", "The library; $SNIP_DIR or $XDG_DATA_HOME moves it"),
            ("~/.config/snip/config.yaml", "The settings"),
            ("~/.local/state/snip", "Use counts, remembered values, undo copies, trust and sync state"),
            ("~/.cache/snip", "The search index, which may be deleted at any time"),
            (".snip.yaml", "A project's snippets, in the working folder or a parent"),
        ];
        return $".TH SNIP 1 \"\" \"snip {version}\"\n.SH NAME\nsnip \\- {Purpose}\n.SH SYNOPSIS\n\\fBsnip\\fR COMMAND [OPTIONS]\n.SH KEYS\n{Table(Keys)}.SH OPTIONS\n{Table(Everywhere)}"
            + $".SH COMMANDS\n{string.Concat(sections)}.SH EXIT STATUS\n{Table(ExitCodes)}.SH FILES\n{Table(files)}";
    }

    private static string Usage(CommandEntry entry, SnipCommand command) =>
        $"snip {entry.Name} {command.Arguments}".TrimEnd() + (command.Options.Count > 0 ? " [OPTIONS]" : "");

    private static string About(CommandEntry entry, SnipCommand command) =>
        $"{entry.Summary}.{(entry.Alias is null ? "" : $" Also called `snip {entry.Alias}`.")}{(command.Details.Length == 0 ? "" : "\n\n" + command.Details)}";

    private static IEnumerable<(string, string)> Rows(IEnumerable<Option> options) =>
        options
            .Where(option => !option.Hidden)
            .Select(option =>
                (
                    $"{(option.Aliases.FirstOrDefault() is { } alias ? alias + "," : ""),3} {option.Name} {option.HelpName}".TrimEnd(),
                    option.Description
                        + (
                            option is ValueOption { Choices: { } choices } && option != Shared.Shell
                                ? $": {string.Join(", ", choices())}"
                                : ""
                        )
                )
            );
}
