using Snip.Core.Snippets;
using Snip.Import;

namespace Snip.Tests.Import;

/// <summary>A home to write files in, and the batch that they are read into.</summary>
public abstract class ImportFixture : IDisposable
{
    protected ImportFixture() => Batch = new ImportBatch(Home.Paths);

    private protected Home Home { get; } = new();

    protected ImportBatch Batch { get; }

    protected IEnumerable<string> Notes => Batch.Notes.Select(note => note.Message.Replace(Home.Folder + "/", ""));

    public void Dispose()
    {
        Home.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Reads a file or folder, after writing the text if there is one. Gives all read so far.</summary>
    protected List<Snippet> Read(string name, string? text = null)
    {
        var path = text is null ? Home.At(name) : Home.Write(name, text);
        foreach (var (importer, files) in ImportSources.At([path], format: null))
        {
            Batch.Collection = importer.Collection;
            importer.Read(files, Batch);
        }

        return Batch.Snippets.ConvertAll(imported => imported.Snippet);
    }
}
