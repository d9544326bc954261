using Snip.Core.Settings;

namespace Snip.Sync.Remotes;

/// <summary>Sends one request, through the user's proxy if there is one. It follows no redirect.</summary>
internal static class HttpTransport
{
    private const int UsualSeconds = 30;

    // A large upload gets a second more for each so many characters.
    private const int CharactersPerExtraSecond = 100_000;

    private static readonly ProxySettings Proxies = new(AppPaths.Variable);
    private static readonly HttpClient Http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            Proxy = Proxies,
            ConnectTimeout = TimeSpan.FromSeconds(15),
        }
    )
    {
        Timeout = Timeout.InfiniteTimeSpan,
        MaxResponseContentBufferSize = Limits.FileBytes,
    };

    /// <param name="redact">Takes secrets out of an error's text.</param>
    public static HttpResponseMessage Send(
        HttpRequestMessage request,
        int bodyLength,
        Func<string, string> redact,
        out byte[] content
    )
    {
        var route = RouteTo(request.RequestUri!);
        var timeLimit = TimeSpan.FromSeconds(UsualSeconds + (bodyLength / CharactersPerExtraSecond));
        using var deadline = new CancellationTokenSource(timeLimit);
        try
        {
            var response = Http.SendAsync(request, deadline.Token).GetAwaiter().GetResult();
            content = response.Content.ReadAsByteArrayAsync(deadline.Token).GetAwaiter().GetResult();
            return response;
        }
        catch (Exception failure) when (failure is HttpRequestException or OperationCanceledException or IOException)
        {
            var cause =
                failure is OperationCanceledException
                    ? "it timed out"
                    : redact(failure.GetBaseException().Message).TrimEnd('.');
            throw new SnipException($"cannot reach {route} ({cause}); check the network, then try again", failure);
        }
    }

    private static string RouteTo(Uri target)
    {
        if (Proxies.GetProxy(target) is not { } proxy)
        {
            return target.Authority;
        }

        return $"{target.Authority} through the proxy {proxy.Authority} in {Proxies.Source ?? "the system's settings"}";
    }
}
