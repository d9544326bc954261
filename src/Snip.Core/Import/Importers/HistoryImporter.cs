using Snip.Core.Settings;
using Snip.Core.Shells;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Text;

namespace Snip.Core.Import.Importers;

/// <summary>The most used long commands in the shells' histories, for the user to choose from.</summary>
public sealed class HistoryImporter : IImporter
{
    private const int ShortestCommand = 20;
    private const int MostOffered = 300;

    public string Name => "history";

    private static IEnumerable<HistoryFormat> Formats => Dialects.Interactive.Select(shell => shell.History);

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        var data = AppPaths.XdgFolder("XDG_DATA_HOME", paths.Home, ".local/share");
        var folders = new HistoryFolders(paths.Home, data, AppPaths.Variable);
        var usual = Formats.SelectMany(format => format.UsualFiles(folders));
        return AppPaths.Variable("HISTFILE") is { } named ? usual.Prepend(named) : usual;
    }

    public bool ClaimsName(string path)
    {
        var name = Path.GetFileName(path).TrimStart('.');
        return name == "history" || Formats.Any(format => format.FileNames.Contains(name));
    }

    public bool ClaimsContent(string start) => Formats.Any(format => format.ClaimsContent(start));

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var typed = new List<(string Command, Origin Origin)>();
        batch.Each(files, file =>
            typed.AddRange(Entries(file).Select(entry => (entry.Command.Trim(), file.At(entry.Line))))
        );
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
                && !entry.Command.Contains('\uFFFD')
                && entry.Command.Split(' ')[0] is not ("snip" or "cd")
            )
            .GroupBy(entry => entry.Command)
            .OrderByDescending(uses => uses.Count())
            .Where(uses => AccessTokens.Warning(uses.Key) is null)
            .Take(MostOffered);
        foreach (var uses in candidates)
        {
            batch.Add(uses.First().Origin, () =>
                new ImportedSnippet(batch.Literal(uses.Key), uses.First().Origin) { Use = new Use(uses.Count(), 0) }
            );
        }
    }

    private static IEnumerable<HistoryEntry> Entries(SourceFile file) =>
        HistoryFormat.Of(file.Path, file.Bytes).Read(file.Bytes, file.Path);
}
