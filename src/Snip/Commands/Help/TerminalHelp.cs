using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Help;

/// <summary>The help that `snip help` and `--help` print.</summary>
internal sealed class TerminalHelp
{
    private const int WidestHelp = 100;
    private const int StackedIndent = 6;

    private readonly Output output;
    private readonly int width;

    private TerminalHelp(Output output)
    {
        this.output = output;
        width = Math.Min(output.Columns ?? 80, WidestHelp) - 1;
    }

    /// <param name="entry">Null for the overview.</param>
    public static void Write(Output output, CommandEntry? entry)
    {
        var help = new TerminalHelp(output);
        if (entry is null)
        {
            help.WriteOverview();
        }
        else
        {
            help.WritePage(new CommandPage(entry));
        }
    }

    private void WriteOverview()
    {
        output.WriteLine(new Line("snip", Style.Bold).Add($": {Overview.Purpose}"));
        WriteTable("Keys", [.. Overview.Keys]);
        WriteTable("Commands", [.. CommandTable.Public.Select(known => (known.Name, known.Summary!))]);
        WriteTable("Options for every command", [.. Overview.Options]);
        WriteTable("Examples", [.. Overview.FirstSteps]);
    }

    private void WritePage(CommandPage page)
    {
        output.WriteLine(new Line("Usage: ", Style.Bold).Add(page.Usage));
        output.WriteLine();
        output.WriteLines(new Line(page.About).Wrap(width));
        WriteTable("Options", [.. page.Options]);
        WriteTable("Examples", [.. page.Examples], alwaysStacked: true);
    }

    /// <param name="alwaysStacked">Each meaning goes below its term, even where there is room beside it.</param>
    private void WriteTable(string heading, List<(string Term, string Meaning)> rows, bool alwaysStacked = false)
    {
        if (rows.Count == 0)
        {
            return;
        }

        output.WriteLine();
        output.WriteLine(new Line(heading, Style.Bold));
        var termWidth = rows.Max(row => row.Term.Length) + 4;
        foreach (var (term, meaning) in rows)
        {
            var line = new Line("  " + term, Style.Accent);
            if (alwaysStacked || termWidth > width / 2)
            {
                output.WriteLine(line);
                output.WriteLines(ScreenLayout.Indented(new Line(meaning, Style.Dim), width, StackedIndent));
            }
            else
            {
                output.WriteLine(line.PadTo(termWidth).Add(new Line(meaning).Wrap(width - termWidth)[0]));
                output.WriteLines(ScreenLayout.Indented(new Line(meaning), width, termWidth).Skip(1));
            }
        }
    }
}
