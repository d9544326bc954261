using System.Text;
using Snip.Platform;

namespace Snip.Shells;

/// <summary>Hands a command back on a descriptor.</summary>
internal sealed class DescriptorHandBack(int number = DescriptorHandBack.UsualNumber) : IHandBack
{
    /// <summary>The descriptor that the scripts in shell/ open for this.</summary>
    public const int UsualNumber = 3;

    private Descriptor Channel => new(number);

    public void HideFromChildren() => Channel.HideFromChildren();

    public void Send(string command, bool mayEnterHistory)
    {
        // The final dot keeps the shell from dropping newlines at the command's end.
        var mark = mayEnterHistory ? '+' : '-';
        Channel.Write(Encoding.UTF8.GetBytes($"{mark}{command}."));
    }
}
