using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.History;
using Snip.Platform.Text;

namespace Snip.Import.Importers;

/// <summary>kinctx's SQLite database. Its columns differ between versions, so each is taken if it is there.</summary>
internal sealed class KinctxImporter : IFileImporter
{
    private const string FileName = "sqlite-database.db";

    public string Name => "kinctx";

    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        [
            Path.Combine(paths.ConfigHome, "kinctx", FileName),
            Path.Combine(paths.Home, "Library/Application Support/kinctx", FileName),
        ];

    public bool ClaimsName(string path) => Path.GetFileName(path) == FileName;

    public bool ClaimsContent(string start) => start == SqliteLibrary.Signature;

    public bool Confirms(SourceFile file) => ClaimsName(file.Path) || Sqlite.HasTable(file, "snippets");

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        foreach (var (index, row) in Sqlite.ReadTable(file, "snippets").Index())
        {
            var origin = file.At(index + 1);
            batch.Add(origin, () => new ImportedSnippet(ToSnippet(row, batch), origin) { Use = ToUse(row) });
        }
    }

    private Snippet ToSnippet(Dictionary<string, string> row, ImportBatch batch)
    {
        var snippet = batch.Translate(row.GetValueOrDefault("command", ""), Name).ToSnippet();
        return snippet with
        {
            Description = row.GetValueOrDefault("description", ""),
            Tags = row.GetValueOrDefault("tags", "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries),
            Created = Time(row, "created_at"),
        };
    }

    private static Use ToUse(Dictionary<string, string> row)
    {
        if (!long.TryParse(row.GetValueOrDefault("usage_count"), out var count) || count <= 0)
        {
            return default;
        }

        return new Use(count, Time(row, "last_used")?.ToUnixTimeMilliseconds() ?? 0);
    }

    private static DateTimeOffset? Time(Dictionary<string, string> row, string column) =>
        row.TryGetValue(column, out var text) ? Dates.Parse(text, out _) : null;
}
