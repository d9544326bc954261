using System.Globalization;
using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Shells;

namespace Snip.Core.Import.Importers;

/// <summary>marcopaganini/snip: a `db.HOST` file for each machine, with no placeholders.</summary>
internal sealed partial class BashSnipImporter : IImporter
{
    public string Name => "bash-snip";

    public IEnumerable<string> UsualPlaces(AppPaths paths) =>
        [Path.Combine(AppPaths.XdgFolder("XDG_CONFIG_HOME", paths.Home, ".config"), "snip")];

    public bool ClaimsName(string path) =>
        Path.GetFileName(path).StartsWith("db.", StringComparison.Ordinal)
        && Path.GetExtension(path) is not (".yaml" or ".yml" or ".json" or ".md" or ".cheat" or ".sqlite");

    public bool ClaimsContent(string start) => Record().IsMatch(start.TrimStart().Split('\n')[0]);

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch) => batch.Each(files, file =>
        {
            foreach (var (index, line) in file.Lines().Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
            {
                batch.Add(file.At(index + 1), () =>
                    Record().Match(line) is { Success: true, Groups: var groups }
                        ? batch.Literal(CommandLines.TrimEnd(groups["command"].Value)) with
                        {
                            Description = groups["description"].Value,
                            Created = DateTimeOffset.TryParse(
                                groups["time"].Value,
                                CultureInfo.InvariantCulture,
                                DateTimeStyles.AssumeLocal,
                                out var time
                            )
                                ? time
                                : null,
                        }
                        : throw new SnipException("expected host|date|description|command")
                );
            }
        });

    // Version 0.0.2 wrote no host.
    [GeneratedRegex(@"\A([^|]*\|)??(?<time>\d{4}-\d\d-\d\d[^|]*)\|(?<description>[^|]*)\|(?<command>.*)\z")]
    private static partial Regex Record();
}
