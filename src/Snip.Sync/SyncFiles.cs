using Snip.Core.Library;
using Snip.Platform;
using Snip.Sync.Merging;

namespace Snip.Sync;

/// <summary>
/// Reads every file that a round has to merge. One that cannot be understood is reported and left out.
/// </summary>
internal sealed class SyncFiles(
    SyncScope scope,
    Dictionary<string, byte[]> fetched,
    SyncMemory memory,
    SyncReport report
)
{
    private readonly List<(string MainName, FileVersions File)> secondNames = [];

    public List<FileVersions> All { get; } = [];

    /// <summary>By a file's name, the remote's files whose names are only links to it here.</summary>
    public ILookup<string, FileVersions> SecondNames => secondNames.ToLookup(link => link.MainName, link => link.File);

    /// <summary>What the remote has from before its folder got a remote of its own, unchanged since.</summary>
    public List<FileVersions> HandedOver { get; } = [];

    /// <summary>The names of the files that a link in the library leads to.</summary>
    public HashSet<string> LinkTargets { get; } = [];

    public void Read(LibraryChange change)
    {
        // Known names come first, so that a new link does not take a file's name from it.
        var known = memory.Files.Where(file => file.Value.Ancestor.Length > 0).Select(file => file.Key);
        var names = known.Union(scope.LocalNames()).Union(fetched.Keys).Union(memory.Files.Keys).Where(scope.Owns);
        var mainNames = scope.MainNames(names);
        var links = mainNames.Where(pair => pair.Key != pair.Value).ToList();
        LinkTargets.UnionWith(links.Select(link => link.Value).OfType<string>());
        foreach (var name in mainNames.Values.OfType<string>().Distinct().Order(StringComparer.Ordinal))
        {
            report.AttemptFile(() => ReadFile(name, change));
        }

        foreach (var (name, mainName) in links.Where(link => fetched.ContainsKey(link.Key)))
        {
            report.AttemptFile(() => ReadSecondName(name, mainName));
        }

        foreach (var name in known.Where(name => !scope.Owns(name) && fetched.ContainsKey(name)))
        {
            report.AttemptFile(() => ReadHandedOver(name));
        }
    }

    private void ReadFile(string name, LibraryChange change)
    {
        var path = scope.PathOf(name);
        if (Files.IsBehindBrokenLink(path))
        {
            throw new SnipException($"{path} is behind a link that leads nowhere");
        }

        var local = change.ReadBytes(path);
        var remote = fetched.GetValueOrDefault(name);
        var isStranger = local is null && !memory.Files.ContainsKey(name) && name != LibraryLayout.DefaultFile;
        if (isStranger && remote is not null && !remote.Contains((byte)0) && ForeignYaml.Is(remote))
        {
            return;
        }

        All.Add(new FileVersions(scope, name, local, remote, memory));
    }

    private void ReadSecondName(string name, string? mainName)
    {
        if (mainName is null)
        {
            report.Remarks.Add($"{scope.PathOf(name)} is a link to a file of another remote, so it syncs only there");
            return;
        }

        secondNames.Add((mainName, RemoteOnly(name)));
    }

    private void ReadHandedOver(string name)
    {
        var file = RemoteOnly(name);
        if (file.Remote.File.Text == file.Ancestor.File.Text)
        {
            HandedOver.Add(file);
        }
    }

    private FileVersions RemoteOnly(string name) => new(scope, name, local: null, fetched[name], memory);
}
