using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Yaml;
using Snip.History;

namespace Snip.Import.Importers;

/// <summary>intelli-shell's exports, as text or JSON, and its database.</summary>
internal sealed partial class IntelliShellImporter : IImporter
{
    private const string Database = "storage.db3";

    public string Name => "intelli-shell";

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        if (AppPaths.Variable("INTELLI_STORAGE") is { } storage)
        {
            return [storage];
        }

        return
        [
            Path.Combine(paths.DataHome, "intelli-shell", Database),
            Path.Combine(paths.Home, "Library/Application Support/org.IntelliShell.Intelli-Shell", Database),
        ];
    }

    public bool ClaimsName(string path) =>
        path.EndsWith(".intellishell", StringComparison.OrdinalIgnoreCase) || Path.GetFileName(path) == Database;

    public bool ClaimsContent(string start) => start == SqliteLibrary.Signature || IntelliShellText.IsIn(start);

    public bool Confirms(SourceFile file) =>
        ClaimsName(file.Path) || !Sqlite.IsDatabase(file) || Sqlite.HasTable(file, "command");

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var export = new IntelliShellExport();
        batch.Each(files, file =>
        {
            if (Sqlite.IsDatabase(file))
            {
                ReadDatabase(file, export);
            }
            else if (JsonStart().IsMatch(file.Text()))
            {
                ReadJson(file, export);
            }
            else
            {
                IntelliShellText.Read(file, export, batch);
            }
        });
        foreach (var command in export.Commands)
        {
            batch.Add(command.Origin, () => ToSnippet(command, export, batch));
        }
    }

    private static void ReadDatabase(SourceFile file, IntelliShellExport export)
    {
        foreach (var (index, row) in Sqlite.ReadTable(file, "command").Index())
        {
            // The other categories are tldr pages and workspace files, which it only caches.
            if (row.GetValueOrDefault("category", "user") == "user")
            {
                var text = row.GetValueOrDefault("cmd", "");
                var description = row.GetValueOrDefault("description", "");
                export.Commands.Add(
                    new IntelliShellCommand(file.At(index + 1), text, description, row.GetValueOrDefault("alias"))
                );
            }
        }

        if (!Sqlite.HasTable(file, "variable_completion"))
        {
            return;
        }

        foreach (var row in Sqlite.ReadTable(file, "variable_completion"))
        {
            var root = row.GetValueOrDefault("root_cmd", "");
            var variable = row.GetValueOrDefault("variable", "");
            var provider = row.GetValueOrDefault("suggestions_provider", "");
            export.Completions.Add(new IntelliShellCompletion(root, variable, provider));
        }
    }

    private static void ReadJson(SourceFile file, IntelliShellExport export)
    {
        foreach (var entry in (JsonNodes.Read(file) as YamlList)?.Items.OfType<YamlMap>() ?? [])
        {
            var fields = new YamlFields(entry, file.Path);
            if (fields.Text("provider") is { } provider)
            {
                export.Completions.Add(
                    new IntelliShellCompletion(fields.Text("command") ?? "", fields.Text("variable") ?? "", provider)
                );
            }
            else
            {
                export.Commands.Add(
                    new IntelliShellCommand(
                        file.At(entry.Line),
                        fields.Text("cmd") ?? "",
                        fields.Text("description") ?? "",
                        fields.Text("alias")
                    )
                );
            }
        }
    }

    private static Snippet ToSnippet(IntelliShellCommand command, IntelliShellExport export, ImportBatch batch)
    {
        Limits.CheckCommandLength(command.Text);

        var words = command.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var root = words.FirstOrDefault(word => word != "sudo" && !word.Contains('=')) ?? "";
        var translation = batch.Syntax?.Translate(command.Text)
            ?? IntelliShellSyntax.Translate(command.Text, variable => export.Find(root, variable) is not null);
        var parameters = new Dictionary<string, Param>(translation.Params);
        foreach (var (original, name) in translation.Names)
        {
            if (export.Suggestions(root, original) is { } from)
            {
                parameters[name] = (parameters.GetValueOrDefault(name) ?? new Param()) with { From = from };
            }
        }

        var alias = Alias().Match(command.Description);
        var description = Alias().Replace(command.Description, "").Trim();
        return new Snippet(translation.Command)
        {
            Description = TrailingHashtags().Replace(description, "").Trim(),
            Name = command.Alias ?? alias.Groups[1].Value.Trim(),
            Tags = [.. Hashtag().Matches(description).Select(tag => tag.Groups[1].Value).Distinct()],
            Params = parameters,
        };
    }

    [GeneratedRegex(@"\A\s*\[\s*\{\s*""")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@"\[alias:([^][]+)\]")]
    private static partial Regex Alias();

    [GeneratedRegex(@"(?<!\S)#(\w[\w-]*)")]
    private static partial Regex Hashtag();

    [GeneratedRegex(@"(\s*(?<!\S)#\w[\w-]*)+\z", RegexOptions.RightToLeft)]
    private static partial Regex TrailingHashtags();
}
