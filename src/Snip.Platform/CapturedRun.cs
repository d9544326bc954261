using System.Text;

namespace Snip.Platform;

/// <summary>A program run away from the terminal, for its output.</summary>
public sealed record CapturedRun(params IReadOnlyList<string> Command)
{
    private const int ErrorLimit = 1 << 16;
    private static readonly TimeSpan PipeWait = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ErrorWaitAfterSuccess = TimeSpan.FromMilliseconds(50);
    private static readonly Lock Starting = new();

    public byte[] Input { get; init; } = [];

    public TimeSpan Timeout { get; init; } = System.Threading.Timeout.InfiniteTimeSpan;

    public int OutputLimit { get; init; } = Limits.FileBytes;

    /// <summary>Changes to the environment; null removes a variable.</summary>
    public IReadOnlyDictionary<string, string?>? Variables { get; init; }

    /// <summary>
    /// Lets the program open the terminal, as ssh does for a passphrase. It then cannot be timed out or cancelled.
    /// </summary>
    public bool MayUseTerminal { get; init; }

    /// <summary>Told each piece of the error output as it comes, from another thread.</summary>
    public Action<string>? OnError { get; init; }

    public RunResult Run(CancellationToken cancellation = default)
    {
        ChildProcess child;
        (Descriptor Reader, Descriptor Writer) input;
        (Descriptor Reader, Descriptor Writer) output;
        (Descriptor Reader, Descriptor Writer) error;

        // A pipe is open to other threads' children for a moment after it is made.
        lock (Starting)
        {
            input = Descriptor.Pipe();
            output = Descriptor.Pipe();
            error = Descriptor.Pipe();
            try
            {
                child = ChildProcess.Start(
                    Command,
                    [input.Reader, output.Writer, error.Writer],
                    detached: !MayUseTerminal,
                    Variables
                );
            }
            catch (SnipException)
            {
                Array.ForEach([input.Writer, output.Reader, error.Reader], end => end.Close());
                throw;
            }
            finally
            {
                Array.ForEach([input.Reader, output.Writer, error.Writer], end => end.Close());
            }
        }

        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        deadline.CancelAfter(MayUseTerminal ? System.Threading.Timeout.InfiniteTimeSpan : Timeout);
        using var killer = deadline.Token.Register(child.KillGroup);

        _ = OnThread(() => input.Writer.WriteAndClose(Input));
        var readingError = OnThread(() => ReadBothEnds(error.Reader));
        var readingOutput = OnThread(() => ReadStart(output.Reader, OutputLimit));
        var status = child.Wait();

        // A daemon that the child left behind, such as ssh's connection sharing, can hold a pipe open for good.
        var outputEnded =
            readingOutput.Wait(PipeWait, CancellationToken.None) || Finishes(readingOutput, deadline.Token);
        var printed = outputEnded ? readingOutput.Result : [];
        var errorEnded = readingError.Wait(status == 0 ? ErrorWaitAfterSuccess : PipeWait, CancellationToken.None);
        var errorText = errorEnded ? Encoding.UTF8.GetString(readingError.Result) : "";
        return new RunResult(
            status,
            printed,
            errorText,
            TimedOut: deadline.IsCancellationRequested,
            Truncated: printed.Length > OutputLimit
        );
    }

    private static bool Finishes(Task task, CancellationToken deadline) =>
        Task.WaitAny([task, Task.Delay(System.Threading.Timeout.Infinite, deadline)], CancellationToken.None) == 0;

    private static Task<T> OnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static byte[] ReadStart(Descriptor pipe, int limit)
    {
        var kept = pipe.ReadUpTo(limit);
        pipe.Close();
        return kept;
    }

    // The reason for a failure often comes last, after any amount of other output.
    private byte[] ReadBothEnds(Descriptor pipe)
    {
        var kept = new List<byte>();
        var buffer = new byte[ErrorLimit];
        while (pipe.Read(buffer) is > 0 and var count)
        {
            OnError?.Invoke(Encoding.UTF8.GetString(buffer, 0, count));
            kept.AddRange(buffer.AsSpan(0, count));
            if (kept.Count > 3 * ErrorLimit)
            {
                var middle = kept.Count - (2 * ErrorLimit);
                kept.RemoveRange(ErrorLimit, middle);
            }
        }

        pipe.Close();
        return [.. kept];
    }
}
