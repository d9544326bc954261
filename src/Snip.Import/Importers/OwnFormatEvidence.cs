using System.Text.RegularExpressions;
using Snip.Core.Yaml;

namespace Snip.Import.Importers;

/// <summary>Tells snip's YAML and JSON from other programs', many of which have a `command` key too.</summary>
internal static partial class OwnFormatEvidence
{
    // A larger file is judged by its start, to save parsing it twice.
    private const int LargestParsed = 1 << 20;

    private static readonly string[] TellingKeys = ["description", "params", "placeholders", "collection"];
    private static readonly string[] CommonKeys = ["command", "name", "tags", "output", "created", "id", "uses"];

    public static bool IsIn(SourceFile file, bool isJson)
    {
        if (file.Bytes.Length > LargestParsed)
        {
            return OwnStart().IsMatch(file.Sample);
        }

        try
        {
            var root = isJson ? JsonNodes.Read(file) : YamlReader.Read(file.Text(), file.Path);
            return root switch
            {
                null => true,
                YamlList list => list.Items.Count(IsEntry) * 2 >= list.Items.Count
                    || (isJson && IsIntelliShellExport(list)),
                YamlMap map => IsCollection(map) || (isJson && IsEntry(map)),
                _ => false,
            };
        }
        catch (SnipException)
        {
            // If it is ours, the importer names the line that is wrong.
            return OwnStart().IsMatch(file.Sample);
        }
    }

    private static bool IsIntelliShellExport(YamlList list) =>
        list.Items.OfType<YamlMap>().Any(item => item["cmd"] is YamlScalar)
        && list.Items.All(item => item is YamlMap map && map.AllPairs.All(IsIntelliShellKey));

    private static bool IsIntelliShellKey(YamlPair pair) =>
        pair.Key.Value is "id" or "alias" or "cmd" or "description" or "tags" or "command" or "variable" or "provider"
        || pair.Key.Value.EndsWith("_at", StringComparison.Ordinal);

    private static bool IsCollection(YamlMap map) =>
        map["snippets"] switch
        {
            YamlList list => list.Items.Count == 0
                || list.Items.Any(item => item is YamlMap entry && HasCommand(entry)),
            YamlScalar scalar => scalar.Value.Length == 0,
            null => map.AllPairs.Any(pair => pair.Is("snippets")),
            _ => false,
        };

    private static bool HasCommand(YamlMap entry) => entry["command"] is YamlScalar;

    // Warp's workflows have `arguments`, and an editor's key bindings or Ansible's tasks have no description.
    private static bool IsEntry(YamlNode node) =>
        node is YamlMap entry
        && HasCommand(entry)
        && entry["arguments"] is null
        && (TellingKeys.Any(key => entry[key] is not null) || entry.AllPairs.All(pair => CommonKeys.Any(pair.Is)));

    // Such as `- command: ls` or `[{"command": "ls"}]`.
    [GeneratedRegex(
        @"^(snippets:|- \{? ?(command|description):)|\A[\s\[{]*""(id|command|description|snippets)""",
        RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex OwnStart();
}
