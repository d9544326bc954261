namespace Snip.Terminal;

/// <summary>The user backed out, or a signal said to stop. It ends snip silently.</summary>
internal sealed class CancelledException(int exitCode = CancelledException.ByUser) : Exception
{
    // What a shell reports for Ctrl-C.
    private const int ByUser = 130;

    public int ExitCode { get; } = exitCode;

    /// <summary>Esc goes back to the screen before, where there is one. Ctrl-C always leaves.</summary>
    public bool ByEscape { get; init; }

    /// <summary>Exits as shells report a signal: with 128 plus its number.</summary>
    public static CancelledException BySignal(int signal) => new(128 + signal);
}
