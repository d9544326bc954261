using Snip.Platform;

namespace Snip.Terminal;

/// <summary>Shows screens if there is a terminal, which it takes over only when the first is shown.</summary>
internal sealed class ScreenAccess(Func<int> mostRows)
{
    private TerminalDevice? device;
    private ScreenRunner? runner;
    private Descriptor? named;

    /// <summary>Nothing could bring snip back after Ctrl-Z. That is always so when a key started it.</summary>
    public bool ForbidsSuspending { get; set; }

    /// <summary>Set when a shell's key started snip. There is a terminal then, though all streams are pipes.</summary>
    public PromptState? PromptState { get; set; }

    /// <summary>A script with input and errors both redirected is not asked, even if a terminal started it.</summary>
    public bool IsAvailable
    {
        get
        {
            var isInteractive =
                PromptState is not null
                || TerminalDevice.IsTerminal(Descriptor.Input)
                || TerminalDevice.IsTerminal(Descriptor.Error);
            if (!isInteractive || TerminalDevice.IsDumb)
            {
                return false;
            }

            device ??= TerminalDevice.Open();
            return device is not null;
        }
    }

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

    /// <summary>The terminal to hand to a program such as an editor, whatever snip's own streams are.</summary>
    public Descriptor? Terminal => IsAvailable ? named ??= device!.OpenByName() : null;

    /// <summary>Gives the terminal to a program, such as an editor.</summary>
    /// <returns>What waits for the program's end, and gives its exit status.</returns>
    public Func<int> StartProgram(IReadOnlyList<string> command, ReadOnlySpan<Descriptor?> streams)
    {
        Close();
        if (!(ForbidsSuspending || PromptState is not null) || Terminal is not { } terminal)
        {
            return ChildProcess.Start(command, streams, detached: false).WaitInForeground;
        }

        ForegroundJob.IgnoreSuspend();
        var child = ChildProcess.Start(command, streams, detached: false, ownGroup: true);
        return () => ForegroundJob.Wait(child, terminal);
    }

    /// <summary>Closes the screen, and leaves a line above the prompt.</summary>
    public void CloseWithNote(string note)
    {
        runner?.Note = note;
        Close();
    }

    public void Close()
    {
        runner?.Dispose();
        runner = null;
    }
}
