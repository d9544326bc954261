using Snip.History.Learning;

namespace Snip.Screens.Saving;

/// <summary>What is being found out about a line in the background. The save form never waits for either.</summary>
internal sealed record SaveHints(Task<string>? Description = null, Task<VaryingWords>? Varying = null)
{
    public string? ReadyDescription => Description is { IsCompletedSuccessfully: true } ? Description.Result : null;

    public VaryingWords? ReadyVarying => Varying is { IsCompletedSuccessfully: true } ? Varying.Result : null;
}
