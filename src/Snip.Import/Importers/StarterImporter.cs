using Snip.Core.Library;

namespace Snip.Import.Importers;

internal sealed class StarterImporter : IImporter
{
    public string Name => StarterSet.Name;

    public bool ClaimsName(string path) => false;

    public void Read(IReadOnlyList<SourceFile> files, ImportBatch batch)
    {
        foreach (var snippet in StarterSet.Read().Snippets)
        {
            batch.Add(new Origin(Name, 0), () => snippet);
        }
    }
}
