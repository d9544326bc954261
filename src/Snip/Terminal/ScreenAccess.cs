using Snip.Core;
using Snip.Core.Platform;

namespace Snip.Terminal;

/// <summary>Whether anyone can be asked, and the way to ask, which takes the terminal when it is first needed.</summary>
internal sealed class ScreenAccess(Func<int> mostRows)
{
    private TerminalDevice? device;
    private ScreenRunner? runner;

    /// <summary>Set by the keys, whose streams are all pipes.</summary>
    public PromptState? PromptState { get; set; }

    /// <summary>A script whose input and errors are both redirected is not asked, even if a terminal started it.</summary>
    public bool IsAvailable =>
        (
            PromptState is not null
            || TerminalDevice.IsTerminal(Descriptor.Input)
            || TerminalDevice.IsTerminal(Descriptor.Error)
        )
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (device ??= TerminalDevice.Open()) is not null;

    /// <summary>Shows a screen until it is done, and returns it for its result.</summary>
    public T Run<T>(T screen)
        where T : IScreen
    {
        if (!IsAvailable)
        {
            throw new SnipException("there is no terminal to draw on");
        }

        runner ??= new ScreenRunner(device!, PromptState ?? new PromptState(), mostRows());
        return runner.Run(screen);
    }

    /// <summary>A full-screen program reads keys from its input and draws on its output, whatever snip's own are.</summary>
    public Descriptor? Terminal => IsAvailable ? device!.Descriptor : null;

    public void Close()
    {
        runner?.Dispose();
        runner = null;
    }
}
