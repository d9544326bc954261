using Snip.Core.Secrets;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Core.Templates;
using Snip.History.Learning;
using Snip.Platform.Text;
using Snip.Screens.Learning;
using Snip.Terminal;

namespace Snip.Steps.Saving;

/// <summary>Shows proposals, and saves those that the user keeps.</summary>
internal sealed class ProposalReview(SnippetSaver saver, AppPaths paths, Bookkeeping bookkeeping, UserInterface ui)
{
    public void Run(List<Proposal> proposals, int historyLength, string collection)
    {
        var screen = new LearnScreen(proposals.ConvertAll(found => new ProposalRow(found, collection)), historyLength);
        try
        {
            while (ui.Screen.Run(screen).Action == LearnAction.Edit)
            {
                Edit(screen.Current, screen.With(Verdict.Keep));
                screen.Resume();
            }
        }
        catch (CancelledException) when (screen.HasVerdicts)
        {
            ui.Say("Nothing was saved. Enter saves what you mark.");
            throw;
        }

        Save(screen.With(Verdict.Keep), screen.With(Verdict.Dismiss));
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

        return values
            .Where(value => saved.Contains(value.Name) && !SecretNames.Includes(value.Name))
            .Select(value => value with { UsedIn = row.Draft.Snippet.Id.ToString() });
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

    private void Save(List<ProposalRow> kept, List<ProposalRow> dismissed)
    {
        var snippets = MessageText.Count(kept.Count, "snippet");
        var proposals = MessageText.Count(dismissed.Count, "proposal");
        var summary = kept.Count > 0 ? $"learn {snippets}" : $"dismiss {proposals}";
        (string Path, byte[] Bytes)? dismissals = null;
        if (dismissed.Count > 0)
        {
            dismissals = new DismissedProposals(paths).With(dismissed.Select(row => row.Proposal.Command));
        }

        var saved = saver.SaveAll(kept.ConvertAll(row => row.Draft), summary, dismissals);
        bookkeeping.RememberLearned([.. kept.SelectMany(ValuesOf)]);

        var sentences = new List<string>();
        if (kept.Count > 0)
        {
            var collections = string.Join(", ", saved.Select(snippet => snippet.Collection.Name).Distinct());
            sentences.Add($"Saved {snippets} to {collections}.");
        }

        if (dismissed.Count > 0)
        {
            sentences.Add($"{proposals} will not come again.");
        }

        ui.Say($"{string.Join(' ', sentences)} `snip undo` takes that back.");
    }
}
