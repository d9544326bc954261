using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Import;
using Snip.Core.Import.Importers;
using Snip.Core.Import.Syntaxes;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Text;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Steps;

internal static class Importing
{
    private const int MostListed = 20;
    private const int MostRepeatsNamed = 5;
    private const int LongImport = 5000;

    /// <summary>Reads the sources, adds what is new and tells of it all.</summary>
    /// <returns>The exit code.</returns>
    public static int Import(this Invocation call, IReadOnlyList<ImportSource> sources, string? collection)
    {
        var (dryRun, progress) = (call.Has(Shared.DryRun), new Progress(call.Streams.Error));
        var batch = new ImportBatch(
            call.Places,
            call.Text(Shared.OtherSyntax) is { } syntax ? Syntax.Named(syntax) : null,
            count => progress.Show($"Reading… {count:N0} snippets")
        );
        foreach (var (importer, files) in sources)
        {
            var before = batch.Snippets.Count;
            batch.Collection = importer.Collection;
            importer.Read(files, batch);
            progress.Clear();
            var read = batch
                .Snippets.Skip(before)
                .Select(imported => imported.Origin.Path)
                .Distinct()
                .DefaultIfEmpty(files is [var first, ..] ? first.Path : importer.Name)
                .ToList();
            var where =
                files.Count == 0 ? ""
                : read is [var only] ? $" in {call.Places.Shorten(only)}"
                : $" in {read.Count:N0} files";
            call.Output.WriteLine(
                new Line($"{importer.Name}: ", Style.Bold).Add(
                    $"{Spelling.Count(batch.Snippets.Count - before, "snippet")}{where}"
                )
            );
            call.Output.Flush();
            if (importer is HistoryImporter && !dryRun)
            {
                ChooseFromHistory(call, batch.Snippets, before);
            }
        }

        progress.Show($"Saving {batch.Snippets.Count:N0} snippets…", now: batch.Snippets.Count > LongImport);
        var outcome = ImportWriter.Write(batch, call.Layout, collection, dryRun);
        if (!dryRun && batch.Snippets.Count > LongImport)
        {
            // Opening the library builds its index, which the next search would otherwise wait for.
            _ = new Catalog(call.Places, call.Layout.Collections);
        }

        progress.Clear();
        var notes = batch.Notes.ToLookup(note => note.Kind == NoteKind.Repeated, note => note.Message);
        var moreRepeats = notes[true].Count() - MostRepeatsNamed;
        call.Warn([
            .. notes[false],
            .. notes[true].Take(MostRepeatsNamed),
            .. moreRepeats > 0 ? [$"and {moreRepeats:N0} more repeated commands"] : (string[])[],
        ]);
        call.LeaveScreen();
        Summarize(call, batch, outcome, dryRun);
        if (!dryRun && outcome.Added.Count > 0)
        {
            call.AfterChange();
        }

        return batch.Notes.Exists(note =>
            note.Kind == NoteKind.Failed || (note.Kind == NoteKind.Skipped && batch.Snippets.Count == 0)
        )
            ? 1
            : 0;
    }

    private static void Summarize(Invocation call, ImportBatch batch, ImportOutcome outcome, bool dryRun)
    {
        var added = outcome.Added.SelectMany(group => group).ToList();
        if (dryRun)
        {
            added
                .Take(MostListed)
                .Select(snippet => new Line($"  + {snippet.Title}"))
                .ToList()
                .ForEach(call.Output.WriteLine);
            call.Output.Write(added.Count > MostListed ? $"  and {added.Count - MostListed:N0} more\n" : "");
        }

        var counts = batch.Notes.CountBy(note => note.Kind).ToDictionary();
        var targets = added.Count == 0 ? "" : $" to {string.Join(", ", outcome.Added.Select(group => group.Key))}";
        var summary =
            $"{added.Count} {(dryRun ? "would be added" : "added")}{targets}, {outcome.AlreadyThere} already there"
            + $", {counts.GetValueOrDefault(NoteKind.Skipped)} skipped"
            + (
                counts.TryGetValue(NoteKind.PartlyTranslated, out var partly)
                    ? $", {partly} only partly translated"
                    : ""
            )
            + (
                counts.TryGetValue(NoteKind.Failed, out var failed)
                    ? $", {Spelling.Count(failed, "file")} not read"
                    : ""
            );
        call.Output.WriteLine(new Line(summary + "."));
    }

    private static void ChooseFromHistory(Invocation call, List<ImportedSnippet> snippets, int first)
    {
        var library = new Catalog(call.Places, call.Layout.Collections);
        var offered = snippets.Skip(first).Where(imported => !library.Has(imported.Snippet.Command)).ToList();
        snippets.RemoveRange(first, snippets.Count - first);
        if (!call.Screen.IsAvailable)
        {
            throw new UsageException(
                "history is imported by choosing from it, which needs a terminal; --dry-run shows what would be offered"
            );
        }

        if (offered.Count > 0)
        {
            var edit = CollectionDocument.Parse("", "history").Edit();
            offered.ForEach(imported =>
                edit.Add(imported.Snippet with { Description = "", Tags = [$"{imported.Use.Count}×"] })
            );
            var options = new PickerOptions("import")
            {
                Several = true,
                Notices = [new Line("Your most used long commands. Tab marks those to keep.", Style.Dim)],
            };
            snippets.AddRange(
                Choosing
                    .Pick(call, new Catalog("history", edit.Apply()), options)
                    .Chosen.Select(entry => offered[entry.Position])
            );
            call.Screen.Close();
        }
    }
}
