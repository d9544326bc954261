namespace Snip.Sync.Remotes;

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

    /// <summary>What a status means here, and what the user can do about it.</summary>
    /// <param name="message">The service's own words with a comma before them, or nothing.</param>
    public string ExplainRefusal(int status, string message) =>
        status switch
        {
            401 => $"{Name} refused the token (401{message}); put a valid one in {TokenVariable} or `token-command`",
            403 => $"{Name} denied access (403{message}); the token in {TokenVariable} needs the {Scope} scope",
            404 => $"{Name} does not find it (404{message}); "
                + $"check the id, that it is yours, and that the token has the {Scope} scope",
            410 => $"{Name} no longer offers this (410{message}); check the id, or upgrade snip",
            >= 500 => $"{Name} is in trouble ({status}{message}); try again later",
            _ => $"{Name} refused the request ({status}{message}); if another machine was syncing too, try again",
        };
}
