using Snip.Core.State;

namespace Snip.History.Learning;

/// <summary>A snippet that the user's history suggests.</summary>
/// <param name="Command">Its template.</param>
/// <param name="Uses">How many lines of the history it could have given.</param>
public sealed record Proposal(string Command, string Description, int Uses)
{
    /// <summary>A few of those lines, the latest first, with their secrets masked.</summary>
    public IReadOnlyList<string> Examples { get; init; } = [];

    /// <summary>What its placeholders have held, the latest first. No secret is among them.</summary>
    public IReadOnlyList<RememberedValue> Values { get; init; } = [];
}
