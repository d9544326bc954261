using System.Text.RegularExpressions;
using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Yaml;

namespace Snip.Import.Importers;

/// <summary>Warp's workflows: a YAML document for each, and usually a file for each.</summary>
internal sealed partial class WarpImporter : IFileImporter
{
    private static readonly string[] RequiredKeys = ["name", "command"];
    private static readonly string[] CommonKeys = ["description", "tags", "arguments", "author"];
    private static readonly string[] TellingKeys = ["shells", "source_url", "author_url"];

    public string Name => "warp";

    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        [Path.Combine(paths.DataHome, "warp-terminal/workflows"), Path.Combine(paths.Home, ".warp/workflows")];

    public bool ClaimsName(string path) => LibraryLayout.HasCollectionExtension(path);

    public bool ClaimsContent(string start) => start.Contains("command:", StringComparison.Ordinal);

    // Many programs' YAML has a name and a command, so the other keys decide.
    public bool Confirms(SourceFile file)
    {
        if (YamlOutline.Of(file) is not { } root || !RequiredKeys.All(key => root.Exactly(key) is YamlScalar))
        {
            return false;
        }

        var others = root.AllPairs.Select(pair => pair.Key.Value).Except(RequiredKeys).ToList();
        return others.TrueForAll(CommonKeys.Contains) || others.Exists(TellingKeys.Contains) || IsInWarpFolder(file);
    }

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        foreach (var document in YamlReader.ReadAll(file.Text(), file.Path))
        {
            var origin = file.At(document.Line);
            if (document is not YamlMap workflow || workflow["command"] is null)
            {
                batch.Skip(origin, "this is not a Warp workflow, since it has no `command`");
                continue;
            }

            batch.Add(origin, () => ToSnippet(new YamlFields(workflow, file.Path), batch));
        }
    }

    private static bool IsInWarpFolder(SourceFile file) => WarpFolder().IsMatch(Path.GetFullPath(file.Path));

    private Snippet ToSnippet(YamlFields workflow, ImportBatch batch)
    {
        var arguments = Arguments(workflow);
        var syntax = batch.Syntax ?? new Syntax(Name, command => WarpSyntax.Translate(command, arguments));
        var snippet = syntax.Translate(workflow.TextUnlessNull("command").TrimEnd('\n')).ToSnippet();
        return snippet with
        {
            Name = workflow.TextUnlessNull("name").Trim().ReplaceLineEndings(" "),
            Description = workflow.TextUnlessNull("description").Trim(),
            Tags = [.. workflow.Texts("tags").Where(tag => tag.Length > 0).Distinct()],
        };
    }

    private static List<WarpArgument> Arguments(YamlFields workflow) =>
        [
            .. workflow
                .Maps("arguments")
                .Select(argument => new WarpArgument(
                    argument.TextUnlessNull("name"),
                    argument.TextUnlessNull("description"),
                    argument.TextUnlessNull("default_value")
                )
                {
                    Choices = argument.Texts("enum_variants"),
                    ChoicesFrom = argument.TextUnlessNull("enum_command"),
                }),
        ];

    [GeneratedRegex(@"/(\.warp|warp-terminal)/workflows/")]
    private static partial Regex WarpFolder();
}
