namespace Snip.Core.Library;

public enum CollectionKind
{
    Project,
    Library,
    Included,

    /// <summary>In no file: the starter set, or a history to choose from.</summary>
    Unsaved,
}

/// <param name="Name">Its path below the library folder, without the extension.</param>
public sealed record CollectionFile(string Name, string Path, CollectionKind Kind);
