using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Snip.Platform;

namespace Snip.Benchmark;

/// <summary>A program on an 80×24 pseudo-terminal of its own, with nothing in between. Linux only.</summary>
internal sealed unsafe partial class PseudoTerminal : IDisposable
{
    private readonly Descriptor master;
    private readonly Descriptor slave;
    private readonly int process;
    private readonly Stopwatch clock;
    private readonly byte[] buffer = new byte[1 << 16];

    /// <param name="input">A file for standard input, in place of the terminal.</param>
    public PseudoTerminal(string[] command, string[] variables, string? input)
    {
        var name = stackalloc byte[256];
        var size = stackalloc ushort[] { 24, 80, 0, 0 };
        var actions = stackalloc long[128];
        var attributes = stackalloc long[128];
        int near,
            far,
            started;
        Check(openpty(&near, &far, name, null, size));
        master = new Descriptor(near);
        slave = new Descriptor(far);
        master.HideFromChildren();
        slave.HideFromChildren();

        // The first terminal that a new session opens becomes its own.
        const short NewSession = 0x80;
        var terminal = Marshal.PtrToStringUTF8((nint)name)!;
        Check(
            posix_spawn_file_actions_init(actions)
                | posix_spawnattr_init(attributes)
                | posix_spawnattr_setflags(attributes, NewSession)
        );
        foreach (
            var (target, path) in (ReadOnlySpan<(int, string)>)[(2, terminal), (1, terminal), (0, input ?? terminal)]
        )
        {
            Check(posix_spawn_file_actions_addopen(actions, target, path, 2, 0));
        }

        clock = Stopwatch.StartNew();
        Check(posix_spawn(&started, command[0], actions, attributes, [.. command, null], [.. variables, null]));
        process = started;
    }

    public double PeakMegabytes =>
        int.Parse(
            File.ReadLines($"/proc/{process}/status").First(line => line.StartsWith("VmHWM", StringComparison.Ordinal))[
                6..^2
            ]
        ) / 1024.0;

    /// <summary>Milliseconds from the start until the text was drawn.</summary>
    public double Until(string text)
    {
        for (var drawn = ""; !drawn.Contains(text, StringComparison.Ordinal); )
        {
            var more = Read(TimeSpan.FromSeconds(60)) ?? throw new TimeoutException($"'{text}' is not in: {drawn}");
            drawn += more;

            // fzf's Ctrl-R asks where the cursor is.
            if (more.Contains("\e[6n", StringComparison.Ordinal))
            {
                master.Write("\e[1;1R"u8);
            }
        }

        return clock.Elapsed.TotalMilliseconds;
    }

    /// <summary>Milliseconds from a key to the last output that it causes.</summary>
    public double Press(char key)
    {
        Type($"{key}");
        return UntilQuiet(TimeSpan.FromMilliseconds(80));
    }

    /// <summary>Milliseconds from the keys until the text was drawn.</summary>
    public double TypeUntil(string keys, string text)
    {
        Type(keys);
        return Until(text);
    }

    public void Type(string keys)
    {
        clock.Restart();
        master.Write(Encoding.UTF8.GetBytes(keys));
    }

    public double UntilQuiet(TimeSpan silence)
    {
        var last = 0.0;
        while (Read(last == 0 ? TimeSpan.FromSeconds(2) : silence) is not null)
        {
            last = clock.Elapsed.TotalMilliseconds;
        }

        return last;
    }

    public void Dispose()
    {
        Check(kill(process, 9));
        _ = waitpid(process, null, 0);
        master.Close();
        slave.Close();
    }

    private static void Check(int result) => ArgumentOutOfRangeException.ThrowIfNotEqual(result, 0);

    private string? Read(TimeSpan within) =>
        Descriptor.FirstReadable([master], within) is null
            ? null
            : Encoding.UTF8.GetString(buffer, 0, master.Read(buffer));

    [LibraryImport("libutil.so.1")]
    private static partial int openpty(int* master, int* slave, byte* name, void* modes, ushort* size);

    [LibraryImport("libc")]
    private static partial int posix_spawn_file_actions_init(void* actions);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int posix_spawn_file_actions_addopen(
        void* actions,
        int descriptor,
        string path,
        int flags,
        int mode
    );

    [LibraryImport("libc")]
    private static partial int posix_spawnattr_init(void* attributes);

    [LibraryImport("libc")]
    private static partial int posix_spawnattr_setflags(void* attributes, short flags);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int posix_spawn(
        int* process,
        string path,
        void* actions,
        void* attributes,
        string?[] arguments,
        string?[] variables
    );

    [LibraryImport("libc")]
    private static partial int kill(int process, int signal);

    [LibraryImport("libc")]
    private static partial int waitpid(int process, int* status, int options);
}
