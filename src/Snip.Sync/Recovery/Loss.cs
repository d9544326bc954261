using Snip.Core.Merging;

namespace Snip.Sync.Recovery;

/// <summary>Something that a file had at the last sync and lacks now, though snip was not told to remove it.</summary>
/// <param name="Lost">The snippet, setting or comment as the last sync left it.</param>
/// <param name="Leftover">An older or cut-off version that stands in its place, if there is one.</param>
internal sealed record Loss(MergeItem Lost, MergeItem? Leftover = null);

/// <summary>A loss as the user is told of it.</summary>
/// <param name="Reference">What `snip rm` takes for it; null unless it is a snippet that is gone altogether.</param>
public sealed record LossNotice(string Collection, string Title, string? Reference, long Fingerprint);
