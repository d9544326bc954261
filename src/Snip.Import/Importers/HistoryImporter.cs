using Snip.Core.Secrets;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.History;
using Snip.Platform;
using Snip.Platform.Text;
using Snip.Shells;

namespace Snip.Import.Importers;

/// <summary>The most used long commands in the shells' histories, for the user to choose from.</summary>
public sealed class HistoryImporter : IImporter
{
    private const int ShortestCommand = 20;
    private const int MostOffered = 300;

    public string Name => "history";

    public bool IsDiscovered => false;

    /// <summary>Its commands are offered too, if its file is among those that are read.</summary>
    public ShellSession Session { get; init; } = ShellSession.Empty;

    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        HistorySources.Find(paths, new ShellSession(SessionChannel.HistoryFile, [])).Select(source => source.Path);

    public bool ClaimsName(string path)
    {
        var name = Path.GetFileName(path).TrimStart('.');
        return HistoryFormat.All.Any(format => format.FileNames.Contains(name));
    }

    public bool TakesFromFolder(string path) => ClaimsName(path) || Path.GetFileName(path) is "history" or ".history";

    public bool ClaimsContent(string start) => HistoryFormat.All.Any(format => format.ClaimsContent(start));

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var typed = new List<(string Command, Origin Origin)>();
        var databases = files.Where(file => HistoryDatabase.IsAt(file.Path)).ToList();
        batch.Each([.. files.Except(databases)], file =>
            typed.AddRange(Entries(file).Select(entry => (entry.Command.Trim(), file.At(entry.Line))))
        );
        AddUnwritten(typed, files);
        foreach (var database in databases)
        {
            AddDatabase(typed, database);
        }

        if (typed.FindAll(entry => entry.Command.Contains('\uFFFD')) is [var first, ..] garbled)
        {
            batch.Skip(
                first.Origin,
                $"this is not UTF-8, so it is not offered ({MessageText.Count(garbled.Count, "such line")} in all)"
            );
        }

        var candidates = Enumerable
            .Reverse(typed)
            .Where(entry =>
                entry.Command.Length >= ShortestCommand
                && HistoryReader.IsReadable(entry.Command)
                && entry.Command.Split(' ')[0] is not ("snip" or "cd")
            )
            .GroupBy(entry => entry.Command)
            .OrderByDescending(uses => uses.Count())
            .Where(uses => !SecretFinder.HoldsSecret(uses.Key))
            .Take(MostOffered);
        foreach (var uses in candidates)
        {
            batch.Add(uses.First().Origin, () =>
                new ImportedSnippet(batch.Literal(uses.Key), uses.First().Origin) { Use = new Use(uses.Count(), 0) }
            );
        }
    }

    private void AddUnwritten(List<(string Command, Origin Origin)> typed, IReadOnlyList<SourceFile> files)
    {
        var own = File.Exists(Session.File) ? Files.RealPath(Session.File) : null;
        if (files.FirstOrDefault(file => file.Path == own) is not { } history)
        {
            return;
        }

        var unwritten = HistoryReader.Unwritten(Session, HistoryReader.Read(new HistorySource(history.Path)));
        typed.AddRange(unwritten.Select(command => (command.Trim(), history.At(1))));
    }

    // A database repeats the runs that the shells wrote, so only its further runs are added.
    private static void AddDatabase(List<(string Command, Origin Origin)> typed, SourceFile database)
    {
        var known = typed.CountBy(entry => entry.Command).ToDictionary();
        var commands = HistoryReader.Read(new HistorySource(Files.RealPath(database.Path)));
        foreach (var runs in commands.GroupBy(command => command.Trim()))
        {
            typed.AddRange(runs.Skip(known.GetValueOrDefault(runs.Key)).Select(_ => (runs.Key, database.At(1))));
        }
    }

    private static IEnumerable<HistoryEntry> Entries(SourceFile file) =>
        HistoryFormat.Of(file.Path, file.Bytes).Read(file.Bytes);
}
