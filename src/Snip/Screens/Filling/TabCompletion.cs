using System.Diagnostics;
using Snip.Shells.Completing;

namespace Snip.Screens.Filling;

/// <summary>Finds Tab's candidates: the shell's, off the main thread, or else paths. Disposing it stops that.</summary>
/// <param name="shell">Null if there is none to ask.</param>
internal sealed class TabCompletion(Func<string, List<string>> findPaths, LiveShell? shell, Action onFinished)
    : IDisposable
{
    private readonly List<Task> started = [];
    private CancellationTokenSource? stopping;
    private Task<List<string>>? search;
    private long startedAt;

    /// <summary>A search was started, and its candidates have not been taken.</summary>
    public bool IsPending => search is not null;

    public void Start(string typed, Func<CompletionPlace?> findPlace)
    {
        Cancel();
        if (shell is null || findPlace() is not { } place)
        {
            search = Task.FromResult(findPaths(typed));
            return;
        }

        stopping = new CancellationTokenSource();
        var token = stopping.Token;
        startedAt = Stopwatch.GetTimestamp();
        search = Task.Run(() => shell.Complete(place, token) is [_, ..] found ? found : findPaths(typed));
        started.Add(search.ContinueWith(_ => onFinished(), TaskScheduler.Default));
    }

    /// <summary>Waits for the search, but no longer than until it is this old.</summary>
    public void WaitUntil(TimeSpan age)
    {
        var left = age - Stopwatch.GetElapsedTime(startedAt);
        if (search is not null && left > TimeSpan.Zero)
        {
            Task.WaitAny([search], left);
        }
    }

    /// <summary>The candidates, once; null while there are none to take.</summary>
    public List<string>? Take()
    {
        if (search is not { IsCompleted: true })
        {
            return null;
        }

        var found = search.IsCompletedSuccessfully ? search.Result : [];
        Cancel();
        return found;
    }

    /// <summary>For a key that has overtaken the shell: the candidates of what is plainly a path.</summary>
    public List<string> PathsInstead(string typed) => IsPending && typed.Contains('/') ? findPaths(typed) : [];

    public void Cancel()
    {
        stopping?.Cancel();
        stopping?.Dispose();
        stopping = null;
        search = null;
    }

    // A search kills its processes as it ends, so snip must not exit first.
    public void Dispose()
    {
        Cancel();
        Task.WaitAll([.. started], TimeSpan.FromSeconds(1));
    }
}
