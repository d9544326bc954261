using System.CommandLine;
using Snip.Core.Library;
using Snip.Core.State;
using Snip.History;
using Snip.History.Learning;
using Snip.History.Manuals;
using Snip.History.Proposals;
using Snip.Platform.Text;
using Snip.Steps.Saving;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class LearnCommand : SnipCommand
{
    private const int UsualLimit = 30;

    private readonly Argument<string[]> files = Arguments.Many("[FILE]...");
    private readonly CountOption limit = new("--limit", $"At most this many proposals, in place of {UsualLimit}");
    private readonly Flag json = new("--json", null, "Print one JSON array, and save nothing");
    private readonly TextOption collection = CommonOptions.CollectionOption("Where to save them, in place of main");

    public override Argument Argument => files;

    public override IReadOnlyList<Option> Options => [limit, json, collection];

    public override string Details =>
        $"It reads the latest {Learner.MostCommands:N0} commands of your shells' histories, or of the given files. It "
        + "proposes those that are hard to remember and came back after a pause, with placeholders for the words that "
        + "changed. You mark those to keep. Without a terminal it prints a line for each, with tabs between uses, "
        + "command and description, and saves nothing. The JSON has command, description, uses and placeholders.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip learn", "Choose from the hard commands that you keep needing"),
            new("snip learn old_history --limit 100 -c work", "More proposals, from one file, into work.yaml"),
        ];

    public override Completes Completes => Completes.Files;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        // A wrong name is refused now, and not after the user has chosen.
        var target = parsed.GetValue(collection) ?? LibraryLayout.DefaultName;
        workspace.Layout.CheckName(target);

        var progress = new Progress(ui.Streams.Error);
        List<string> lines = [.. ReadHistory(parsed.GetRequiredValue(files), workspace).TakeLast(Learner.MostCommands)];
        progress.Show($"Looking through {MessageText.Count(lines.Count, "command")}…", now: lines.Count > 20_000);
        var proposals = Propose(lines, parsed.GetValue(limit) ?? UsualLimit, workspace);
        progress.Clear();

        if (parsed.GetValue(json))
        {
            ui.Output.WriteTexts(ProposalJson.Array(proposals));
        }
        else if (proposals.Count == 0)
        {
            ui.Say(NothingToPropose(lines.Count));
        }
        else if (ui.Screen.IsAvailable && ui.Output.IsTerminal)
        {
            var saver = new SnippetSaver(workspace, ui, syntaxName: null);
            new ProposalReview(saver, workspace.Paths, workspace.Bookkeeping, ui).Run(proposals, lines.Count, target);
        }
        else
        {
            ui.Output.WriteTexts(proposals.Select(TableRow));
        }

        return 0;
    }

    private static IReadOnlyList<string> ReadHistory(string[] named, Workspace workspace)
    {
        workspace.History.PurgeCache();
        if (named.Length > 0)
        {
            var commands = HistoryReader.ReadCommands(HistorySources.At(named), ShellSession.Empty);
            return workspace.History.Hidden.Without(commands);
        }

        if (!workspace.Config.History)
        {
            throw new SnipException("the config has `history: false`; name the file to learn from, or change that");
        }

        return workspace.History.ReadCommands();
    }

    private static List<Proposal> Propose(IReadOnlyList<string> lines, int most, Workspace workspace)
    {
        var library = workspace.OpenCatalog(collection: null);
        var known = library
            .All.Select(entry => entry.Snippet.Command)
            .Concat(new DismissedProposals(workspace.Paths).Read());
        return new Learner(known, new Describer(library, ManPages.FromEnvironment(workspace.Paths))).Propose(
            lines,
            most
        );
    }

    private static string NothingToPropose(int commands) =>
        commands == 0
            ? "Found no history. Name its file, as in `snip learn ~/.bash_history`."
            : $"Nothing new in {MessageText.Count(commands, "command")} is hard to remember and keeps coming back.";

    private static string TableRow(Proposal proposal) =>
        $"{proposal.Uses}\t{ControlSymbols.Show(proposal.Command)}\t{ControlSymbols.Show(proposal.Description)}\n";
}
