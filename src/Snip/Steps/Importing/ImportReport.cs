using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Import;
using Snip.Platform.Text;
using Snip.Terminal;

namespace Snip.Steps.Importing;

/// <summary>Tells what an import has read, added and left out.</summary>
internal sealed class ImportReport(UserInterface ui, AppPaths paths, bool dryRun)
{
    private const int MostListed = 20;
    private const int MostRepeatsNamed = 5;

    /// <summary>Where a repository's files are for now. Its files are named without that.</summary>
    public string? CloneFolder { get; init; }

    public void TellOfSource(ImportSource source, List<ImportedSnippet> read)
    {
        var line = new Line($"{source.Importer.Name}: ", Style.Bold).Add(MessageText.Count(read.Count, "snippet"));
        if (source.Files.Count > 0)
        {
            var files = read.Select(imported => imported.Origin.Path)
                .Distinct()
                .DefaultIfEmpty(source.Files[0].Path)
                .ToList();
            line.Add(files is [var only] ? $" in {paths.Shorten(WithoutClone(only))}" : $" in {files.Count:N0} files");
        }

        ui.Output.WriteLine(line);
        ui.Output.Flush();
    }

    public void TellOfOutcome(ImportBatch batch, ImportOutcome outcome)
    {
        WarnOfNotes(batch);
        var added = outcome.Added.SelectMany(group => group).ToList();
        if (dryRun)
        {
            List(added);
        }

        var verb = dryRun ? "would be added" : "added";
        var targets = added.Count == 0 ? "" : $" to {string.Join(", ", outcome.Added.Select(group => group.Key))}";
        var notes = batch.Notes.CountBy(note => note.Kind).ToDictionary();
        List<string> parts =
        [
            $"{added.Count} {verb}{targets}",
            $"{outcome.AlreadyThere} already there",
            $"{notes.GetValueOrDefault(NoteKind.Skipped)} skipped",
        ];
        if (notes.TryGetValue(NoteKind.PartlyTranslated, out var partly))
        {
            parts.Add($"{partly} only partly translated");
        }

        if (notes.TryGetValue(NoteKind.Failed, out var failed))
        {
            parts.Add($"{MessageText.Count(failed, "file")} not read");
        }

        ui.Output.WriteLine(new Line(string.Join(", ", parts) + "."));
    }

    private string WithoutClone(string text) => CloneFolder is null ? text : text.Replace(CloneFolder + "/", "");

    private void WarnOfNotes(ImportBatch batch)
    {
        var repeats = batch.Notes.FindAll(note => note.Kind == NoteKind.Repeated);
        var others = batch.Notes.FindAll(note => note.Kind != NoteKind.Repeated);

        // Hundreds of them would push all else off the screen. A file that was not read is named in any case.
        var most = ui.Streams.Error.IsTerminal ? MostListed : int.MaxValue;
        var named = others.Where((note, index) => index < most || note.Kind == NoteKind.Failed).ToList();
        ui.Warnings.Add(named.Select(note => WithoutClone(note.Message)));
        if (named.Count < others.Count)
        {
            ui.Warnings.Add($"and {others.Count - named.Count:N0} more; to see all, import it again with 2> FILE");
        }

        ui.Warnings.Add(repeats.Take(MostRepeatsNamed).Select(note => WithoutClone(note.Message)));
        if (repeats.Count > MostRepeatsNamed)
        {
            ui.Warnings.Add($"and {repeats.Count - MostRepeatsNamed:N0} more repeated commands");
        }

        ui.LeaveScreen();
    }

    private void List(List<Snippet> added)
    {
        foreach (var snippet in added.Take(MostListed))
        {
            ui.Output.WriteLine(new Line($"  + {snippet.Title}"));
        }

        if (added.Count > MostListed)
        {
            ui.Output.WriteLine($"  and {added.Count - MostListed:N0} more");
        }
    }
}
