namespace Snip.Core.Sync.Remotes;

/// <param name="Scope">What a token must be allowed.</param>
internal sealed record Service(
    string Name,
    string Api,
    string TokenVariable,
    string Scope,
    Func<string, (string Name, string Value)[]> Headers
);
