using Snip.Core.Documents;

namespace Snip.Sync.Merging;

/// <summary>What merging one file has decided.</summary>
/// <param name="Merged">What both sides are to have; an empty text is no file.</param>
/// <param name="Memory">What to remember of the file until the upload has arrived.</param>
internal sealed record FileOutcome(CollectionDocument Merged, IReadOnlyList<string> Conflicts, FileMemory Memory)
{
    /// <summary>Null where the remote is up to date.</summary>
    public Upload? Upload { get; init; }

    /// <summary>How many snippets go up again because the remote seemed to have lost them.</summary>
    public int SentAgain { get; init; }
}

/// <param name="Text">What the remote is to store; null deletes its file.</param>
/// <param name="Arrived">What to remember of the file once the remote has that.</param>
internal sealed record Upload(string? Text, FileMemory Arrived);
