using Snip.Core.Learning;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Templates;
using Snip.Core.Text;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Steps;

/// <summary>Shows proposals, and saves those that the user keeps.</summary>
internal sealed class ProposalReview(Workspace workspace, UserInterface ui)
{
    private readonly SnippetSaver saver = new(workspace, ui, syntaxName: null);

    public void Run(List<Proposal> proposals, int historyLength, string collection)
    {
        var screen = new LearnScreen(proposals.ConvertAll(found => new ProposalRow(found, collection)), historyLength);
        while (ui.Screen.Run(screen).Action == LearnAction.Edit)
        {
            Edit(screen.Current, screen.With(Verdict.Keep));
            screen.Resume();
        }

        if (screen.With(Verdict.Keep) is { Count: > 0 } kept)
        {
            Save(kept);
        }

        if (screen.With(Verdict.Dismiss) is { Count: > 0 } dismissed)
        {
            new DismissedProposals(workspace.Paths).Add(dismissed.ConvertAll(row => row.Proposal.Command));
            ui.Say($"{MessageText.Count(dismissed.Count, "proposal")} will not come again.");
        }
    }

    // A placeholder that was renamed in the form keeps its values, as long as none was added or removed.
    private static IEnumerable<RememberedValue> ValuesOf(ProposalRow row)
    {
        var proposed = Template.ParseOrText(row.Proposal.Command).Names.ToList();
        var saved = Template.ParseOrText(row.Draft.Snippet.Command).Names.ToList();
        var values = row.Proposal.Values.AsEnumerable();
        if (proposed.Count == saved.Count && !proposed.ToHashSet().SetEquals(saved))
        {
            values = values.Select(value => value with { Name = saved[proposed.IndexOf(value.Name)] });
        }

        return values.Where(value => saved.Contains(value.Name) && !SecretNames.Includes(value.Name));
    }

    private void Edit(ProposalRow row, List<ProposalRow> kept)
    {
        try
        {
            var others = kept.Where(other => other != row).Select(other => other.Draft.Snippet);
            row.Draft = saver.Revise(row.Draft, [.. others]);
            row.Verdict = Verdict.Keep;
        }
        catch (CancelledException cancelled) when (cancelled.ByEscape)
        {
            // Back to the list, with the proposal as it was.
        }
    }

    private void Save(List<ProposalRow> rows)
    {
        var count = MessageText.Count(rows.Count, "snippet");
        var saved = saver.SaveAll(rows.ConvertAll(row => row.Draft), $"learn {count}");
        new Bookkeeping(workspace, ui.Warnings).RememberLearned([.. rows.SelectMany(ValuesOf)]);

        var collections = string.Join(", ", saved.Select(snippet => snippet.Collection.Name).Distinct());
        ui.Say($"Saved {count} to {collections}. `snip undo` takes {(rows.Count == 1 ? "it" : "them")} back.");
    }
}
