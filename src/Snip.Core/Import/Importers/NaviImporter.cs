using System.Text.RegularExpressions;
using Snip.Core.Import.Syntaxes;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Text;
using Snip.Core.Yaml;

namespace Snip.Core.Import.Importers;

/// <summary>navi's cheat sheets. Variables belong to a section's exact tag line, across all files.</summary>
internal sealed partial class NaviImporter : IImporter
{
    public string Name => "navi";

    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        (
            AppPaths.Variable("NAVI_PATH")?.Split(':', StringSplitOptions.RemoveEmptyEntries) ?? ConfiguredPaths(paths)
        )?.Select(path => paths.Expand(path))
        ?? [Path.Combine(AppPaths.XdgFolder("XDG_DATA_HOME", paths.Home, ".local/share"), "navi/cheats")];

    public bool ClaimsName(string path) =>
        path.EndsWith(".cheat", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".cheat.md", StringComparison.OrdinalIgnoreCase);

    public bool ClaimsContent(string start) =>
        start.Split('\n').Any(line => line.StartsWith("% ", StringComparison.Ordinal));

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var sheets = new Sheets();
        batch.Each(files, file => sheets.Read(file, batch));
        foreach (var cheat in sheets.Cheats)
        {
            batch.Add(cheat.Origin, () => ToSnippet(cheat, name => sheets.Find(cheat.Tags, name), batch));
        }
    }

    private static IReadOnlyList<string>? ConfiguredPaths(AppPaths paths)
    {
        var path = AppPaths.Variable("NAVI_CONFIG")
            ?? Path.Combine(AppPaths.XdgFolder("XDG_CONFIG_HOME", paths.Home, ".config"), "navi/config.yaml");
        try
        {
            return
                YamlReader.Read(TextFile.Decode(Files.ReadIfThere(path), path).Text + "\n", path) is YamlMap root
                && new YamlFields(root, path).Map("cheats")?.Texts("paths") is { Count: > 0 } listed
                ? listed
                : null;
        }
        catch (SnipException)
        {
            // navi cannot read such a config either, and the other tools must not suffer for it.
            return null;
        }
    }

    private static Snippet ToSnippet(Cheat cheat, Func<string, NaviVariable?> variable, ImportBatch batch)
    {
        var translation = batch.Syntax?.Translate(cheat.Command)
            ?? AngleSyntax.Translate(cheat.Command, name => variable(name)?.TakesSeveral == true);
        var parameters = new Dictionary<string, Param>(translation.Params);
        var (waiting, seen) = (new Queue<string>(translation.Names.Keys), new HashSet<string>());
        while (waiting.TryDequeue(out var name))
        {
            if (seen.Add(name) && variable(name) is { } defined)
            {
                var from = defined.ToCommand(translation.Names.Keys.Where(other => other != name));
                parameters[TranslationBuilder.ToName(name)] = new Param { From = from.Command, Label = defined.Header };
                from.Names.Keys.ToList().ForEach(waiting.Enqueue);
            }
        }

        return new Snippet(translation.Command)
        {
            Description = cheat.Description,
            Tags = cheat.Tags.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
            Params = parameters,
        };
    }

    [GeneratedRegex(@"\A\$\s*([\w-]+)\s*:(.*)\z", RegexOptions.Singleline)]
    private static partial Regex Definition();

    private sealed record Cheat(Origin Origin, string Tags, string Description, string Command);

    private sealed class Sheets
    {
        private readonly Dictionary<(string Tags, string Name), NaviVariable> variables = [];
        private readonly List<(string Tags, string Lender)> borrowings = [];

        public List<Cheat> Cheats { get; } = [];

        public NaviVariable? Find(string tags, string name) =>
            variables.GetValueOrDefault((tags, name))
            ?? borrowings
                .Where(borrowing => borrowing.Tags == tags)
                .Select(borrowing => variables.GetValueOrDefault((borrowing.Lender, name)))
                .FirstOrDefault(found => found is not null);

        public void Read(SourceFile file, ImportBatch batch)
        {
            var (lines, command) = (file.Lines(), new List<string>());
            var (tags, description, start, fenced) = ("", "", 0, false);
            void EndCommand()
            {
                var text = string.Join('\n', command).TrimEnd();
                if (text.Length > 0 && description.Length > 0)
                {
                    Cheats.Add(new Cheat(file.At(start), tags, description, text));
                }
                else if (text.Length > 0)
                {
                    batch.Skip(
                        file.At(start),
                        "it has no `#` description, so navi does not take it for a command either"
                    );
                }

                command.Clear();
            }

            for (var at = 0; at < lines.Length; at++)
            {
                var line = lines[at];
                if (line is ['%' or '#', ..])
                {
                    EndCommand();
                    (tags, description) = line[0] == '%' ? (line[1..].Trim(), "") : (tags, line.TrimStart('#').Trim());
                }
                else if (line is ['@', ..])
                {
                    borrowings.Add((tags, line[1..].Trim()));
                }
                else if (!fenced && Definition().Match(line) is { Success: true, Groups: var groups })
                {
                    EndCommand();
                    var (origin, text) = (file.At(at + 1), groups[2].Value);
                    while (text.EndsWith('\\') && at + 1 < lines.Length)
                    {
                        text = text[..^1] + lines[++at];
                    }

                    variables[(tags, groups[1].Value)] = new NaviVariable(text, reason => batch.Partly(origin, reason));
                }
                else if (line.StartsWith("```", StringComparison.Ordinal))
                {
                    fenced = !fenced;
                }
                else if (line is not [';', ..] && (command.Count > 0 || !string.IsNullOrWhiteSpace(line)))
                {
                    start = command.Count == 0 ? at + 1 : start;
                    command.Add(line);
                }
            }

            EndCommand();
        }
    }
}
