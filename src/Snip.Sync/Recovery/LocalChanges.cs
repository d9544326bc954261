using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform;
using Snip.Sync.Merging;

namespace Snip.Sync.Recovery;

/// <summary>
/// What has happened to this machine's copy of one file since the last sync, other than through snip.
/// </summary>
internal sealed class LocalChanges
{
    // File times come from a coarser clock than ours.
    private static readonly TimeSpan ClockSlack = TimeSpan.FromMilliseconds(25);

    private readonly AppPaths paths;
    private readonly FileVersions file;
    private readonly RemovalRecord removals;
    private readonly List<MergeItem> before = [];
    private readonly List<MergeItem> now = [];
    private readonly Dictionary<MergeItem, MergeItem> origins = [];

    public LocalChanges(FileVersions file, RemovalRecord removals, AppPaths paths)
    {
        this.paths = paths;
        this.file = file;
        this.removals = removals;
        if (file.LastLocal.File.Text == file.Local.File.Text)
        {
            Survivors = [.. file.Timeline.Arrivals.Values.Where(arrival => arrival.DatesABackup)];
            return;
        }

        before = CollectionContents.Of(file.LastLocal);
        now = CollectionContents.Of(file.Local);
        origins = MergeItemOrigins.Find(now, before);
        TraceBareSnippets();
        Survivors = [.. origins.Values.Select(ArrivalOf).Where(arrival => arrival.DatesABackup)];
    }

    /// <summary>When each thing arrived that the file still has, where that is known.</summary>
    public List<Arrival> Survivors { get; }

    /// <summary>The fingerprints of what is new in the file, which may have been moved here from another.</summary>
    public IEnumerable<long> Added => now.Where(item => !origins.ContainsKey(item)).Select(item => item.Fingerprint);

    public bool SyncWasUndone => removals.SyncWasUndone(file.Timeline.Time);

    /// <summary>Whether the file is plainly an old or a new one, and not the last sync's file with edits.</summary>
    public bool IsAnotherFile =>
        before.Count > 0
        && (
            file.IsBlankHere
            || SyncWasUndone
            || removals.WasStartedAnew(file.Path, file.Timeline.Time)
            || IsOlderThanLastSync
            || IsInAnotherFolder
            || FormerVersions().Any()
            || UndoJournal.HasSeen(paths, file.Path, file.StoredLocal.ToBytes(), before: LastSync)
        );

    /// <summary>Whether the library's folder was made anew since the last sync, as a restore often does.</summary>
    public bool IsInAnotherFolder => FileOrigin.Of(paths.Library)?.Born > LastSync;

    private DateTime LastSync => new(file.Timeline.Time);

    // Most backup programs restore a file's time as well.
    private bool IsOlderThanLastSync =>
        FileStamp.Of(file.Path) is { } stamp
        && DateTime.UnixEpoch.AddTicks(stamp.Modified / TimeSpan.NanosecondsPerTick) + ClockSlack < LastSync;

    public Arrival ArrivalOf(MergeItem item) => file.Timeline.Arrivals.GetValueOrDefault(item.Fingerprint);

    /// <summary>What is gone altogether.</summary>
    public List<MergeItem> Missing()
    {
        var present = origins.Values.Select(item => item.Fingerprint).ToHashSet();
        return before.FindAll(item => !present.Contains(item.Fingerprint) && !WasRemovedBySnip(item));
    }

    /// <summary>The position of the last of the old snippets that the file still has, or -1.</summary>
    public int LastSurvivingPosition() =>
        origins.Values.Where(item => item.IsSnippet).Select(item => item.Position).DefaultIfEmpty(-1).Max();

    /// <summary>What is still there, but in an older or a cut-off version.</summary>
    public List<Loss> Setbacks()
    {
        // Undoing a sync is how the user asks for the older versions.
        if (before.Count == 0 || SyncWasUndone)
        {
            return [];
        }

        var setbacks = new List<Loss>();
        var former = FormerVersions().Select(item => item.Fingerprint).ToHashSet();
        var isOlder = IsOlderThanLastSync;
        foreach (var (current, origin) in origins)
        {
            if (current.Fingerprint == origin.Fingerprint || WasReplacedBySnip(origin))
            {
                continue;
            }

            if (former.Contains(current.Fingerprint))
            {
                setbacks.Add(new Loss(origin, current));
            }
            else if (isOlder)
            {
                // No sync has seen this version, so it is kept beside the newer one.
                setbacks.Add(new Loss(origin));
            }
        }

        if (CutOffSnippet() is { } cut)
        {
            setbacks.RemoveAll(setback => setback.Lost == cut.Lost);
            setbacks.Add(cut);
        }

        return setbacks;
    }

    private static string TextOf(CollectionDocument document, MergeItem snippet) =>
        document.Item(snippet.Position).Lines?.TrimEnd() ?? "";

    private static bool IsBare(MergeItem item) =>
        item.IsSnippet && (item.Text("name") ?? item.Text("description") ?? item.Text("created")) is null;

    private static bool AreAlike(MergeItem left, MergeItem right)
    {
        var leftWords = left.Text("command")!.Split(' ');
        var rightWords = right.Text("command")!.Split(' ');
        var shared = leftWords.Intersect(rightWords).Count();
        return shared == Math.Min(leftWords.Length, rightWords.Length)
            || shared * 2 > Math.Max(leftWords.Length, rightWords.Length);
    }

    // A snippet that is only a command has nothing else to be known by, but a like one in its place is an edit of it.
    private void TraceBareSnippets()
    {
        var traced = origins.Values.ToHashSet();
        var missing = before.Where(item => IsBare(item) && !traced.Contains(item)).ToDictionary(item => item.Position);
        var oldPosition = -1;
        foreach (var item in now.Where(item => item.IsSnippet))
        {
            oldPosition = origins.TryGetValue(item, out var origin) ? origin.Position : oldPosition + 1;
            if (origin is null && missing.TryGetValue(oldPosition, out var old) && AreAlike(old, item))
            {
                origins[item] = old;
                missing.Remove(oldPosition);
            }
        }
    }

    private IEnumerable<MergeItem> FormerVersions()
    {
        var former = file.Timeline.Former.ToHashSet();
        return now.Where(item => !item.IsComment && former.Contains(item.Fingerprint));
    }

    private bool WasReplacedBySnip(MergeItem item) => removals.WasReplaced(item.Fingerprint, file.Timeline.Time);

    private bool WasRemovedBySnip(MergeItem item) =>
        WasReplacedBySnip(item)
        || (item.IsSnippet && removals.WasRemoved(file.LastLocal.Snippets[item.Position].Id, file.Timeline.Time));

    // Where a file breaks off in the middle of a snippet, the start of that snippet would pass for an edit.
    private Loss? CutOffSnippet()
    {
        var unchanged = now.Select(item => item.Fingerprint).ToHashSet();
        var lastWhole = before.FindLastIndex(item => item.IsSnippet && unchanged.Contains(item.Fingerprint));
        var whole = before.ElementAtOrDefault(lastWhole + 1);
        if (whole is null || !whole.IsSnippet || WasRemovedBySnip(whole))
        {
            return null;
        }

        var wholeText = TextOf(file.LastLocal, whole);
        var isLastSnippet = whole.Position == file.LastLocal.Nodes.Count - 1;
        var unseen = now.Where(item => item.IsSnippet && !file.Timeline.Arrivals.ContainsKey(item.Fingerprint));
        foreach (var start in unseen)
        {
            var text = TextOf(file.Local, start);
            var isShorter = text.Length > 0 && text.Length < wholeText.Length;
            if (!isShorter || !wholeText.StartsWith(text, StringComparison.Ordinal))
            {
                continue;
            }

            // Someone who shortens the file's last line leaves its line end.
            var onlyLastLineIsShorter = isLastSnippet && !wholeText.AsSpan(text.Length).Contains('\n');
            var isEdit = onlyLastLineIsShorter && file.StoredLocal.Text.EndsWith('\n');
            return isEdit ? null : new Loss(whole, start);
        }

        return null;
    }
}
