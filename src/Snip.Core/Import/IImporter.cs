using Snip.Core.Settings;

namespace Snip.Core.Import;

public interface IImporter
{
    /// <summary>What `--from` calls it.</summary>
    string Name { get; }

    /// <summary>Where its snippets go unless told otherwise; null is the default collection.</summary>
    string? Collection => null;

    /// <summary>The files and folders where the tool keeps its library, whether or not they exist.</summary>
    IEnumerable<string> UsualPlaces(AppPaths paths) => [];

    /// <summary>Whether a file's name says that it is in this format.</summary>
    bool ClaimsName(string path);

    /// <summary>Whether the start of a file with no telling name does.</summary>
    bool ClaimsContent(string start) => false;

    /// <summary>Whether to take a file in a folder that is known to be in this format.</summary>
    bool TakesFromFolder(string path) => ClaimsName(path);

    /// <summary>Reads all of the format's files in one go, since some refer to each other.</summary>
    void Read(IReadOnlyList<SourceFile> files, ImportBatch batch);
}
