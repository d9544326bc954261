using System.Runtime.InteropServices;
using System.Text;
using Snip.Platform;

namespace Snip.Terminal;

/// <summary>
/// Owns the terminal while screens are shown. Disposing it leaves the screen and the modes as they were.
/// </summary>
internal sealed class ScreenRunner : IDisposable
{
    private const int HangUp = 1;
    private const int Interrupt = 2;
    private const int Quit = 3;
    private const int Terminate = 15;
    private const int LeastColumns = 8;

    // A byte written to this pipe ends the wait for a key.
    private static readonly Lazy<(Descriptor Reader, Descriptor Writer)> Alarm = new(Descriptor.Pipe);

    private readonly TerminalDevice device;
    private readonly PromptState promptState;
    private readonly int mostRows;
    private readonly InlineCanvas canvas = new(Styles.ColourIsWanted);
    private readonly KeyDecoder decoder;
    private readonly List<PosixSignalRegistration> signals = [];
    private bool hasDrawn;
    private volatile int stopSignal;

    public ScreenRunner(TerminalDevice device, PromptState promptState, int mostRows)
    {
        this.device = device;
        this.promptState = promptState;
        this.mostRows = mostRows;
        decoder = new KeyDecoder(NextByte);

        // Now, so that no signal handler has to.
        MakeAlarmPipe();
        signals.Add(PosixSignalRegistration.Create(PosixSignal.SIGWINCH, _ => Wake()));
        StopOn(PosixSignal.SIGHUP, HangUp);
        StopOn(PosixSignal.SIGINT, Interrupt);
        StopOn(PosixSignal.SIGQUIT, Quit);
        StopOn(PosixSignal.SIGTERM, Terminate);
        device.EnterRawMode();
    }

    /// <summary>A line that is to stay above the prompt once the screen has gone.</summary>
    public string? Note { get; set; }

    /// <summary>Sends <see cref="Key.Refresh"/> to the screen that is shown. Any thread may call it.</summary>
    public static void Wake() => Alarm.Value.Writer.Write([0]);

    /// <summary>Shows a screen until it is done. The next one draws over it, so nothing flickers.</summary>
    public T Run<T>(T screen)
        where T : IScreen
    {
        while (!screen.IsDone)
        {
            // Keys that are already waiting are taken first; a frame for each would only fall behind.
            if (!hasDrawn || !HasInput(TimeSpan.Zero))
            {
                Draw(screen);
            }

            var key = NextKey();
            if (key.Name == "esc" && screen.GoBack())
            {
                continue;
            }

            if (key.Cancels)
            {
                throw new CancelledException { ByEscape = key.Name == "esc" };
            }

            screen.Step(key);
        }

        return screen;
    }

    public void Dispose()
    {
        try
        {
            if (hasDrawn)
            {
                Write(Closing());
            }
        }
        catch (IOException)
        {
            // The terminal has gone.
        }

        device.RestoreMode();
        signals.ForEach(signal => signal.Dispose());
    }

    // A frame that is too tall loses rows at the bottom, and at the top only to keep the cursor in view.
    private static ScreenContent Crop(ScreenContent frame, int rows)
    {
        var skipped = Math.Max(0, frame.CursorRow + 1 - rows);
        return new ScreenContent(
            [.. frame.Lines.Skip(skipped).Take(rows)],
            frame.CursorRow - skipped,
            frame.CursorColumn
        );
    }

    private static void MakeAlarmPipe() => _ = Alarm.Value;

    private void StopOn(PosixSignal signal, int number)
    {
        void Stop(PosixSignalContext context)
        {
            context.Cancel = true;
            stopSignal = number;
            Wake();
        }

        signals.Add(PosixSignalRegistration.Create(signal, Stop));
    }

    private void Draw(IScreen screen)
    {
        var size = TerminalDevice.SizeOf(device.Descriptor);
        var room = new Size(Math.Max(LeastColumns, size.Columns - 1), Math.Clamp(size.Rows - 1, 1, mostRows));
        var frame = Crop(screen.Draw(room), room.Rows);
        var opening = hasDrawn ? "" : Opening(size.Columns);
        Write(opening + canvas.Paint(frame, size.Columns));
        hasDrawn = true;
    }

    private string Opening(int columns)
    {
        var output = EscapeCodes.BracketedPasteOn;
        if (promptState.Prompt is { } prompt)
        {
            output += $"{EscapeCodes.WrapOff}\r{prompt.Redraw(columns - 1)}{EscapeCodes.ResetStyle}";
        }

        if (promptState.OnPromptLine)
        {
            output += "\r\n";
        }

        return output;
    }

    private string Closing()
    {
        var columns = TerminalDevice.SizeOf(device.Descriptor).Columns;
        var output = canvas.Erase(columns);
        if (promptState.OnPromptLine)
        {
            output += EscapeCodes.UpOneRow;
        }

        if (promptState.Prompt is not null)
        {
            output += EscapeCodes.EraseRestOfLine;
        }

        // The prompt moves down a row, into the room that the screen has left.
        if (Note is not null)
        {
            var rows = promptState.Prompt?.RowsAbove(columns) ?? 0;
            var note = new Line(Note).Fit(columns - 1);
            output += $"\r{EscapeCodes.Up(rows)}{EscapeCodes.InsertRow}{note}\r{EscapeCodes.Down(rows + 1)}";
        }

        if (!promptState.PasteModeIsOn)
        {
            output += EscapeCodes.BracketedPasteOff;
        }

        return output;
    }

    private Key NextKey()
    {
        var ready = Descriptor.FirstReadable([Alarm.Value.Reader, device.Descriptor], timeout: null);
        if (stopSignal != 0)
        {
            throw CancelledException.BySignal(stopSignal);
        }

        if (ready == device.Descriptor)
        {
            var first = ReadByte();
            if (first < 0)
            {
                throw CancelledException.BySignal(HangUp);
            }

            return decoder.Decode(first);
        }

        // Several wake-ups need only one refresh.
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
