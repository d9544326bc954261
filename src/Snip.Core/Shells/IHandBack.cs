namespace Snip.Core.Shells;

/// <summary>The way by which a command reaches the calling shell, so that its `cd` and `export` last.</summary>
public interface IHandBack
{
    /// <summary>Called at the start, so that no program that snip runs can write to the shell.</summary>
    void HideFromChildren();

    void Send(string command, bool mayEnterHistory);
}
