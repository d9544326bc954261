using Snip.Core.Settings;
using Snip.Core.Shells;
using Snip.Core.Templates;
using Snip.Core.Templates.Codecs;

namespace Snip.Core.Import.Importers;

/// <summary>snippet-cli: a template in each file, named by its path. Its comment lines become the description.</summary>
internal sealed class SnippetCliImporter : IImporter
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

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch) => batch.Each(files, file =>
        {
            var lines = file.Lines();
            var name = Path.GetFullPath(file.Path).Split(Folder) is [_, .., var below] ? below : file.RelativePath;
            name = name.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? name[..^Extension.Length] : name;
            batch.Add(file.At(1), () =>
            {
                var snippet = batch
                    .Translate(
                        CommandLines.TrimEnd(
                            string.Join(
                                '\n',
                                lines.Where(line => !line.StartsWith('#')).SkipWhile(string.IsNullOrWhiteSpace)
                            )
                        ),
                        Name
                    )
                    .ToSnippet();
                var unknown = Template
                    .Parse(snippet.Command)
                    .Placeholders.SelectMany(placeholder => placeholder.Codecs)
                    .Select(codec => codec.Name)
                    .Except(BuiltInCodecs.All.Select(codec => codec.Name));
                unknown
                    .ToList()
                    .ForEach(codec =>
                        batch.Partly(
                            file.At(1),
                            $"it uses the codec '{codec}', which you will need to add under `codecs` in `snip config`"
                        )
                    );
                return snippet with
                {
                    Name = name,
                    Description = string.Join(
                        ' ',
                        lines
                            .Where(line => line.StartsWith('#'))
                            .Select(line => line.TrimStart('#').Trim())
                            .Where(line => line.Length > 0)
                    ),
                };
            });
        });
}
