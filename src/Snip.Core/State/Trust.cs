using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Text;

namespace Snip.Core.State;

/// <summary>Which `from` and `default-from` commands, written by someone else, may run.</summary>
public sealed class Trust(Places places)
{
    private const string Pending = "pending";
    private const string Accepted = "accepted";

    private readonly StateFile commands = new(places, "commands", durable: true);
    private readonly StateFile projects = new(places, "projects", durable: true);

    /// <summary>
    /// Holds back the commands that an import or a sync brings into a file until the user accepts them.
    /// Call it before the file is written. A command that the file had before stays as it was, and the starter set's are snip's own.
    /// </summary>
    public void HoldBackNewCommands(CollectionDocument before, CollectionDocument after)
    {
        var arrived = after.ParamCommands.Except(before.ParamCommands).ToList();
        arrived = arrived.Count == 0 ? arrived : [.. arrived.Except(StarterSet.Read().ParamCommands)];
        if (arrived.Count > 0)
        {
            commands.Update(known =>
                known.Concat(
                    arrived.Except(known.Select(record => record[^1])).Select(command => new[] { Pending, command })
                )
            );
        }
    }

    public bool IsHeldBack(string command) =>
        commands.Read().Exists(record => record is [not Accepted, var held] && held == command);

    public void Accept(string command) =>
        commands.Update(known => known.Where(record => record[^1] != command).Append([Accepted, command]));

    public bool IsTrustedProject(string path, byte[] content) =>
        projects.Read().Find(record => record[0] == Files.RealPath(path)) is [_, var hash]
        && hash == Checksums.Sha256(content);

    public void TrustProject(string path, byte[] content)
    {
        var real = Files.RealPath(path);
        projects.Update(known => known.Where(record => record[0] != real).Append([real, Checksums.Sha256(content)]));
    }
}
