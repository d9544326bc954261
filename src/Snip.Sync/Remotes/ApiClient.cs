using System.Net;
using System.Net.Http.Headers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Snip.Platform.Text;

namespace Snip.Sync.Remotes;

/// <summary>Requests to one service. The token goes to the configured host and to no other.</summary>
internal sealed class ApiClient(Service service, Uri api, string token, Action<string> onWaiting)
{
    private const int MostTries = 4;
    private const int LongestReason = 800;
    private const int MostSecondsShown = 120;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan BetweenWrites = TimeSpan.FromSeconds(1);

    private DateTime lastWrite;
    private (string Name, string Value)? version = service.Version;

    public static Uri BaseAddress(string api)
    {
        if (
            !Uri.TryCreate(api.TrimEnd('/') + "/", UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https")
            || address.UserInfo.Length > 0
        )
        {
            throw new UsageException(
                "--api needs a web address with no name or password in it, such as https://gitlab.example.com/api/v4"
            );
        }

        if (!IsSafe(address))
        {
            var secure = $"https://{address.Authority}{address.AbsolutePath.TrimEnd('/')}";
            throw new UsageException($"a token is sent only over https; use {secure}");
        }

        return address;
    }

    public byte[] Get(string address) => Send(HttpMethod.Get, address, null);

    public JsonElement GetJson(string address) => Json(Get(address));

    public JsonElement Write(HttpMethod method, string address, JsonObject body)
    {
        // GitHub asks for a second between writes; a server on this machine does not.
        if (!api.IsLoopback && lastWrite + BetweenWrites - DateTime.UtcNow is { Ticks: > 0 } rest)
        {
            Thread.Sleep(rest);
        }

        var options = new JsonSerializerOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        var answer = Send(method, address, body.ToJsonString(options));
        lastWrite = DateTime.UtcNow;
        return Json(answer);
    }

    public SnipException Unexpected() =>
        new(
            $"{api.Authority} did not answer as {service.Name}'s API does; "
                + "check --api, and whether a proxy or a login page is in the way"
        );

    private static bool IsSafe(Uri address) =>
        address.Scheme == "https" || (address.Scheme == "http" && address.IsLoopback);

    private static Uri? RedirectTarget(HttpResponseMessage response) =>
        response.StatusCode is >= HttpStatusCode.MovedPermanently and <= HttpStatusCode.PermanentRedirect
            ? response.Headers.Location
            : null;

    private static bool RefusesVersion(HttpResponseMessage response, string message) =>
        response.StatusCode == HttpStatusCode.Gone
        || (
            response.StatusCode == HttpStatusCode.BadRequest
            && message.Contains("version", StringComparison.OrdinalIgnoreCase)
        );

    private JsonElement Json(byte[] bytes)
    {
        try
        {
            return JsonDocument.Parse(bytes).RootElement is { ValueKind: JsonValueKind.Object } root
                ? root
                : throw Unexpected();
        }
        catch (JsonException)
        {
            throw Unexpected();
        }
    }

    private byte[] Send(HttpMethod method, string address, string? body)
    {
        var target = Uri.TryCreate(api, address, out var resolved) ? resolved : throw Unexpected();
        for (var tries = 1; ; tries++)
        {
            using var request = Request(method, target, body);
            using var response = HttpTransport.Send(request, body?.Length ?? 0, Redact, out var content);
            if (response.IsSuccessStatusCode)
            {
                return content;
            }

            var message = Message(content);
            if (method == HttpMethod.Get && tries < MostTries && RedirectTarget(response) is { } moved)
            {
                target = new Uri(target, moved);
            }
            else if (version is not null && RefusesVersion(response, message))
            {
                // Asked for no version, the service answers in one that it still has.
                version = null;
            }
            else if (RateLimit.Pause(response, message) is { } wait)
            {
                WaitOutRateLimit(wait, tries);
            }
            else
            {
                throw new SnipException(service.ExplainRefusal((int)response.StatusCode, message));
            }
        }
    }

    private void WaitOutRateLimit(TimeSpan wait, int tries)
    {
        var seconds = Math.Max(1, Math.Ceiling(wait.TotalSeconds));
        if (wait > LongestWait || tries >= MostTries)
        {
            var pause = seconds > MostSecondsShown ? $"{Math.Ceiling(seconds / 60)} minutes" : $"{seconds} seconds";
            throw new SnipException($"{service.Name}'s rate limit is reached; run `snip sync` again in {pause}");
        }

        onWaiting($"{service.Name}'s rate limit asks for a pause of {seconds} s");
        Thread.Sleep(TimeSpan.FromSeconds(seconds));
    }

    private HttpRequestMessage Request(HttpMethod method, Uri target, string? body)
    {
        if (!IsSafe(target))
        {
            throw new SnipException(
                $"{service.Name} pointed to {target.Scheme}://{target.Authority}, which is not https; "
                    + "snip does not follow that"
            );
        }

        var request = new HttpRequestMessage(method, target);
        request.Headers.Add("User-Agent", "snip");
        if (body is not null)
        {
            request.Content = new StringContent(body, new MediaTypeHeaderValue("application/json"));
        }

        // A link or a redirect to another host does not get the token.
        if (target.Scheme != api.Scheme || target.Authority != api.Authority)
        {
            return request;
        }

        foreach (var header in service.Headers(token))
        {
            request.Headers.TryAddWithoutValidation(header.Name, header.Value);
        }

        if (version is var (name, value))
        {
            request.Headers.Add(name, value);
        }

        return request;
    }

    // The service's own words with a comma before them, or nothing.
    private string Message(byte[] content)
    {
        var text = ServiceReasons.Of(content);
        return text.Length == 0 ? "" : ", " + MessageText.Excerpt(Redact(text).ReplaceLineEndings(" "), LongestReason);
    }

    // A server may repeat what it was sent.
    private string Redact(string text) => text.Replace(token, "…", StringComparison.Ordinal);
}
