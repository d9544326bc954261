using Snip.Commands.Frame;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Help;

internal static class TerminalHelp
{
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
                var explained = Chrome.Indented(
                    new Line(meaning, stacked ? Style.Dim : Style.Plain),
                    width,
                    stacked ? 6 : termWidth
                );
                var named = new Line("  " + term, Style.Accent);
                lines.AddRange(
                    stacked
                        ? [named, .. explained]
                        :
                        [
                            named.PadTo(termWidth).Add(new Line(meaning).Wrap(width - termWidth)[0]),
                            .. explained.Skip(1),
                        ]
                );
                lines.ForEach(output.WriteLine);
            }
        }

        if (entry is null)
        {
            output.WriteLine(new Line("snip", Style.Bold).Add($": {Overview.Purpose}"));
            Table("Keys", Overview.Keys);
            Table("Commands", CommandTable.Public.Select(known => (known.Name, known.Summary!)));
            Table("Options for every command", Overview.Options);
            Table("Examples", Overview.FirstSteps);
            return;
        }

        var page = new CommandPage(entry);
        output.WriteLine(new Line("Usage: ", Style.Bold).Add(page.Usage));
        output.WriteLine();
        new Line(page.About).Wrap(width).ForEach(output.WriteLine);
        Table("Options", page.Options);
        Table("Examples", page.Examples, stacked: true);
    }
}
