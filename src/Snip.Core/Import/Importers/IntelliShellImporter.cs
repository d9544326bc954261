using System.Text.RegularExpressions;
using Snip.Core.Import.Syntaxes;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Yaml;

namespace Snip.Core.Import.Importers;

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

        var dataFolder = AppPaths.XdgFolder("XDG_DATA_HOME", paths.Home, ".local/share");
        return
        [
            Path.Combine(dataFolder, "intelli-shell", Database),
            Path.Combine(paths.Home, "Library/Application Support/org.IntelliShell.Intelli-Shell", Database),
        ];
    }

    public bool ClaimsName(string path) =>
        path.EndsWith(".intellishell", StringComparison.OrdinalIgnoreCase) || Path.GetFileName(path) == Database;

    public bool ClaimsContent(string start) =>
        start.Split('\n').Any(line => line is "#" or ['#', ' ', ..] || line.Contains(" ## ", StringComparison.Ordinal));

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var export = new Export([], []);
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
                ReadText(file, export);
            }
        });
        foreach (var command in export.Commands)
        {
            batch.Add(command.Origin, () => ToSnippet(command, export.Completions, batch));
        }
    }

    private static void ReadDatabase(SourceFile file, Export export)
    {
        foreach (var (index, row) in Sqlite.ReadTable(file, "command").Index())
        {
            // The other categories are tldr pages and workspace files, which it only caches.
            if (row.GetValueOrDefault("category", "user") == "user")
            {
                var text = row.GetValueOrDefault("cmd", "");
                var description = row.GetValueOrDefault("description", "");
                export.Commands.Add(new Command(file.At(index + 1), text, description, row.GetValueOrDefault("alias")));
            }
        }

        var tables = Sqlite.ReadTable(file, "sqlite_master");
        if (!tables.Exists(table => table.GetValueOrDefault("name") == "variable_completion"))
        {
            return;
        }

        foreach (var row in Sqlite.ReadTable(file, "variable_completion"))
        {
            var root = row.GetValueOrDefault("root_cmd", "");
            var variable = row.GetValueOrDefault("variable", "");
            var provider = row.GetValueOrDefault("suggestions_provider", "");
            export.Completions.Add(new Completion(root, variable, provider));
        }
    }

    private static void ReadJson(SourceFile file, Export export)
    {
        foreach (var entry in (JsonNodes.Read(file) as YamlList)?.Items.OfType<YamlMap>() ?? [])
        {
            var fields = new YamlFields(entry, file.Path);
            if (fields.Text("provider") is { } provider)
            {
                export.Completions.Add(
                    new Completion(fields.Text("command") ?? "", fields.Text("variable") ?? "", provider)
                );
            }
            else
            {
                export.Commands.Add(
                    new Command(
                        file.At(entry.Line),
                        fields.Text("cmd") ?? "",
                        fields.Text("description") ?? "",
                        fields.Text("alias")
                    )
                );
            }
        }
    }

    private static void ReadText(SourceFile file, Export export)
    {
        var lines = file.Lines();
        var description = new List<string>();
        var afterBlank = false;
        for (var at = 0; at < lines.Length; at++)
        {
            var origin = file.At(at + 1);
            var line = lines[at].Trim();
            if (Comment().Match(line) is { Success: true } comment)
            {
                if (afterBlank)
                {
                    description.Clear();
                }

                description.Add(comment.Groups[1].Value.Trim());
            }
            else if (CompletionLine().Match(line) is { Success: true, Groups: var groups })
            {
                export.Completions.Add(new Completion(groups[1].Value.Trim(), groups[2].Value.Trim(), groups[3].Value));
                description.Clear();
            }
            else if (line is [not ('>' or '%' or ';' or '@'), ..] && !line.StartsWith("```", StringComparison.Ordinal))
            {
                while (line.EndsWith('\\') && at + 1 < lines.Length)
                {
                    at++;
                    line = $"{line[..^1].TrimEnd()} {lines[at].Trim()}";
                }

                var sides = WithoutBackticks(line).Split(" ## ", 2);
                var comments = string.Join('\n', description).Trim();
                export.Commands.Add(new Command(origin, sides[0], sides.Length > 1 ? sides[1] : comments, Alias: null));
                description.Clear();
            }

            afterBlank = line.Length == 0;
        }
    }

    private static string WithoutBackticks(string line) =>
        line is ['`', .. var quoted, '`'] && !quoted.Contains('`') ? quoted : line;

    // A completion for this program wins over one for every program, and a later one over an earlier.
    private static Completion? FindCompletion(List<Completion> completions, string? program, string variable)
    {
        var named = completions.FindAll(completion =>
            completion.Variable.Equals(variable, StringComparison.OrdinalIgnoreCase)
        );
        return named.FindLast(completion => completion.Root == program)
            ?? named.FindLast(completion => completion.Root.Length == 0);
    }

    private Snippet ToSnippet(Command command, List<Completion> completions, ImportBatch batch)
    {
        var translation = batch.Translate(command.Text, Name);
        var parameters = new Dictionary<string, Param>(translation.Params);
        var root = command
            .Text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .FirstOrDefault(word => word != "sudo" && !word.Contains('='));
        foreach (var (original, name) in translation.Names)
        {
            if (FindCompletion(completions, root, original) is { } completion)
            {
                parameters[name] = (parameters.GetValueOrDefault(name) ?? new Param()) with
                {
                    From = IntelliShellSyntax.TranslateProvider(completion.Provider),
                };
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

    [GeneratedRegex(@"\A(?:#|//|::|- )(.*)\z")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\A\$\s+(?:\(([^)]*)\)\s*)?([^:]+):\s*(.+)\z")]
    private static partial Regex CompletionLine();

    [GeneratedRegex(@"\[alias:([^][]+)\]")]
    private static partial Regex Alias();

    [GeneratedRegex(@"(?<!\S)#(\w[\w-]*)")]
    private static partial Regex Hashtag();

    [GeneratedRegex(@"(\s*(?<!\S)#\w[\w-]*)+\z", RegexOptions.RightToLeft)]
    private static partial Regex TrailingHashtags();

    private sealed record Command(Origin Origin, string Text, string Description, string? Alias);

    private sealed record Completion(string Root, string Variable, string Provider);

    private sealed record Export(List<Command> Commands, List<Completion> Completions);
}
