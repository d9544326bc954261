using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.History;
using Snip.Shells;
using Snip.Steps.Setup;
using Snip.Terminal;

namespace Snip.Steps.Recalling;

/// <summary>What the picker lists: the library, or examples while that is empty, and the user's history.</summary>
internal sealed class PickerRows(Config config, UserHistory history, Catalog library)
{
    public bool WithHistory { get; init; }

    private bool ShowsExamples => library is { Count: 0, Problems.Count: 0 };

    public ISnippetSource Open()
    {
        var snippets = ShowsExamples ? new Catalog(StarterSet.Name, StarterSet.Read()) : library;
        if (!config.History)
        {
            history.RemoveCaches();
            return snippets;
        }

        if (!WithHistory)
        {
            return snippets;
        }

        // The refresh comes after the first frame, and starts the reading of history.
        ScreenRunner.Wake();
        var loader = new HistoryLoader(history.OpenInStages, ScreenRunner.Wake);
        return new LibraryWithHistory(snippets, loader) { HoldsExamples = ShowsExamples };
    }

    public IEnumerable<Line> Notices()
    {
        if (!ShowsExamples)
        {
            yield break;
        }

        yield return new Line("No snippets yet, so these are examples. ", Style.Dim)
            .Add(KeyChord.Display(AddKeyName()))
            .Add(" saves your own.", Style.Dim);
        yield return new Line("To keep them: ", Style.Dim).Add("snip import --from starter");
        if (config.History)
        {
            var lead = WithHistory
                ? "Your history is searched too. To make snippets from it: "
                : "To make snippets from your history: ";
            yield return new Line(lead, Style.Dim).Add("snip learn");
        }
    }

    private string AddKeyName()
    {
        var shell = CallingShell.Detect() ?? Dialects.Default;
        var key = config.AddKey ?? shell.DefaultAddKey;
        return shell.HasKeySequences || !key.Trim().Contains(' ') ? key : shell.DefaultAddKey;
    }
}
