using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.State;
using Snip.Core.Syntaxes;
using Snip.Import;
using Snip.Import.Importers;
using Snip.Screens.Picking;
using Snip.Steps.Recalling;
using Snip.Terminal;

namespace Snip.Steps.Importing;

/// <summary>Reads other tools' files, and adds what is new.</summary>
internal sealed class ImportRunner(Workspace workspace, UserInterface ui)
{
    private const int LongImport = 5000;

    /// <summary>Where the snippets go; null leaves that to their format.</summary>
    public string? Collection { get; init; }

    /// <summary>How their placeholders are written; null is as their format has it.</summary>
    public Syntax? Syntax { get; init; }

    public bool DryRun { get; init; }

    /// <returns>The exit code.</returns>
    public int Import(IReadOnlyList<ImportSource> sources, ImportedRepository? repository = null)
    {
        var existing = workspace.Layout.Collections.Select(file => file.Name).ToHashSet();
        var progress = new Progress(ui.Streams.Error);
        var report = new ImportReport(ui, workspace.Paths, DryRun) { CloneFolder = repository?.Folder };
        var batch = new ImportBatch(workspace.Paths, Syntax, count => progress.Show($"Reading… {count:N0} snippets"));
        foreach (var source in sources)
        {
            var first = batch.Snippets.Count;
            batch.Collection = source.Importer.Collection;
            var importer = source.Importer;
            if (importer is HistoryImporter)
            {
                workspace.History.PurgeCache();
                importer = new HistoryImporter { Session = workspace.Session };
            }

            importer.Read(source.Files, batch);
            progress.Clear();
            report.TellOfSource(source, batch.Snippets[first..]);
            if (source.Importer is HistoryImporter && !DryRun)
            {
                var chosen = ChooseFromHistory(batch.Snippets[first..]);
                batch.Snippets.RemoveRange(first, batch.Snippets.Count - first);
                batch.Snippets.AddRange(chosen);
            }
        }

        var isLong = batch.Snippets.Count > LongImport;
        progress.Show($"Saving {batch.Snippets.Count:N0} snippets…", now: isLong);
        var outcome = ImportWriter.Write(
            batch,
            workspace.Layout,
            repository?.Collection ?? Collection,
            DryRun,
            repository?.Offered
        );
        if (!DryRun && sources.Any(source => repository is not null || !source.Importer.IsOwnFormat))
        {
            RecordNewCollections(outcome.Added.Select(group => group.Key).Except(existing), repository?.Address ?? "");
        }

        if (isLong && !DryRun)
        {
            // The next search would otherwise wait for them.
            workspace.BuildIndexes();
        }

        progress.Clear();
        report.TellOfOutcome(batch, outcome);
        if (outcome.Added.Count > 0 && !DryRun)
        {
            workspace.Bookkeeping.AfterChange();
        }

        return HasFailed(batch) ? 1 : 0;
    }

    // They rank below the user's own. A backup in snip's format is the user's own, and so is all of main.
    private void RecordNewCollections(IEnumerable<string> names, string address)
    {
        var layout = workspace.Layout;
        foreach (var name in names.Where(name => name != LibraryLayout.DefaultName))
        {
            new ImportedCollections(workspace.Paths).Record(layout.Resolve(name).Path, address);
        }
    }

    private static bool HasFailed(ImportBatch batch)
    {
        var skippedAll = batch.Snippets.Count == 0 && batch.Notes.Exists(note => note.Kind == NoteKind.Skipped);
        return skippedAll || batch.Notes.Exists(note => note.Kind == NoteKind.Failed);
    }

    private List<ImportedSnippet> ChooseFromHistory(List<ImportedSnippet> commands)
    {
        if (!ui.Screen.IsAvailable)
        {
            throw new UsageException(
                "history is imported by choosing from it, which needs a terminal; --dry-run shows what would be offered"
            );
        }

        var library = workspace.OpenCatalogQuietly();
        var offered = commands.FindAll(imported => !library.Has(imported.Snippet.Command));
        if (offered.Count == 0)
        {
            return [];
        }

        var rows = offered.ConvertAll(imported =>
            imported.Snippet with
            {
                Description = "",
                Tags = [$"{imported.Use.Count}×"],
            }
        );
        var options = new PickerOptions("import")
        {
            Several = true,
            Notices =
            [
                new Line("Your most used long commands. Tab marks those to keep. For templates: snip learn", Style.Dim),
            ],
        };
        var selector = new Selector(workspace.Paths, workspace.Config, workspace.OwnCommand, ui);
        var selection = selector.Select(new Catalog("history", rows), options);
        ui.Screen.Close();
        return [.. selection.Chosen.Select(entry => offered[entry.Position])];
    }
}
