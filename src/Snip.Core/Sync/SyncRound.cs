using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Core.Text;

namespace Snip.Core.Sync;

/// <summary>
/// One merge of what was fetched with the library as it is now. It runs under the library's lock, and never
/// waits for the network.
/// </summary>
/// <param name="otherFolders">The subfolders that belong to other connections.</param>
internal sealed class SyncRound(
    Places places,
    Connection connection,
    IReadOnlyList<string> otherFolders,
    IRemote remote,
    bool isUnseen
)
{
    private readonly string prefix = connection.Folder.Length > 0 ? connection.Folder + "/" : "";
    private readonly LibraryLayout layout = new(places with { Working = null }, []);

    public SyncMemory Memory { get; private set; } = SyncMemory.None;

    /// <summary>The merged text of each file that is uploaded.</summary>
    public Dictionary<string, string> MergedTexts { get; } = [];

    public Dictionary<string, string?> Uploads { get; } = [];

    public SyncReport Report { get; } = new(connection);

    /// <summary>Whether a path on the remote names a collection, and so one that stays inside the library.</summary>
    public bool IsCollection(string name) => layout.CanHold(prefix + name);

    public void Merge(Dictionary<string, byte[]> fetched, bool dryRun)
    {
        var memory = Recall(out var remoteIsBySnip);
        using var change = new LibraryChange(places);
        var files = ReadFiles(change, fetched, memory);
        var recent = new Removals(places).Since(memory.Time);
        var doubt = Doubt.Assess(files, recent, remoteIsBySnip);
        var remembered = new Dictionary<string, FileMemory>(memory.Files);
        var outcomes = new Dictionary<string, FileOutcome>();
        foreach (var file in files)
        {
            Attempt(() =>
            {
                var outcome = outcomes[file.Name] = Merge(file, doubt);
                remembered[file.Name] = outcome.Memory;
                Take(file, outcome, change, dryRun);
            });
        }

        if (files.Sum(file => file.PutBack) is > 0 and var count && !recent.SyncWasUndone)
        {
            var snippets = Spelling.Count(count, "snippet");
            Report.Remarks.Add(
                $"one side looked new or emptied, so {snippets} that it lacked came back; `snip rm` removes for good"
            );
        }

        DropMovedFolders(fetched, remembered);
        MakeRoom(fetched, outcomes);
        remote.Capacity.Check(fetched.Keys, Uploads);
        Memory = new SyncMemory(DateTime.UtcNow.Ticks, remote.History?.Revision ?? "", remembered);
        if (!dryRun)
        {
            // The library goes first: if snip dies between the two, an old ancestor can only keep too much.
            using var draft = Memory.Prepare(connection.StateFolder(places));
            change.Commit(UndoStep.Sync, isUnseen);
            draft.Commit();
        }
    }

    private SyncMemory Recall(out bool remoteIsBySnip)
    {
        var memory = SyncMemory.Load(connection.StateFolder(places));
        remoteIsBySnip = true;
        if (remote.History is not { } history)
        {
            return memory;
        }

        // A history that was rewritten or made anew says nothing about what was removed.
        memory =
            memory.Sent is { } sent && history.Contains(sent.Revision) ? sent
            : history.Contains(memory.Revision) ? memory
            : SyncMemory.None;
        remoteIsBySnip = memory.Revision.Length == 0 || history.IsAllBySnipSince(memory.Revision);
        return memory;
    }

    private List<FileSync> ReadFiles(LibraryChange change, Dictionary<string, byte[]> fetched, SyncMemory memory)
    {
        var current = new LibraryLayout(places with { Working = null }, []);
        if (current.Problems is [var problem, ..])
        {
            throw new SnipException($"{problem}; nothing was synced");
        }

        var local = current
            .Collections.Select(file => Path.GetRelativePath(places.Library, file.Path))
            .Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
            .Select(path => path[prefix.Length..]);
        var files = new List<FileSync>();
        foreach (
            var name in local.Union(fetched.Keys).Union(memory.Files.Keys).Where(Owns).Order(StringComparer.Ordinal)
        )
        {
            Attempt(() =>
            {
                var path = PathOf(name);
                var bytes = change.ReadBytes(path);
                if (bytes is null && Files.IsBehindBrokenLink(path))
                {
                    throw new SnipException($"{path} is behind a link that leads nowhere");
                }

                var theirs = fetched.GetValueOrDefault(name);
                var isUnknown = bytes is null && !memory.Files.ContainsKey(name) && name != "main.yaml";
                if (!(isUnknown && theirs is not null && !theirs.Contains((byte)0) && ForeignYaml.Is(theirs)))
                {
                    files.Add(
                        new FileSync(
                            name,
                            memory.Files.GetValueOrDefault(name),
                            (bytes, path),
                            (theirs, $"the remote's {name}")
                        )
                    );
                }
            });
        }

        return files;
    }

    // What the personal remote has from before a folder got a remote of its own would come back to the team with every new machine.
    private void DropMovedFolders(Dictionary<string, byte[]> fetched, Dictionary<string, FileMemory> remembered)
    {
        foreach (
            var name in fetched.Keys.Where(name =>
                !Owns(name) && remembered.GetValueOrDefault(name)?.Ancestor.Length > 0
            )
        )
        {
            Attempt(() =>
            {
                var file = new FileSync(name, remembered[name], (null, name), (fetched[name], $"the remote's {name}"));
                if (file.Remote.File.Text == file.Ancestor.File.Text)
                {
                    var outcome = Merge(file, new Doubt(false, false, []));
                    (Uploads[name], MergedTexts[name]) = (outcome.Upload, "");
                    Report.Went.Add(
                        new Transfer(Movement.Touched, "left to its own remote", Path.ChangeExtension(name, null))
                    );
                }
            });
        }
    }

    private FileOutcome Merge(FileSync file, Doubt doubt) =>
        remote.History is null ? file.MergeByLedger(doubt) : file.MergeByHistory(doubt);

    private void Take(FileSync file, FileOutcome outcome, LibraryChange change, bool dryRun)
    {
        var (text, collection) = (outcome.Merged.File.Text, Path.ChangeExtension(prefix + file.Name, null));
        if (text != file.Local.File.Text && !dryRun)
        {
            new Trust(places).HoldBackNewCommands(file.Local, outcome.Merged);
            var stored = file.LocalFile with
            {
                Text = text.Replace("\n", file.LocalFile.NewLine, StringComparison.Ordinal),
            };
            change.WriteBytes(PathOf(file.Name), text.Length == 0 ? null : stored.Storable().ToBytes());
        }

        if (outcome.RemoteChanges)
        {
            (Uploads[file.Name], MergedTexts[file.Name]) = (outcome.Upload, text);
        }

        Report.Came.AddRange(SyncReport.Compare(file.Local, outcome.Merged, collection));
        Report.Went.AddRange(SyncReport.Compare(file.Remote, outcome.Merged, collection));
        Report.Remarks.AddRange(outcome.Conflicts.Select(conflict => $"conflict in {collection}: {conflict}"));
    }

    // What is left of a deleted file is only its ledger, which gives way when room is short.
    private void MakeRoom(Dictionary<string, byte[]> fetched, Dictionary<string, FileOutcome> outcomes)
    {
        var deleted = outcomes
            .Where(outcome => outcome.Value.Merged.File.Text.Length == 0)
            .Select(outcome => outcome.Key);
        foreach (var name in deleted.TakeWhile(_ => remote.Capacity.Excess(fetched.Keys, Uploads) > 0))
        {
            (Uploads[name], MergedTexts[name]) = (null, "");
        }

        foreach (var name in Uploads.Keys.Where(name => Uploads[name] is null && !fetched.ContainsKey(name)).ToList())
        {
            Uploads.Remove(name);
        }
    }

    private bool Owns(string name) =>
        IsCollection(name)
        && !otherFolders.Any(folder => (prefix + name).StartsWith(folder + "/", StringComparison.Ordinal));

    private string PathOf(string name) => Path.Combine(places.Library, prefix + name);

    // A file that cannot be understood stays as it is on both sides, and the others go on.
    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (SnipException fault)
        {
            Report.Failures.Add($"{fault.Message} (this file was not synced)");
        }
    }
}
