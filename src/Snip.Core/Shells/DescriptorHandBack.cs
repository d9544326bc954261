using System.Text;
using Snip.Core.Platform;

namespace Snip.Core.Shells;

/// <summary>Hands a command back on descriptor 3.</summary>
internal sealed class DescriptorHandBack : IHandBack
{
    private static Descriptor Channel => new(3);

    public void HideFromChildren() => Channel.HideFromChildren();

    public void Send(string command, bool mayEnterHistory)
    {
        // The final dot keeps the shell from dropping newlines at the command's end.
        var mark = mayEnterHistory ? '+' : '-';
        Channel.Write(Encoding.UTF8.GetBytes($"{mark}{command}."));
    }
}
