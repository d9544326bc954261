using Snip.History.Learning;

namespace Snip.Screens.Saving;

/// <summary>What is being found out about a line in the background. The save form never waits for it.</summary>
internal sealed record SaveHints(Task<string>? Description = null, Task<VaryingWords>? Varying = null)
{
    public Task<List<string>>? Tags { get; init; }

    public IReadOnlyList<string> Collections { get; init; } = [];

    public string? ReadyDescription => Description is { IsCompletedSuccessfully: true } ? Description.Result : null;

    public IReadOnlyList<string> ReadyTags => Tags is { IsCompletedSuccessfully: true } ? Tags.Result : [];

    public VaryingWords? ReadyVarying => Varying is { IsCompletedSuccessfully: true } ? Varying.Result : null;
}
