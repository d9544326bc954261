using System.Diagnostics;

namespace Snip.Terminal;

/// <summary>One line on the terminal that is written over, and only once the work has lasted a moment.</summary>
internal sealed class Progress(Output error)
{
    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private bool isShown;

    public void Show(string text, bool now = false)
    {
        if (error.IsTerminal && (now || sinceShown.ElapsedMilliseconds > 100))
        {
            error.Write($"\r{text}\e[K");
            sinceShown.Restart();
            isShown = true;
        }
    }

    public void Clear()
    {
        error.Write(isShown ? "\r\e[K" : "");
        isShown = false;
    }
}
