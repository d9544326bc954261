using System.Text;

namespace Snip.Core.Platform;

public sealed record RunResult(int Status, byte[] Output, string Error, bool TimedOut, bool Truncated)
{
    public bool Succeeded => Status == 0 && !TimedOut;

    public string Text => Encoding.UTF8.GetString(Output);

    /// <summary>Why it failed, in one line.</summary>
    public string Failure =>
        TimedOut ? "it took too long"
        : Truncated ? "it printed too much"
        : Error.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).FirstOrDefault()
            ?? $"it exited with status {Status}";
}
