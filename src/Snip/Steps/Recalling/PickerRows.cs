using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.History;
using Snip.History.Manuals;
using Snip.Shells;
using Snip.Steps.Setup;
using Snip.Terminal;

namespace Snip.Steps.Recalling;

/// <summary>What the picker lists: the library, or examples while that is empty, and the user's history.</summary>
internal sealed class PickerRows(AppPaths paths, Config config, UserHistory history, Catalog library)
{
    public bool WithHistory { get; init; }

    private bool ShowsExamples => library is { Count: 0, Problems.Count: 0 };

    /// <param name="takesLateRows">False for a selector that is given all its rows at the start.</param>
    public ISnippetSource Open(bool takesLateRows)
    {
        var snippets = ShowsExamples ? new Catalog(StarterSet.Name, StarterSet.Read()) : library;
        if (!config.History)
        {
            history.PurgeCache();
        }

        if (!takesLateRows)
        {
            return snippets;
        }

        void ReadManual(HistoryCatalog commands)
        {
            var manual = ManualIndexer.FromEnvironment(paths);
            manual.AddTo(snippets);
            commands.ReadManual(manual);
        }

        var hasHistory = config.History && WithHistory;
        IEnumerable<HistoryCatalog> Stages() =>
            hasHistory ? history.OpenInStages() : [HistoryCatalog.Empty(history.Hidden)];

        // The refresh comes after the first frame, and starts the loader.
        ScreenRunner.Wake();
        var loader = new HistoryLoader(Stages, ScreenRunner.Wake) { ReadManual = ReadManual };
        return new LibraryWithHistory(snippets, loader) { HoldsExamples = ShowsExamples, HasHistory = hasHistory };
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
