using System.Diagnostics;

namespace Snip.Terminal;

/// <summary>One line on the terminal that is written over, and only once the work has lasted a moment.</summary>
internal sealed class Progress(Output error)
{
    private const int MillisecondsBetweenUpdates = 100;

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private bool isShown;

    public void Show(string text, bool now = false)
    {
        if (error.IsTerminal && (now || sinceShown.ElapsedMilliseconds > MillisecondsBetweenUpdates))
        {
            error.Write($"\r{text}{EscapeCodes.EraseRestOfLine}");
            sinceShown.Restart();
            isShown = true;
        }
    }

    public void Clear()
    {
        if (isShown)
        {
            error.Write("\r" + EscapeCodes.EraseRestOfLine);
            isShown = false;
        }
    }
}
