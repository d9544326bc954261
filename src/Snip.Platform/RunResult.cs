using System.Text;

namespace Snip.Platform;

public sealed record RunResult(int Status, byte[] Output, string Error, bool TimedOut, bool Truncated)
{
    public bool Succeeded => Status == 0 && !TimedOut;

    public string Text => Encoding.UTF8.GetString(Output);

    /// <summary>Why it failed, in one line.</summary>
    public string Failure
    {
        get
        {
            if (TimedOut)
            {
                return "it took too long";
            }

            if (Truncated)
            {
                return "it printed too much";
            }

            var lines = Error.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            return lines.FirstOrDefault() ?? $"it exited with status {Status}";
        }
    }
}
