using System.Net;

namespace Snip.Sync.Remotes;

/// <summary>
/// The proxy variables, read as curl reads them. Only https leaves this machine, so http_proxy plays no part.
/// </summary>
/// <param name="variable">An environment variable's value; null where it is unset or empty.</param>
internal sealed class ProxySettings(Func<string, string?> variable) : IWebProxy
{
    private const int CurlDefaultPort = 1080;
    private static readonly string[] Names = ["https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"];

    /// <summary>The variable that names the proxy; null if none does.</summary>
    public string? Source => Array.Find(Names, name => variable(name) is not null);

    public ICredentials? Credentials
    {
        get
        {
            if (Address() is not { UserInfo.Length: > 0 } address)
            {
                return null;
            }

            var parts = Array.ConvertAll(address.UserInfo.Split(':', 2), Uri.UnescapeDataString);
            return new NetworkCredential(parts[0], parts.ElementAtOrDefault(1));
        }
        set => throw new NotSupportedException();
    }

    /// <summary>The user's no_proxy with this machine added, for git.</summary>
    public string ExceptionsWithLoopback =>
        Exceptions == "*" ? "*" : $"localhost,127.0.0.1,::1,127.0.0.0/8,{Exceptions}".TrimEnd(',');

    private string Exceptions => variable("no_proxy") ?? variable("NO_PROXY") ?? "";

    public bool IsBypassed(Uri host) => GetProxy(host) is null;

    public Uri? GetProxy(Uri destination)
    {
        if (IsExempt(destination))
        {
            return null;
        }

        if (Source is null)
        {
            return OperatingSystem.IsMacOS() ? SystemProxy(destination) : null;
        }

        var address = Address()
            ?? throw new SnipException($"{Source} is not a proxy's address; write it as http://HOST:PORT, or unset it");

        // Without the password, since .NET repeats the address in its errors. Its socks5 lets the proxy resolve names.
        var scheme = address.Scheme == "socks5h" ? "socks5" : address.Scheme;
        return new Uri($"{scheme}://{address.Host}:{address.Port}");
    }

    private static Uri? SystemProxy(Uri destination) =>
        HttpClient.DefaultProxy.IsBypassed(destination) ? null : HttpClient.DefaultProxy.GetProxy(destination);

    private static bool IsInDomain(string host, string domain) =>
        $".{host}".EndsWith($".{domain.Trim('.')}", StringComparison.OrdinalIgnoreCase);

    private static bool IsInNetwork(IPAddress address, string network)
    {
        if (network.Contains('/'))
        {
            return IPNetwork.TryParse(network, out var range) && range.Contains(address);
        }

        return IPAddress.TryParse(network, out var single) && single.Equals(address);
    }

    private bool IsExempt(Uri destination)
    {
        if (destination.IsLoopback || Exceptions == "*")
        {
            return true;
        }

        var host = destination.IdnHost.TrimEnd('.');
        var entries = Exceptions.Split([',', ' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (IPAddress.TryParse(host, out var address))
        {
            var plain = address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;
            return IPAddress.IsLoopback(plain) || entries.Any(entry => IsInNetwork(address, entry));
        }

        return entries.Append("localhost").Any(entry => IsInDomain(host, entry));
    }

    private Uri? Address()
    {
        if (Source is null)
        {
            return null;
        }

        var text = variable(Source)!.Trim().TrimEnd('/');
        text = text.Contains("://", StringComparison.Ordinal) ? text : $"http://{text}";
        if (
            !Uri.TryCreate(text, UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https" or "socks4" or "socks4a" or "socks5" or "socks5h")
            || address.Host.Length == 0
        )
        {
            return null;
        }

        var hasPort = !address.IsDefaultPort || text.EndsWith(":80", StringComparison.Ordinal);
        return hasPort || address.Scheme == "https" ? address : new UriBuilder(address) { Port = CurlDefaultPort }.Uri;
    }
}
