namespace Snip.Shells;

/// <summary>The way by which a command reaches the calling shell, so that its `cd` and `export` last.</summary>
public interface IHandBack
{
    /// <summary>Called at the start, so that no program that snip runs can write to the shell.</summary>
    void HideFromChildren();

    /// <summary>False if this command must run in a new shell after all.</summary>
    bool Takes(bool mayEnterHistory) => true;

    void Send(string command, bool mayEnterHistory);
}
