using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;

namespace Snip.Import.Importers;

/// <summary>navi's cheat sheets. Variables belong to a section's exact tag line, across all files.</summary>
internal sealed class NaviImporter : IImporter
{
    public string Name => "navi";

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        var fromVariable = AppPaths.Variable("NAVI_PATH")?.Split(':', StringSplitOptions.RemoveEmptyEntries);
        if ((fromVariable ?? ConfiguredPaths(paths)) is { } listed)
        {
            return listed.Select(path => paths.Expand(path));
        }

        return [Path.Combine(paths.DataHome, "navi/cheats")];
    }

    public bool ClaimsName(string path) =>
        path.EndsWith(".cheat", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".cheat.md", StringComparison.OrdinalIgnoreCase);

    // TeX, MATLAB and pandoc start lines with `%` too, but have no `#` line with a command right below it.
    public bool ClaimsContent(string start)
    {
        var lines = start.Split('\n');
        var first = lines.FirstOrDefault(line => line.Trim() is not ("" or "#" or [';', ..] or ['#', ' ', ..]));
        return first is ['%', ' ', ..] && lines.Zip(lines.Skip(1)).Any(pair => pair is (['#', ..], [not '#', ..]));
    }

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        var sheets = new NaviSheets();
        batch.Each(files, file => sheets.Read(file, batch));
        foreach (var cheat in sheets.Cheats)
        {
            batch.Add(cheat.Origin, () => ToSnippet(cheat, name => sheets.Find(cheat.Tags, name), batch));
        }
    }

    private static IReadOnlyList<string>? ConfiguredPaths(AppPaths paths)
    {
        var path = AppPaths.Variable("NAVI_CONFIG") ?? Path.Combine(paths.ConfigHome, "navi/config.yaml");
        var listed = ToolConfig.Read(path, keys => keys.Map("cheats")?.Texts("paths"));
        return listed is { Count: > 0 } ? listed : null;
    }

    private static Snippet ToSnippet(NaviCheat cheat, Func<string, NaviVariable?> variable, ImportBatch batch)
    {
        var translation = batch.Syntax?.Translate(cheat.Command)
            ?? AngleSyntax.Translate(cheat.Command, (name, placeholder) =>
                variable(name)?.Shape(placeholder) ?? placeholder
            );
        var parameters = new Dictionary<string, Param>(translation.Params);

        // A variable's command may use further variables, which then need params too.
        var waiting = new Queue<string>(translation.Names.Keys);
        var seen = new HashSet<string>();
        while (waiting.TryDequeue(out var name))
        {
            if (seen.Add(name) && variable(name) is { } defined)
            {
                var from = defined.ToCommand(translation.Names.Keys.Where(other => other != name));
                parameters[TranslationBuilder.ToName(name)] = new Param { From = from.Command, Label = defined.Header };
                foreach (var used in from.Names.Keys)
                {
                    waiting.Enqueue(used);
                }
            }
        }

        return new Snippet(translation.Command)
        {
            Description = cheat.Description,
            Tags = cheat.Tags.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
            Params = parameters,
        };
    }
}
