using Snip.Core.Library;
using Snip.Core.Library.Merging;
using Snip.Core.Platform;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Core.Yaml;

namespace Snip.Core.Sync;

/// <summary>One merge of what was fetched with the library as it is now. It runs under the library's lock, and never waits for the network.</summary>
/// <param name="otherFolders">The subfolders that belong to other connections.</param>
internal sealed class SyncRound(Places places, Connection connection, IReadOnlyList<string> otherFolders, IRemote remote)
{
    private readonly string prefix = connection.Folder.Length > 0 ? connection.Folder + "/" : "";
    private readonly LibraryLayout layout = new(places with { Working = null }, []);

    public SyncMemory Memory { get; private set; } = SyncMemory.None;

    /// <summary>The merged text of each file that is uploaded.</summary>
    public Dictionary<string, string> MergedTexts { get; } = [];

    public Dictionary<string, string?> Uploads { get; } = [];

    public SyncReport Report { get; } = new(connection);

    /// <summary>Whether a path on the remote is a collection of this connection's, and so one that stays inside the library.</summary>
    public bool Owns(string name) =>
        layout.CanHold(prefix + name) && !otherFolders.Any(folder => (prefix + name).StartsWith(folder + "/", StringComparison.Ordinal));

    public void Merge(Dictionary<string, byte[]> fetched, bool dryRun)
    {
        var memory = Recall(out var remoteIsBySnip);
        using var change = new LibraryChange(places);
        var files = ReadFiles(change, fetched, memory);
        var afresh = IsAfresh(files, memory, remoteIsBySnip);
        var remembered = new Dictionary<string, FileMemory>(memory.Files);
        var outcomes = new Dictionary<string, FileOutcome>();
        foreach (var file in files)
        {
            Attempt(() =>
            {
                var outcome = outcomes[file.Name] = remote.History is null ? file.MergeByLedger(afresh) : file.MergeByHistory(afresh);
                remembered[file.Name] = outcome.Memory;
                Take(file, outcome, change, dryRun);
            });
        }

        CheckCapacity(fetched, outcomes);
        Memory = new SyncMemory(DateTime.UtcNow.Ticks, remote.History?.Revision ?? "", remembered);
        if (!dryRun)
        {
            // The library goes first: if snip dies between the two, an old ancestor can only keep too much.
            using var draft = Memory.Prepare(connection.StateFolder(places));
            change.Commit(UndoStep.Sync);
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
        foreach (var name in local.Union(fetched.Keys).Union(memory.Files.Keys).Where(Owns).Order(StringComparer.Ordinal))
        {
            Attempt(() =>
            {
                var path = PathOf(name);
                var bytes = change.ReadBytes(path);
                if (bytes is null && Files.IsBehindBrokenLink(path))
                {
                    throw new SnipException($"{path} is behind a link that leads nowhere");
                }

                // A repository may hold other YAML, such as a site's settings.
                var file = new FileSync(
                    name,
                    memory.Files.GetValueOrDefault(name),
                    (bytes, path),
                    (fetched.GetValueOrDefault(name), $"the remote's {name}")
                );
                var isForeign =
                    bytes is null
                    && !memory.Files.ContainsKey(name)
                    && file.Remote.Root is YamlMap map
                    && map["snippets"] is null
                    && map["params"] is null;
                files.AddRange(isForeign ? [] : [file]);
            });
        }

        return files;
    }

    // A side that has none of the last synced snippets is a new or a lost one, unless snip itself was told to remove them.
    private bool IsAfresh(List<FileSync> files, SyncMemory memory, bool remoteIsBySnip)
    {
        var removals = new Removals(places);
        var before = files.SelectMany(file => file.Ancestor.Snippets).ToList();
        bool HasLostAll(Func<FileSync, CollectionDocument> side) =>
            before.Count > 0
            && !before
                .Select(snippet => snippet.Command)
                .ToHashSet()
                .Overlaps(files.SelectMany(file => side(file).Snippets).Select(snippet => snippet.Command))
            && files.TrueForAll(file =>
                SnippetIdentity.Trace(CollectionContents.SnippetsOf(side(file)), CollectionContents.SnippetsOf(file.Ancestor)).Count == 0
            );

        var lost =
            HasLostAll(file => file.Local) && !removals.IncludesAny(before, memory.Time) ? "this library"
            : !remoteIsBySnip && HasLostAll(file => file.Remote) ? "the remote"
            : null;
        if (lost is not null)
        {
            Report.Remarks.Add(
                $"{lost} had none of the snippets of the last sync, so they are put back; `snip rm` removes snippets for good"
            );
        }

        return lost is not null || (memory.Time > 0 && removals.SyncWasUndone(memory.Time));
    }

    private void Take(FileSync file, FileOutcome outcome, LibraryChange change, bool dryRun)
    {
        var (text, collection) = (outcome.Merged.File.Text, Path.ChangeExtension(prefix + file.Name, null));
        if (text != file.Local.File.Text && !dryRun)
        {
            new Trust(places).HoldBackNewCommands(file.Local, outcome.Merged);
            var stored = file.LocalFile with { Text = text.Replace("\n", file.LocalFile.NewLine, StringComparison.Ordinal) };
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

    private void CheckCapacity(Dictionary<string, byte[]> fetched, Dictionary<string, FileOutcome> outcomes)
    {
        // What is left of a deleted file is only its ledger, which gives way when room is short.
        int Count() => fetched.Keys.Union(Uploads.Keys).Count(name => Uploads.GetValueOrDefault(name, "") is not null);
        foreach (
            var name in outcomes
                .Where(outcome => outcome.Value.Merged.File.Text.Length == 0)
                .Select(outcome => outcome.Key)
                .TakeWhile(_ => Count() > remote.Capacity.Files)
        )
        {
            (Uploads[name], MergedTexts[name]) = (null, "");
        }

        Uploads
            .Where(upload => upload.Value is null && !fetched.ContainsKey(upload.Key))
            .ToList()
            .ForEach(upload => Uploads.Remove(upload.Key));
        if (Count() > remote.Capacity.Files)
        {
            throw new SnipException(
                $"it holds at most {remote.Capacity.Files} files, and there are {Count()} collections; join some, or sync with git. Nothing was synced"
            );
        }

        if (
            Uploads.FirstOrDefault(upload => System.Text.Encoding.UTF8.GetByteCount(upload.Value ?? "") > remote.Capacity.FileBytes).Key is
            { } large
        )
        {
            throw new SnipException(
                $"{large} is over its limit of {remote.Capacity.FileBytes / 1_000_000} MB for a file; split it, or sync with git. Nothing was synced"
            );
        }
    }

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
