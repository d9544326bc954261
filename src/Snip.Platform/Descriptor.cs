namespace Snip.Platform;

/// <summary>The reader has gone, as `head` does. snip then ends without a message.</summary>
public sealed class ClosedPipeException() : IOException("the pipe is closed");

/// <summary>
/// A raw file descriptor. System.Console is avoided throughout: it is slow to start and changes the terminal's modes.
/// </summary>
public readonly unsafe record struct Descriptor(int Number)
{
    // select takes a set of 1,024 bits, one for each descriptor.
    private const int SetWords = 32;
    private const int BitsPerWord = 32;

    private const int ReadOnly = 0;
    private const int ReadWrite = 2;

    // FIOCLEX.
    private const uint SetCloseOnExecOnLinux = 0x5451;
    private const uint SetCloseOnExecOnMac = 0x20006601;

    public static Descriptor Input => new(0);

    public static Descriptor Output => new(1);

    public static Descriptor Error => new(2);

    private uint Bit => 1u << (Number % BitsPerWord);

    public static Descriptor? Open(string path, bool writable = false)
    {
        var number = Libc.Open(path, (writable ? ReadWrite : ReadOnly) | Libc.CloseOnExec);
        return number >= 0 ? new Descriptor(number) : null;
    }

    public static (Descriptor Reader, Descriptor Writer) Pipe()
    {
        var ends = stackalloc int[2];
        if (Libc.Pipe(ends) != 0)
        {
            throw new IOException($"cannot open a pipe: {Libc.LastErrorText}");
        }

        var reader = new Descriptor(ends[0]);
        var writer = new Descriptor(ends[1]);
        reader.HideFromChildren();
        writer.HideFromChildren();
        return (reader, writer);
    }

    /// <summary>
    /// The first of these with something to read; null on a time-out or a signal. macOS cannot poll a
    /// terminal, hence select.
    /// </summary>
    public static Descriptor? FirstReadable(ReadOnlySpan<Descriptor> descriptors, TimeSpan? timeout)
    {
        var set = stackalloc uint[SetWords];
        var highest = 0;
        foreach (var descriptor in descriptors)
        {
            set[descriptor.Number / BitsPerWord] |= descriptor.Bit;
            highest = Math.Max(highest, descriptor.Number);
        }

        var micros = Math.Max(0, (long)(timeout?.TotalMicroseconds ?? 0));
        var time = stackalloc long[] { micros / 1_000_000, micros % 1_000_000 };
        if (Libc.Select(highest + 1, set, null, null, timeout is null ? null : time) > 0)
        {
            foreach (var descriptor in descriptors)
            {
                if ((set[descriptor.Number / BitsPerWord] & descriptor.Bit) != 0)
                {
                    return descriptor;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Sets close-on-exec through FIOCLEX, which unlike fcntl needs no variadic argument. False if the
    /// descriptor is not open.
    /// </summary>
    public bool HideFromChildren() =>
        Libc.Control(Number, OperatingSystem.IsMacOS() ? SetCloseOnExecOnMac : SetCloseOnExecOnLinux) == 0;

    /// <summary>
    /// Reads what is there, waiting for at least one byte. Gives 0 at the end, or when the other side has gone.
    /// </summary>
    public int Read(Span<byte> buffer)
    {
        fixed (byte* start = buffer)
        {
            while (true)
            {
                var count = Libc.Read(Number, start, buffer.Length);
                if (count >= 0 || !ShouldRetry())
                {
                    return (int)Math.Max(0, count);
                }
            }
        }
    }

    /// <summary>
    /// Reads to the end, but stops soon after passing the limit: a longer result says that there was too much.
    /// </summary>
    public byte[] ReadUpTo(int limit)
    {
        using var all = new MemoryStream();
        Span<byte> buffer = stackalloc byte[16384];
        while (all.Length <= limit && Read(buffer) is > 0 and var count)
        {
            all.Write(buffer[..count]);
        }

        return all.ToArray();
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        fixed (byte* start = bytes)
        {
            var done = 0;
            while (done < bytes.Length)
            {
                var count = Libc.Write(Number, start + done, bytes.Length - done);
                if (count >= 0)
                {
                    done += (int)count;
                }
                else if (!ShouldRetry())
                {
                    if (Libc.LastError == Libc.BrokenPipe)
                    {
                        throw new ClosedPipeException();
                    }

                    throw new IOException($"cannot write: {Libc.LastErrorText}");
                }
            }
        }
    }

    /// <summary>Feeds a child its whole input. False if it stopped reading, which it is free to do.</summary>
    public bool WriteAndClose(ReadOnlySpan<byte> bytes)
    {
        try
        {
            Write(bytes);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
        finally
        {
            Close();
        }
    }

    public void Close() => _ = Libc.Close(Number);

    // Another program may have left a shared pipe or terminal in non-blocking mode.
    private static bool ShouldRetry()
    {
        if (Libc.LastError != Libc.WouldBlock)
        {
            return Libc.LastError == Libc.Interrupted;
        }

        Thread.Sleep(1);
        return true;
    }
}
