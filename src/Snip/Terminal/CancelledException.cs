namespace Snip.Terminal;

/// <summary>The user backed out, or a signal said to stop. It ends snip silently.</summary>
internal sealed class CancelledException(int exitCode = 130) : Exception
{
    public int ExitCode { get; } = exitCode;
}
