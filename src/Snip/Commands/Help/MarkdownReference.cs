namespace Snip.Commands.Help;

/// <summary>The manual's page of commands.</summary>
internal static class MarkdownReference
{
    private const string Introduction = """
        # Commands

        <!-- Made by `snip help --format markdown`; a test keeps it current. -->

        Results go to stdout; screens, messages and errors go to the terminal or stderr.
        Without a terminal no command asks anything.
        A REF is a snippet's name, or the id that `snip list` shows. After `--`, every word is text.

        """;

    public static string Write() =>
        Introduction
        + Table("Option for every command", Overview.Options)
        + Table("Exit code", Overview.ExitCodes)
        + string.Concat(CommandPage.All.Select(Section));

    private static string Section(CommandPage page)
    {
        var examples = string.Concat(page.Examples.Select(example => $"# {example.Effect}\n{example.Command}\n"));
        return $"\n## {page.Name}\n\n`{page.Usage}`\n\n{page.About}\n{Table("Option", page.Options)}"
            + (examples.Length == 0 ? "" : $"\n```sh\n{examples}```\n");
    }

    private static string Table(string heading, IEnumerable<(string Term, string Meaning)> rows)
    {
        var body = string.Concat(rows.Select(row => $"| `{row.Term.Trim()}` | {row.Meaning} |\n"));
        return body.Length == 0 ? "" : $"\n| {heading} | Meaning |\n|---|---|\n{body}";
    }
}
