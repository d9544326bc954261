namespace Snip.Tests.Core.Secrets;

public sealed class SecretNamesTests
{
    [Theory]
    [InlineData("password", true)]
    [InlineData("GITHUB_TOKEN", true)]
    [InlineData("api-key", true)]
    [InlineData("dbPass", true)]
    [InlineData("compass", false)]
    [InlineData("token-file", false)]
    public void Secrets_are_known_by_their_names(string name, bool secret) =>
        Assert.Equal(secret, Fill.Prepare(new($"<{name}>")).Fields[0].Secret);
}
