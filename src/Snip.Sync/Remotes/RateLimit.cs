using System.Net;

namespace Snip.Sync.Remotes;

internal static class RateLimit
{
    // A larger number is no time in seconds, and may be more than a date can hold.
    private const long LatestResetTime = 1L << 33;

    /// <summary>How long an answer asks to be left alone; null where it is not about a rate limit.</summary>
    public static TimeSpan? Pause(HttpResponseMessage response, string message)
    {
        string? Header(string name) =>
            response.Headers.TryGetValues(name, out var values) ? values.FirstOrDefault() : null;

        if (
            response.StatusCode
            is not (HttpStatusCode.Forbidden or HttpStatusCode.TooManyRequests or HttpStatusCode.ServiceUnavailable)
        )
        {
            return null;
        }

        if (response.Headers.RetryAfter is { } after)
        {
            return after.Delta ?? after.Date - DateTimeOffset.UtcNow;
        }

        // The reset time is that of the hourly quota, which says nothing while some of it is left.
        var remaining = Header("x-ratelimit-remaining");
        var exhausted = remaining == "0" || response.StatusCode == HttpStatusCode.TooManyRequests;
        var reset = long.TryParse(Header("x-ratelimit-reset") ?? Header("RateLimit-Reset"), out var epoch) ? epoch : 0;
        if (exhausted && remaining is null or "0" && reset is > 0 and < LatestResetTime)
        {
            return DateTimeOffset.FromUnixTimeSeconds(reset + 1) - DateTimeOffset.UtcNow;
        }

        return exhausted || message.Contains("rate limit", StringComparison.OrdinalIgnoreCase)
            ? TimeSpan.FromMinutes(1)
            : null;
    }
}
