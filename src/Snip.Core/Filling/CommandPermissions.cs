using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Core.Filling;

public enum Clearance
{
    Granted,
    NeedsTrust,
    NeedsAcceptance,
}

/// <summary>Decides whether a `from` or `default-from` command of one collection's snippet may run.</summary>
public sealed class CommandPermissions(Places places, Config config, CollectionFile? collection)
{
    private readonly Trust trust = new(places);
    private readonly Dictionary<string, Clearance> decided = [];

    public Clearance For(string command) =>
        decided.TryGetValue(command, out var permission) ? permission : decided[command] = Decide(command);

    public void Accept(string command)
    {
        trust.Accept(command);
        decided.Remove(command);
    }

    private Clearance Decide(string command)
    {
        if (config.Params.Values.SelectMany(param => param.Commands).Contains(command))
        {
            return Clearance.Granted;
        }

        if (collection is { Kind: CollectionKind.Project, Path: var path })
        {
            // The command was read earlier, so it must be in the very content that is trusted.
            var content = Files.Read(path);
            return
                trust.IsTrustedProject(path, content)
                && CollectionDocument.Parse(content, path).ParamCommands.Contains(command)
                ? Clearance.Granted
                : Clearance.NeedsTrust;
        }

        return trust.IsHeldBack(command) ? Clearance.NeedsAcceptance : Clearance.Granted;
    }
}
