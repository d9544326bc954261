using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.State;

/// <summary>What others wrote that still waits for the user's consent, and which projects are trusted.</summary>
public sealed class Trust(AppPaths paths)
{
    private const string Pending = "pending";
    private const string Accepted = "accepted";

    // A `placed` record means that ImportedText knows where a pending command came in, so it is held back only there.
    // Without one, as after version 1.0, it is held back everywhere. Its empty middle field makes 1.0 skip it.
    private const string Placed = "placed";

    private readonly ImportedText imported = new(paths);
    private readonly StateFile commands = new(paths, "commands", durable: true);
    private readonly StateFile projects = new(paths, "projects", durable: true);

    /// <summary>
    /// Holds back the commands, defaults and the like that an import or a sync brings into files, until the user
    /// accepts them. Call it before the files are written, and once for all: each call rewrites a table.
    /// </summary>
    public void HoldBackNewCommands(
        IReadOnlyList<(string Path, CollectionDocument Before, CollectionDocument After)> files
    )
    {
        foreach (var file in files)
        {
            imported.Record(file.Path, file.Before, file.After);
        }

        var arrived = files
            .SelectMany(file => file.After.ParamCommands.Except(file.Before.ParamCommands))
            .Where(command => !StarterSet.Contributions.Contains(Contribution.Command(command)))
            .ToList();
        if (arrived.Count == 0)
        {
            return;
        }

        commands.Update(known =>
            known.Concat(
                arrived
                    .Except(known.Select(record => record[^1]))
                    .SelectMany(command => new string[][] { [Pending, command], [Placed, "", command] })
            )
        );
    }

    /// <summary>Whether the command waits anywhere in the library.</summary>
    internal bool IsHeldBack(string command) =>
        commands.Read().Exists(record => record is [not Accepted, var held] && held == command);

    /// <param name="snippet">The command of the snippet that has it, or null for the file's params.</param>
    public bool IsHeldBack(Contribution what, string path, string? snippet)
    {
        if (what.Kind != ContributionKind.Command)
        {
            return imported.Contains(what, path, snippet);
        }

        if (!IsHeldBack(what.Text))
        {
            return false;
        }

        var isPlaced = commands.Read().Exists(record => record is [Placed, _, var placed] && placed == what.Text);
        return !isPlaced || imported.Contains(what, path, snippet);
    }

    public void Accept(Contribution what)
    {
        if (what.Kind == ContributionKind.Command)
        {
            commands.Update(known => known.Where(record => record[^1] != what.Text).Append([Accepted, what.Text]));
        }
        else
        {
            imported.Forget(what);
        }
    }

    public bool IsTrustedProject(string path, byte[] content) =>
        projects.Read().Find(record => record[0] == Files.RealPath(path)) is [_, var hash]
        && hash == Checksums.Sha256(content);

    public void TrustProject(string path, byte[] content)
    {
        var real = Files.RealPath(path);
        projects.Update(known => known.Where(record => record[0] != real).Append([real, Checksums.Sha256(content)]));
    }
}
