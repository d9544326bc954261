using System.Runtime.InteropServices;
using System.Text;
using Snip.Core.Platform;

namespace Snip.Terminal;

/// <summary>Has the terminal while screens are shown. Disposing it leaves the screen and the terminal's modes as they were.</summary>
internal sealed class ScreenRunner : IDisposable
{
    private static readonly Lazy<(Descriptor Reader, Descriptor Writer)> Alarm = new(Descriptor.Pipe);

    private readonly TerminalDevice device;
    private readonly PromptState promptState;
    private readonly int mostRows;
    private readonly InlineCanvas canvas = new(Styles.ColourIsWanted);
    private readonly KeyDecoder decoder;
    private readonly List<PosixSignalRegistration> signals = [];
    private string opening;
    private volatile int stoppedBy;

    public ScreenRunner(TerminalDevice device, PromptState promptState, int mostRows)
    {
        (this.device, this.promptState, this.mostRows) = (device, promptState, mostRows);
        decoder = new KeyDecoder(NextByte);
        _ = Alarm.Value;
        signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGWINCH, _ => Wake()));
        foreach (
            var (signal, number) in (ReadOnlySpan<(PosixSignal, int)>)
                [(PosixSignal.SIGHUP, 1), (PosixSignal.SIGINT, 2), (PosixSignal.SIGQUIT, 3), (PosixSignal.SIGTERM, 15)]
        )
        {
            signals.Add(PosixSignalRegistration.Create(signal, context =>
                {
                    (context.Cancel, stoppedBy) = (true, number);
                    Wake();
                }));
        }

        device.EnterRawMode();
        opening =
            "\e[?2004h"
            + (
                promptState.Prompt is { } prompt
                    ? $"\e[?7l\r{prompt.Redraw(TerminalDevice.SizeOf(device.Descriptor).Columns - 1)}\e[0m"
                    : ""
            )
            + (promptState.OnPromptLine ? "\r\n" : "");
    }

    /// <summary>Makes the screen on stage take a <see cref="Key.Refresh"/>. Any thread may call it.</summary>
    public static void Wake() => Alarm.Value.Writer.Write([0]);

    /// <summary>Shows a screen until it is done. What it drew stays for the next one to draw over, so nothing flickers.</summary>
    public T Run<T>(T screen)
        where T : IScreen
    {
        while (!screen.IsDone)
        {
            // Keys that are already waiting are taken first; a frame for each would only fall behind.
            if (opening.Length > 0 || !HasInput(TimeSpan.Zero))
            {
                Draw(screen);
            }

            var key = NextKey();
            screen.Step(key.Cancels ? throw new CancelledException() : key);
        }

        return screen;
    }

    public void Dispose()
    {
        try
        {
            if (opening.Length == 0)
            {
                var erase = canvas.Erase(TerminalDevice.SizeOf(device.Descriptor).Columns);
                Write(
                    erase
                        + (promptState.OnPromptLine ? "\e[A" : "")
                        + (promptState.Prompt is null ? "" : "\e[K")
                        + (promptState.PasteModeIsOn ? "" : "\e[?2004l")
                );
            }
        }
        catch (IOException)
        {
            // The terminal has gone.
        }

        device.RestoreMode();
        signals.ForEach(signal => signal.Dispose());
    }

    private void Draw(IScreen screen)
    {
        var size = TerminalDevice.SizeOf(device.Descriptor);
        var room = new Size(Math.Max(8, size.Columns - 1), Math.Clamp(size.Rows - 1, 1, mostRows));
        var frame = screen.Draw(room);
        var skipped = Math.Max(0, frame.CursorRow + 1 - room.Rows);
        Write(
            opening
                + canvas.Paint(
                    new ScreenContent(
                        [.. frame.Lines.Skip(skipped).Take(room.Rows)],
                        frame.CursorRow - skipped,
                        frame.CursorColumn
                    ),
                    size.Columns
                )
        );
        opening = "";
    }

    private Key NextKey()
    {
        var ready = Descriptor.FirstReadable([Alarm.Value.Reader, device.Descriptor], null);
        if (stoppedBy != 0)
        {
            throw new CancelledException(128 + stoppedBy);
        }

        if (ready == device.Descriptor)
        {
            return ReadByte() is >= 0 and var first ? decoder.Decode(first) : throw new CancelledException(128 + 1);
        }

        ready?.Read(stackalloc byte[64]);
        return Key.Refresh;
    }

    private bool HasInput(TimeSpan within) => Descriptor.FirstReadable([device.Descriptor], within) is not null;

    private int NextByte(TimeSpan within) => HasInput(within) ? ReadByte() : -1;

    private int ReadByte()
    {
        Span<byte> one = [0];
        return device.Descriptor.Read(one) == 1 ? one[0] : -1;
    }

    private void Write(string text) => device.Descriptor.Write(Encoding.UTF8.GetBytes(text));
}
