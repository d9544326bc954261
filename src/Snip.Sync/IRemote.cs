namespace Snip.Sync;

/// <summary>A back end only fetches and stores files; merging is the same for all.</summary>
public interface IRemote
{
    /// <summary>How it knows its own past; null for a service where a racing machine can overwrite an upload.</summary>
    IRemoteHistory? History { get; }

    Capacity Capacity { get; }

    /// <summary>The wanted files, each whole. A remote can send any path, so the caller checks them.</summary>
    Dictionary<string, byte[]> Fetch(Func<string, bool> isWanted);

    /// <summary>Changes what was last fetched; null deletes a file.</summary>
    /// <param name="beforeSending">Told the new revision, if there are revisions, before anything is sent.</param>
    StoreResult Store(IReadOnlyDictionary<string, string?> files, string summary, Action<string> beforeSending);
}

public enum StoreResult
{
    Stored,

    /// <summary>The service took it, but does not tell whether another machine wrote at the same moment.</summary>
    Unconfirmed,

    /// <summary>Another machine was first; nothing was stored.</summary>
    Overtaken,
}

public interface IRemoteHistory
{
    /// <summary>The revision last fetched; empty if the remote has none.</summary>
    string Revision { get; }

    bool Contains(string revision);

    bool IsAllBySnipSince(string revision);
}
