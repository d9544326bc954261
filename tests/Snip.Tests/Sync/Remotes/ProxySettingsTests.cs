using Snip.Sync.Remotes;

namespace Snip.Tests.Sync.Remotes;

/// <summary>Which proxy a request would take. Nothing is sent.</summary>
public sealed class ProxySettingsTests
{
    [Theory]
    [InlineData("*", "api.example.com", true)]
    [InlineData("example.com", "api.example.com", true)]
    [InlineData("a.test, .EXAMPLE.com.", "example.com", true)]
    [InlineData("ample.com", "example.com", false)]
    [InlineData("*.example.com", "api.example.com", false)]
    [InlineData("192.0.2.0/24", "192.0.2.7", true)]
    [InlineData("192.0.2.1/24", "192.0.2.7", true)]
    [InlineData("192.0.2.0/30", "192.0.2.7", false)]
    [InlineData("2.7", "192.0.2.7", false)]
    [InlineData("2001:db8::1", "[2001:db8::1]:8443", true)]
    [InlineData("other.test", "localhost:8443", true)]
    [InlineData("other.test", "gitlab.localhost", true)]
    [InlineData("other.test", "127.8.9.1", true)]
    [InlineData("other.test", "[::1]", true)]
    public void No_proxy_works_as_in_curl_and_loopback_is_always_in_it(string list, string host, bool direct) =>
        Assert.Equal(direct, With("https_proxy=proxy.test", $"NO_PROXY={list}").IsBypassed(new Uri($"https://{host}")));

    [Theory]
    [InlineData(null, "http_proxy=a.test:1")]
    [InlineData("http://a.test:1080/", "HTTPS_PROXY=a.test")]
    [InlineData("http://a.test/", "https_proxy=http://a.test:80/", "HTTPS_PROXY=b.test:2", "all_proxy=c.test:3")]
    [InlineData("socks5://c.test:3/", "ALL_PROXY=socks5h://me:secret@c.test:3")]
    [InlineData("https://a.test/", "https_proxy=https://a.test", "no_proxy=b.test", "NO_PROXY=*")]
    public void The_variables_rank_as_in_curl(string? proxy, params string[] variables) =>
        Assert.Equal(proxy, With(variables).GetProxy(new Uri("https://example.com"))?.ToString());

    private static ProxySettings With(params string[] variables) =>
        new(variables.Select(line => line.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]).GetValueOrDefault);
}
