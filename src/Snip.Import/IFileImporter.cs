namespace Snip.Import;

/// <summary>A format whose files each stand by themselves.</summary>
internal interface IFileImporter : IImporter
{
    void ReadFile(SourceFile file, ImportBatch batch);

    void IImporter.Read(IReadOnlyList<SourceFile> files, ImportBatch batch) =>
        batch.Each(files, file => ReadFile(file, batch));
}
