namespace Snip.History;

/// <summary>Opens the history on a thread of its own. A failure there costs only the history's rows.</summary>
/// <param name="open">Gives the history in stages, each more complete than the last.</param>
/// <param name="onArrival">Called from that thread each time that there is more.</param>
public sealed class HistoryLoader(Func<IEnumerable<HistoryCatalog>> open, Action onArrival)
{
    private static readonly TimeSpan BriefWait = TimeSpan.FromMilliseconds(50);

    private readonly TaskCompletionSource firstArrival = new();
    private volatile HistoryCatalog? latest;
    private bool isStarted;
    private bool hasWaited;

    public HistoryCatalog? Latest => latest;

    public void Start()
    {
        if (!isStarted)
        {
            isStarted = true;
            new Task(Load, TaskCreationOptions.LongRunning).Start(TaskScheduler.Default);
        }
    }

    /// <summary>Gives the first rows a moment to arrive. Only the first call waits.</summary>
    public void WaitBriefly()
    {
        Start();
        if (!hasWaited)
        {
            hasWaited = true;
            firstArrival.Task.Wait(BriefWait);
        }
    }

    private void Load()
    {
        try
        {
            foreach (var catalog in open())
            {
                latest = catalog;
                firstArrival.TrySetResult();
                onArrival();
            }
        }
        finally
        {
            firstArrival.TrySetResult();
        }
    }
}
