using Snip.Core;
using Snip.Core.Platform;

namespace Snip.Terminal;

/// <summary>Whether anyone can be asked, and the stage for it, which opens when it is first needed.</summary>
internal sealed class ScreenAccess(Func<int> mostRows)
{
    private TerminalDevice? device;
    private Stage? stage;

    /// <summary>Set by the keys, whose streams are all pipes.</summary>
    public Surroundings? Surroundings { get; set; }

    /// <summary>A script whose input and errors are both redirected is not asked, even if a terminal started it.</summary>
    public bool IsAvailable =>
        (
            Surroundings is not null
            || TerminalDevice.IsTerminal(Descriptor.Input)
            || TerminalDevice.IsTerminal(Descriptor.Error)
        )
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (device ??= TerminalDevice.Open()) is not null;

    public Stage Stage =>
        stage ??= IsAvailable
            ? new Stage(device!, Surroundings ?? new Surroundings(), mostRows())
            : throw new SnipException("there is no terminal to draw on");

    /// <summary>A full-screen program reads keys from its input and draws on its output, whatever snip's own are.</summary>
    public Descriptor? Terminal => IsAvailable ? device!.Descriptor : null;

    public void Close()
    {
        stage?.Dispose();
        stage = null;
    }
}
