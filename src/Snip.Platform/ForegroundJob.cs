namespace Snip.Platform;

/// <summary>
/// Runs a program on the terminal so that Ctrl-Z cannot suspend it. A shell that is waiting for snip's answer would
/// never offer `fg`, and the terminal would stay frozen.
/// </summary>
public static class ForegroundJob
{
    private const int WriteFromBackground = 22;
    private const nint Ignore = 1;

    private static int Suspend => OperatingSystem.IsMacOS() ? 18 : 20;

    public static bool IsControllingTerminal(Descriptor terminal) => Libc.ForegroundGroup(terminal.Number) > 0;

    /// <summary>Makes snip deaf to Ctrl-Z, and with it most programs that it starts.</summary>
    public static void IgnoreSuspend() => Libc.Signal(Suspend, Ignore);

    /// <summary>
    /// Some programs, such as nano, stop themselves and their whole process group. So the child has a group of its
    /// own, and is continued each time that it stops.
    /// </summary>
    /// <returns>Its exit status.</returns>
    public static int Wait(ChildProcess ownGroup, Descriptor terminal)
    {
        // Taking the terminal back counts as writing to it from the background.
        var usual = Libc.Signal(WriteFromBackground, Ignore);
        var former = Libc.ForegroundGroup(terminal.Number);
        _ = Libc.SetForegroundGroup(terminal.Number, ownGroup.Id);
        var status = ownGroup.Wait(continuesIfStopped: true);
        _ = Libc.SetForegroundGroup(terminal.Number, former);
        Libc.Signal(WriteFromBackground, usual);
        return status;
    }
}
