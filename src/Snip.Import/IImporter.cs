using Snip.Core.Settings;

namespace Snip.Import;

/// <summary>Reads one format. A new one also needs a row in <see cref="ImportSources.Importers"/>.</summary>
public interface IImporter
{
    /// <summary>What `--from` calls it.</summary>
    string Name { get; }

    /// <summary>Where its snippets go unless told otherwise; null is the default collection.</summary>
    string? Collection => null;

    /// <summary>Whether a bare `snip import` looks in its usual places. If not, it takes `--from`.</summary>
    bool IsDiscovered => true;

    /// <summary>Whether this is snip's own format, in which backups are kept.</summary>
    bool IsOwnFormat => false;

    /// <summary>The files and folders where the tool keeps its library, whether or not they exist.</summary>
    IEnumerable<string> UsualPlaces(AppPaths paths) => [];

    /// <summary>Whether a file's name suggests this format.</summary>
    bool ClaimsName(string path);

    /// <summary>Whether a file's start is in this format. Asked only if its name did not settle that.</summary>
    bool ClaimsContent(string start) => false;

    /// <summary>Whether the content bears a claim out. Names such as `*.toml` are shared with other programs.</summary>
    bool Confirms(SourceFile file) => true;

    /// <summary>Whether to take a file in a folder that is known to be in this format.</summary>
    bool TakesFromFolder(string path) => ClaimsName(path);

    /// <summary>Reads all of the format's files in one go, since some refer to each other.</summary>
    void Read(IReadOnlyList<SourceFile> files, ImportBatch batch);
}
