using System.Text.RegularExpressions;
using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Syntaxes;
using Snip.Core.Yaml;

namespace Snip.Import.Importers;

/// <summary>hoard's trove. Its config says where that is, and how parameters are marked.</summary>
internal sealed partial class HoardImporter : IFileImporter
{
    private const string TroveName = "trove.yml";
    private const string ConfigName = "config.yml";

    public string Name => "hoard";

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        var usual = Path.Combine(HomeFolder(paths), TroveName);
        var configured = Setting(HomeFolder(paths), "trove_path");
        return configured is null ? [usual] : [paths.Expand(configured, paths.Home), usual];
    }

    public bool ClaimsName(string path) => LibraryLayout.HasCollectionExtension(path);

    public bool ClaimsContent(string start) => start.Contains("commands:", StringComparison.Ordinal);

    public bool Confirms(SourceFile file) =>
        YamlOutline.Of(file) is { } root
        && root["version"] is not null
        && root["commands"] is YamlList or YamlScalar
        && (Path.GetFileName(file.Path) == TroveName || NamespaceKey().IsMatch(file.Sample));

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        if (YamlReader.Read(file.Text(), file.Path) is not YamlMap trove || trove["commands"] is not YamlList commands)
        {
            throw new SnipException($"{file.Path} is not a hoard trove, since it has no list of `commands`");
        }

        var syntax = batch.Syntax ?? SyntaxOf(file, batch.Paths);
        var names = new HashSet<string>();
        foreach (var node in commands.Items)
        {
            var origin = file.At(node.Line);
            if (node is YamlMap map && map["is_deleted"] is YamlScalar { Value: "true" })
            {
                continue;
            }

            batch.Add(origin, () =>
            {
                var entry = new YamlFields(trove, file.Path).MapOf(node, "commands");
                return new ImportedSnippet(ToSnippet(entry, syntax, names), origin) { Use = ToUse(entry) };
            });
        }
    }

    private static string HomeFolder(AppPaths paths) => Path.Combine(paths.Home, ".config/hoard");

    private static string? Setting(string folder, string key) =>
        ToolConfig.Read(Path.Combine(folder, ConfigName), keys => keys.TextUnlessNull(key)) is [_, ..] set ? set : null;

    // A config beside the trove wins over this machine's.
    private Syntax SyntaxOf(SourceFile trove, AppPaths paths)
    {
        var beside = Path.GetDirectoryName(Path.GetFullPath(trove.Path))!;
        string? Mark(string key) => Setting(beside, key) ?? Setting(HomeFolder(paths), key);

        var start = Mark("parameter_token") ?? HoardSyntax.UsualStart;
        var end = Mark("parameter_ending_token") ?? HoardSyntax.UsualEnd;
        return new Syntax(Name, new HoardSyntax(start, end).Translate);
    }

    private static Snippet ToSnippet(YamlFields entry, Syntax syntax, HashSet<string> takenNames)
    {
        var snippet = syntax.Translate(entry.TextUnlessNull("command").TrimEnd('\n')).ToSnippet();
        var name = entry.TextUnlessNull("name");
        var space = entry.TextUnlessNull("namespace");
        var tags = space == "default" ? entry.Texts("tags") : entry.Texts("tags").Append(space);
        return snippet with
        {
            // In hoard a name need only be unique in its namespace.
            Name = name.Length == 0 || takenNames.Add(name) ? name : $"{space}/{name}",
            Description = entry.TextUnlessNull("description").Trim(),
            Tags = [.. tags.Where(tag => tag.Length > 0).Distinct()],
            Created = Time(entry, "created"),
        };
    }

    private static Use ToUse(YamlFields entry) =>
        int.TryParse(entry.Text("usage_count"), out var count) && count > 0
            ? new Use(count, Time(entry, "last_used")?.ToUnixTimeMilliseconds() ?? 0)
            : default;

    private static DateTimeOffset? Time(YamlFields entry, string key) =>
        entry.Node(key) is YamlMap time
        && uint.TryParse((time["secs_since_epoch"] as YamlScalar)?.Value, out var seconds)
            ? DateTimeOffset.FromUnixTimeSeconds(seconds)
            : null;

    [GeneratedRegex(@"\bnamespace[""']?:")]
    private static partial Regex NamespaceKey();
}
