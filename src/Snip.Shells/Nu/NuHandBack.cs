namespace Snip.Shells.Nu;

/// <summary>Nushell has no eval, so its script gives the command to the line editor, as if it had been typed.</summary>
internal sealed class NuHandBack : IHandBack
{
    private readonly DescriptorHandBack descriptor = new();

    // The script sets this only where `snip run` is the whole line.
    private static bool EditorWaits => Environment.GetEnvironmentVariable("SNIP_LINE_EDITOR") is { Length: > 0 };

    // The editor would show a secret, and write it to the history.
    public bool Takes(bool mayEnterHistory) => EditorWaits && mayEnterHistory;

    public void HideFromChildren()
    {
        if (EditorWaits)
        {
            descriptor.HideFromChildren();
        }
    }

    public void Send(string command, bool mayEnterHistory) => descriptor.Send(command, mayEnterHistory);
}
