using System.Collections;
using System.Runtime.InteropServices;

namespace Snip.Platform;

/// <summary>
/// A started program. System.Diagnostics.Process cannot keep a child away from the terminal, stop its descendants as
/// one, or hand it an open descriptor, and it passes on the runtime's ignored SIGPIPE.
/// </summary>
public sealed unsafe class ChildProcess
{
    private const int Interrupt = 2;
    private const int Quit = 3;
    private const int KillSignal = 9;
    private const int PipeSignal = 13;
    private const int FileSizeSignal = 25;
    private const nint DefaultAction = 0;
    private const nint Ignore = 1;

    private readonly int id;

    private ChildProcess(int id) => this.id = id;

    private static int ContinueSignal => OperatingSystem.IsMacOS() ? 19 : 18;

    internal int Id => id;

    /// <summary>The path of a program, by its name on PATH or by a path of its own; null if there is none.</summary>
    public static string? Find(string program)
    {
        if (program.Contains('/'))
        {
            return Files.IsProgram(program) ? program : null;
        }

        var searchPath = Environment.GetEnvironmentVariable("PATH") ?? "/usr/bin:/bin";
        var folders = searchPath.Split(':', StringSplitOptions.RemoveEmptyEntries);
        return folders.Select(folder => Path.Combine(folder, program)).FirstOrDefault(Files.IsProgram);
    }

    /// <param name="streams">The child's input, output and error; null passes on snip's own.</param>
    /// <param name="detached">In a session of its own, so that it can neither read the terminal nor draw on it.</param>
    /// <param name="ownGroup">In a process group of its own, for <see cref="ForegroundJob"/>.</param>
    /// <param name="variables">Changes to the environment; null removes a variable.</param>
    public static ChildProcess Start(
        IReadOnlyList<string> command,
        ReadOnlySpan<Descriptor?> streams,
        bool detached,
        IReadOnlyDictionary<string, string?>? variables = null,
        bool ownGroup = false
    )
    {
        var path = Locate(command[0]);

        // These are opaque; each buffer is larger than any platform's own type.
        var actions = stackalloc long[128];
        var attributes = stackalloc long[128];
        var signals = stackalloc uint[32];
        _ = Libc.InitActions(actions);
        _ = Libc.InitAttributes(attributes);
        for (var target = 0; target < streams.Length; target++)
        {
            if (streams[target] is { } stream)
            {
                _ = Libc.AddRedirect(actions, stream.Number, target);
            }
        }

        // POSIX_SPAWN_SETPGROUP, POSIX_SPAWN_SETSIGDEF and POSIX_SPAWN_SETSID.
        const short NewGroup = 2;
        const short ResetSignals = 4;
        var newSession = OperatingSystem.IsMacOS() ? 0x400 : 0x80;
        signals[0] = SignalBit(Interrupt) | SignalBit(Quit) | SignalBit(PipeSignal) | SignalBit(FileSizeSignal);
        _ = Libc.SetDefaultSignals(attributes, signals);
        _ = Libc.SetFlags(attributes, (short)(ResetSignals | (detached ? newSession : 0) | (ownGroup ? NewGroup : 0)));

        int id;
        var error = Libc.Spawn(&id, path, actions, attributes, [.. command, null], [.. Variables(variables), null]);
        _ = Libc.DestroyActions(actions);
        _ = Libc.DestroyAttributes(attributes);
        if (error != 0)
        {
            throw new SnipException($"cannot start {command[0]}: {Marshal.GetPInvokeErrorMessage(error)}");
        }

        return new ChildProcess(id);
    }

    /// <summary>Starts a program that outlives snip and has no input, output or terminal.</summary>
    public static ChildProcess StartInBackground(IReadOnlyList<string> command)
    {
        var nothing = Descriptor.Open("/dev/null", writable: true);
        var child = Start(command, [nothing, nothing, nothing], detached: true);
        nothing?.Close();
        return child;
    }

    /// <summary>
    /// Turns this process into the program, which then has the terminal, the signals and the exit status.
    /// </summary>
    /// <returns>Only on failure: the error to throw.</returns>
    public static SnipException Become(IReadOnlyList<string> command)
    {
        var path = Locate(command[0]);
        Libc.Signal(PipeSignal, DefaultAction);
        Libc.Signal(FileSizeSignal, DefaultAction);
        _ = Libc.Exec(path, [.. command, null]);
        return new SnipException($"cannot start {command[0]}: {Libc.LastErrorText}");
    }

    /// <summary>
    /// Makes a write past the file size quota an error that can be reported, where it would kill the process.
    /// </summary>
    public static void SurviveFileSizeQuota() => Libc.Signal(FileSizeSignal, Ignore);

    /// <summary>The name of the program that started snip.</summary>
    public static string? ParentName()
    {
        if (OperatingSystem.IsMacOS())
        {
            var name = stackalloc byte[256];
            return Libc.ProcessNameMac(Libc.ParentProcess(), name, 256) > 0
                ? Marshal.PtrToStringUTF8((nint)name)
                : null;
        }

        if (Descriptor.Open($"/proc/{Libc.ParentProcess()}/comm") is not { } file)
        {
            return null;
        }

        var bytes = file.ReadUpTo(256);
        file.Close();
        return System.Text.Encoding.UTF8.GetString(bytes).TrimEnd();
    }

    /// <summary>The exit status as a shell reports it: 128 plus the signal for a killed child.</summary>
    public int Wait(bool continuesIfStopped = false)
    {
        // WUNTRACED, and the low byte of a status that it reports.
        const int AlsoIfStopped = 2;
        const int Stopped = 0x7f;
        int status;
        while (true)
        {
            if (Libc.Wait(id, &status, continuesIfStopped ? AlsoIfStopped : 0) < 0)
            {
                if (Libc.LastError != Libc.Interrupted)
                {
                    return 1;
                }
            }
            else if ((status & 0xff) == Stopped)
            {
                _ = Libc.Kill(-id, ContinueSignal);
            }
            else
            {
                break;
            }
        }

        // The low seven bits are the signal that killed it, and the next byte is its exit code.
        var signal = status & 0x7f;
        var exitCode = (status >> 8) & 0xff;
        return signal == 0 ? exitCode : 128 + signal;
    }

    /// <summary>Waits for a child that has the terminal: Ctrl-C and Ctrl-\ are meant for it, not for snip.</summary>
    public int WaitInForeground()
    {
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var quit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, signal => signal.Cancel = true);
        return Wait();
    }

    /// <summary>Kills a detached child with all that it started.</summary>
    public void KillGroup() => _ = Libc.Kill(-id, KillSignal);

    private static uint SignalBit(int signal) => 1u << (signal - 1);

    private static string Locate(string program) =>
        Find(program) ?? throw new SnipException($"cannot start {program}: it is not installed, or not on PATH");

    private static IEnumerable<string> Variables(IReadOnlyDictionary<string, string?>? changes)
    {
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            if (changes?.ContainsKey((string)variable.Key) != true)
            {
                yield return $"{variable.Key}={variable.Value}";
            }
        }

        foreach (var (name, value) in changes?.Where(change => change.Value is not null) ?? [])
        {
            yield return $"{name}={value}";
        }
    }
}
