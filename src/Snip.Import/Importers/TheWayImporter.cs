using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Import.Importers;

/// <summary>What `the-way export` prints. Only the-way can read its own database, so it is asked to.</summary>
internal sealed partial class TheWayImporter : IFileImporter
{
    private const string Database = "the_way_db/db";

    private static readonly TimeSpan ExportTimeout = TimeSpan.FromSeconds(30);

    // the-way fills parameters in these languages alone.
    private static readonly string[] Shells = ["sh", "bash", "csh", "tcsh", "shell", "zsh", "fish"];

    private static readonly string[] RequiredKeys = ["description", "language", "code"];

    public string Name => "the-way";

    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        [
            Path.Combine(paths.DataHome, "the-way", Database),
            Path.Combine(paths.Home, "Library/Application Support/rs.the-way", Database),
        ];

    public bool ClaimsName(string path) => IsDatabase(path) || Path.GetExtension(path) is ".json" or ".jsonl";

    public bool ClaimsContent(string start) => FirstKey().IsMatch(start);

    public bool Confirms(SourceFile file) =>
        IsDatabase(file.Path) || (ClaimsContent(file.Sample) && StartsWithEntry(file));

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        var export = IsDatabase(file.Path) ? Export(file, batch.Paths) : file;
        foreach (var node in Entries(export))
        {
            var origin = file.At(node.Line);
            if (node is not YamlMap entry || entry["code"] is null)
            {
                batch.Skip(origin, "this is not a snippet of the-way's, since it has no `code`");
                continue;
            }

            batch.Add(origin, () => ToSnippet(new YamlFields(entry, file.Path), batch));
        }
    }

    private static bool IsDatabase(string path) =>
        Path.GetFullPath(path).EndsWith("/" + Database, StringComparison.Ordinal);

    private static bool StartsWithEntry(SourceFile file)
    {
        try
        {
            return Entries(file) is [YamlMap first, ..] && RequiredKeys.All(key => first[key] is YamlScalar);
        }
        catch (FileFaultException)
        {
            // If it is the-way's, reading it will name the fault.
            return RequiredKeys.All(key => file.Sample.Contains($"\"{key}\"", StringComparison.Ordinal));
        }
    }

    private static IReadOnlyList<YamlNode> Entries(SourceFile file) =>
        JsonNodes.Read(file) switch
        {
            null => [],
            YamlList list => list.Items,
            var only => [only],
        };

    private SourceFile Export(SourceFile database, AppPaths paths)
    {
        // `the-way export` prints this user's library, whichever database was named.
        var isUsual = UsualPlaces(paths).Select(Files.RealPath).Contains(Files.RealPath(database.Path));
        if (!isUsual || ChildProcess.Find("the-way") is not { } program)
        {
            throw new SnipException(
                $"only the-way can read {database.Path}; run `the-way export saved.json`, then `snip import saved.json`"
            );
        }

        var run = new CapturedRun(program, "export") { Timeout = ExportTimeout }.Run();
        if (!run.Succeeded)
        {
            throw new SnipException($"cannot read {database.Path}: `the-way export` failed: {run.Failure}");
        }

        return new SourceFile(database.Path, Path.GetDirectoryName(database.Path)!, run.Output);
    }

    private Snippet ToSnippet(YamlFields entry, ImportBatch batch)
    {
        var code = entry.TextUnlessNull("code").TrimEnd('\n');
        var language = entry.Text("language")?.Trim().ToLowerInvariant() ?? "sh";
        var isShell = Shells.Contains(language);
        var snippet = isShell ? batch.Translate(code, Name).ToSnippet() : batch.Literal(code);
        var tags = isShell ? entry.Texts("tags") : entry.Texts("tags").Append(language);
        return snippet with
        {
            Description = entry.TextUnlessNull("description").Trim(),
            Tags = [.. tags.Where(tag => tag.Length > 0).Distinct()],
            Created = entry.Text("date") is { } date ? Dates.Parse(date, out _) : null,
        };
    }

    // Such as `{"index": 1` or `[{"description": "List files"`.
    [GeneratedRegex(@"\A[\s\[]*\{\s*""(index|description|language|code|extension|tags|date|updated)""")]
    private static partial Regex FirstKey();
}
