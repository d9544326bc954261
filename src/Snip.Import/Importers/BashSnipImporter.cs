using System.Globalization;
using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Import.Importers;

/// <summary>marcopaganini/snip: a `db.HOST` file for each machine, with no placeholders.</summary>
internal sealed partial class BashSnipImporter : IFileImporter
{
    public string Name => "bash-snip";

    public IEnumerable<string> UsualPlaces(AppPaths paths) => [Path.Combine(paths.ConfigHome, "snip")];

    public bool ClaimsName(string path) =>
        Path.GetFileName(path).StartsWith("db.", StringComparison.Ordinal)
        && Path.GetExtension(path) is not (".yaml" or ".yml" or ".json" or ".md" or ".cheat" or ".sqlite");

    public bool ClaimsContent(string start) => Record().IsMatch(start.TrimStart().Split('\n')[0]);

    public bool Confirms(SourceFile file) => file.Sample.Length == 0 || file.Sample.Split('\n').Any(Record().IsMatch);

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        foreach (var (origin, line) in file.NonBlankLines())
        {
            batch.Add(origin, () => ToSnippet(line, batch));
        }
    }

    private static Snippet ToSnippet(string line, ImportBatch batch)
    {
        var record = Record().Match(line);
        if (!record.Success)
        {
            throw new SnipException("expected host|date|description|command");
        }

        var snippet = batch.Literal(CommandLines.TrimEnd(record.Groups["command"].Value));
        return snippet with
        {
            Description = record.Groups["description"].Value,
            Created = LocalTime(record.Groups["time"].Value),
        };
    }

    private static DateTimeOffset? LocalTime(string text) =>
        DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeLocal, out var time)
            ? time
            : null;

    // Version 0.0.2 wrote no host.
    // Such as `laptop|2024-03-01 10:00|List files|ls -l` or `2024-03-01|List files|ls -l`.
    [GeneratedRegex(@"\A([^|]*\|)??(?<time>\d{4}-\d\d-\d\d[^|]*)\|(?<description>[^|]*)\|(?<command>.*)\z")]
    private static partial Regex Record();
}
