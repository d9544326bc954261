using System.Text;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.History;

/// <summary>
/// How a shell tells snip of its history: the file in a variable, and the commands on a descriptor, where other
/// programs cannot see them.
/// </summary>
public sealed class SessionChannel
{
    private const int MostBytes = 8 * 1024 * 1024;
    private const char ListingMark = '\x1e';

    // The scripts in shell/ open this descriptor. PowerShell cannot choose one, and names its own, as in `fields:97`.
    private const int UsualDescriptor = 8;

    private readonly Descriptor channel;
    private readonly string? layout;

    // Whether the descriptor is open is settled at the start, before snip opens files of its own.
    public SessionChannel()
    {
        var parts = AppPaths.Variable("SNIP_SESSION")?.Split(':');
        channel = new Descriptor(
            parts is [_, var named] && int.TryParse(named, out var number) ? number : UsualDescriptor
        );
        layout = parts is not null && channel.HideFromChildren() ? parts[0] : null;
    }

    public static string? HistoryFile => AppPaths.Variable("SNIP_HISTFILE");

    /// <summary>Reads what the shell sent. This works only once.</summary>
    public ShellSession Read()
    {
        if (layout is null || Descriptor.FirstReadable([channel], TimeSpan.FromSeconds(1)) is null)
        {
            return new ShellSession(HistoryFile, []);
        }

        var text = Encoding.UTF8.GetString(channel.ReadUpTo(MostBytes));
        var commands = layout == "listing" ? FromListing(text) : text.Split('\0')[..^1];
        return new ShellSession(HistoryFile, commands);
    }

    // bash's `history` prints a number, the mark, the command and a line end.
    private static string[] FromListing(string text) =>
        [.. text.Split(ListingMark).Skip(1).Select(entry => entry[..Math.Max(0, entry.LastIndexOf('\n'))])];
}
