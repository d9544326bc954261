using Snip.Core.Yaml;

namespace Snip.Core.Merging;

/// <summary>The numbers go into fingerprints, so they never change.</summary>
public enum MergeItemKind
{
    Snippet = 0,

    /// <summary>A key beside `snippets`, or one of the file's params.</summary>
    Setting = 1,
    Comment = 2,
}

/// <summary>One thing in a collection file that is merged by itself.</summary>
/// <param name="Name">A setting's key, or a comment's text.</param>
/// <param name="Position">A snippet's index, or a comment's offset.</param>
public sealed record MergeItem(MergeItemKind Kind, string Name, YamlNode? Node, int Position)
{
    /// <summary>
    /// The same for the same content, however it is written. Remotes keep these, so how it is made must not change.
    /// </summary>
    public long Fingerprint { get; init; }

    public bool IsSnippet => Kind == MergeItemKind.Snippet;

    public bool IsComment => Kind == MergeItemKind.Comment;

    /// <summary>The text under one of a snippet's keys; null if there is none or it is empty.</summary>
    public string? Text(string key) =>
        (((YamlMap)Node!)[key] as YamlScalar)?.Value is { Length: > 0 } text ? text : null;
}
