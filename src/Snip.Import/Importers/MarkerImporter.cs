using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Core.Snippets;

namespace Snip.Import.Importers;

/// <summary>marker's bookmarks: a line for each, as `command##description` or the command alone.</summary>
internal sealed partial class MarkerImporter : IFileImporter
{
    private const string FileName = "user_commands.txt";

    public string Name => "marker";

    public IEnumerable<string> UsualPlaces(AppPaths paths)
    {
        var folder = AppPaths.Variable("MARKER_DATA_HOME") ?? Path.Combine(paths.Home, ".local/share/marker");
        return [Path.Combine(folder, FileName)];
    }

    public bool ClaimsName(string path) => Path.GetFileName(path) == FileName;

    public bool TakesFromFolder(string path) => Path.GetExtension(path) == ".txt";

    public bool ClaimsContent(string start) => start.Contains("##", StringComparison.Ordinal);

    public bool Confirms(SourceFile file)
    {
        if (ClaimsName(file.Path))
        {
            return true;
        }

        var lines = file.Sample.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return lines.Count(DescribedCommand().IsMatch) * 2 > lines.Length;
    }

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        foreach (var (origin, text) in file.NonBlankLines())
        {
            batch.Add(origin, () => ToSnippet(text, batch));
        }
    }

    private Snippet ToSnippet(string line, ImportBatch batch)
    {
        var sides = Separator().Split(line, 2);
        var snippet = batch.Translate(sides[0], Name).ToSnippet();
        return snippet with { Description = sides is [_, var description] ? description.Trim() : "" };
    }

    // Not the `##` of `${path##*/}`.
    [GeneratedRegex(@"(?<!\$\{\w+)##(?!#)")]
    private static partial Regex Separator();

    // No blank stands beside marker's `##`, as it does in a comment. An ad blocker's rule has no blank at all.
    [GeneratedRegex(@"\A(?=.* )[^#\s].*(?<![\s#]|\$\{\w+)##[\w`(]")]
    private static partial Regex DescribedCommand();
}
