using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;
using Snip.Shells;

namespace Snip.Import.Importers;

/// <summary>snippet-cli: a template in each file, named by its path. Its comments are the description.</summary>
internal sealed class SnippetCliImporter : IFileImporter
{
    private const string Extension = ".snippet";
    private const string Folder = "/.snippet/templates/";

    public string Name => "snippet-cli";

    public IEnumerable<string> UsualPlaces(AppPaths paths) => [paths.Home + Folder];

    public bool ClaimsName(string path) =>
        path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)
        || (path.Contains(Folder, StringComparison.Ordinal) && TakesFromFolder(path));

    public bool TakesFromFolder(string path) =>
        Path.GetExtension(path) is not (".txt" or ".md" or ".swp") && Path.GetFileName(path)[0] != '.';

    // Visual Studio's snippets have the same extension.
    public bool Confirms(SourceFile file) => !file.Sample.Contains("<CodeSnippet", StringComparison.Ordinal);

    public void ReadFile(SourceFile file, ImportBatch batch)
    {
        var lines = file.Lines();
        batch.Add(file.At(1), () => ToSnippet(file, lines, batch));
    }

    private Snippet ToSnippet(SourceFile file, string[] lines, ImportBatch batch)
    {
        var commandLines = lines.Where(line => !line.StartsWith('#')).SkipWhile(string.IsNullOrWhiteSpace);
        var snippet = batch.Translate(CommandLines.TrimEnd(string.Join('\n', commandLines)), Name).ToSnippet();
        foreach (var codec in UnknownCodecs(snippet.Command))
        {
            batch.Partly(
                file.At(1),
                $"it uses the codec '{codec}', which you will need to add under `codecs` in `snip config`"
            );
        }

        var comments = lines.Where(line => line.StartsWith('#')).Select(line => line.TrimStart('#').Trim());
        var description = string.Join(' ', comments.Where(comment => comment.Length > 0));
        return snippet with { Name = TemplateName(file), Description = description };
    }

    private static string TemplateName(SourceFile file)
    {
        var sides = Path.GetFullPath(file.Path).Split(Folder);
        var name = sides.Length > 1 ? sides[^1] : file.RelativePath;
        return name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? name[..^Extension.Length] : name;
    }

    private static IEnumerable<string> UnknownCodecs(string command)
    {
        var used = Template.Parse(command).Placeholders.SelectMany(placeholder => placeholder.Codecs);
        return used.Select(codec => codec.Name).Except(BuiltInCodecs.All.Select(codec => codec.Name));
    }
}
