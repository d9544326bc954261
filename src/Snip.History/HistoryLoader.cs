using System.Diagnostics;

namespace Snip.History;

/// <summary>
/// Opens the history on a thread of its own, and then reads the manual. A failure there costs only the rows that they
/// would have given.
/// </summary>
/// <param name="open">Gives the history in stages, each more complete than the last.</param>
/// <param name="onArrival">Called from that thread each time that there is more.</param>
public sealed class HistoryLoader(Func<IEnumerable<HistoryCatalog>> open, Action onArrival)
{
    private static readonly TimeSpan BriefWait = TimeSpan.FromMilliseconds(50);

    private readonly TaskCompletionSource firstHistory = new();
    private readonly TaskCompletionSource firstManual = new();
    private volatile HistoryCatalog? latest;
    private volatile int arrivals;
    private bool isStarted;
    private long? waitingSince;

    /// <summary>Called from that thread after each stage.</summary>
    public Action<HistoryCatalog>? ReadManual { get; init; }

    public HistoryCatalog? Latest => latest;

    /// <summary>Grows whenever a search could find more.</summary>
    public int Arrivals => arrivals;

    public void Start()
    {
        if (!isStarted)
        {
            isStarted = true;
            new Task(Load, TaskCreationOptions.LongRunning).Start(TaskScheduler.Default);
        }
    }

    /// <summary>Gives the first rows a moment to arrive. All calls share that one moment.</summary>
    public void WaitBriefly(bool forManual = false)
    {
        Start();
        waitingSince ??= Stopwatch.GetTimestamp();
        var left = BriefWait - Stopwatch.GetElapsedTime(waitingSince.Value);
        if (left > TimeSpan.Zero)
        {
            (forManual ? firstManual : firstHistory).Task.Wait(left);
        }
    }

    private void Load()
    {
        try
        {
            foreach (var catalog in open())
            {
                latest = catalog;
                Announce(firstHistory);
                ReadManual?.Invoke(catalog);
                Announce(firstManual);
            }
        }
        finally
        {
            firstHistory.TrySetResult();
            firstManual.TrySetResult();
        }
    }

    private void Announce(TaskCompletionSource awaited)
    {
        arrivals++;
        awaited.TrySetResult();
        onArrival();
    }
}
