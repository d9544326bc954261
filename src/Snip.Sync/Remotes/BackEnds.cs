using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Sync.Remotes;

/// <summary>Opens the back end for each kind of connection.</summary>
/// <param name="mayAsk">Someone is at the terminal, so git, ssh or the token command may ask for a password.</param>
/// <param name="onWaiting">Told why nothing happens for a while.</param>
public sealed class BackEnds(AppPaths paths, Config config, bool mayAsk, Action<string> onWaiting)
{
    public IRemote Open(Connection connection, Action<string> onCreated) =>
        connection.Kind switch
        {
            "git" => new GitRemote(
                connection.Address,
                new Git(Path.Combine(connection.StateFolder(paths), "clone.git"), connection.Address, mayAsk)
            ),
            "gist" => new GistRemote(Client(connection, GistRemote.Service), connection, onCreated),
            "gitlab" => new GitLabRemote(Client(connection, GitLabRemote.Service), connection, onCreated),
            _ => throw new SnipException(
                $"this snip does not know '{connection.Kind}' remotes; upgrade it, or connect again with `snip repo`"
            ),
        };

    /// <summary>Throws unless a token could be sent to this API.</summary>
    public static void CheckApi(string api) => ApiClient.BaseAddress(api);

    private ApiClient Client(Connection connection, Service service) =>
        new(
            service,
            ApiClient.BaseAddress(connection.Api.Length > 0 ? connection.Api : service.Api),
            Token(service),
            onWaiting
        );

    private string Token(Service service)
    {
        var token = (AppPaths.Variable(service.TokenVariable) ?? RunTokenCommand(service))?.Trim();
        if (string.IsNullOrEmpty(token))
        {
            throw new SnipException(
                $"there is no token; set {service.TokenVariable}, or `token-command` in `snip config`"
            );
        }

        if (token.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new SnipException(
                $"the token has spaces or odd characters in it; check {service.TokenVariable} or `token-command`"
            );
        }

        return token;
    }

    private string? RunTokenCommand(Service service)
    {
        if (config.TokenCommand is not { } command)
        {
            return null;
        }

        var run = new CapturedRun("/bin/sh", "-c", command, "token-command", service.Name.ToLowerInvariant())
        {
            MayUseTerminal = mayAsk,
            Timeout = TimeSpan.FromSeconds(30),
        }.Run();
        if (!run.Succeeded)
        {
            throw new SnipException($"the token-command failed (status {run.Status}); run it by hand to see why");
        }

        return run.Text.TrimStart().Split('\n')[0];
    }
}
