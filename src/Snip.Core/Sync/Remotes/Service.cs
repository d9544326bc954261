namespace Snip.Core.Sync.Remotes;

/// <param name="Scope">What a token must be allowed.</param>
internal sealed record Service(
    string Name,
    string Api,
    string TokenVariable,
    string Scope,
    Func<string, (string Name, string Value)[]> Headers
)
{
    /// <summary>The header that asks for the version of the API that snip was written for.</summary>
    public (string Name, string Value)? Version { get; init; }
}
