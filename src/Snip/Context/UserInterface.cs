using Snip.Terminal;

namespace Snip.Context;

/// <summary>The ways to reach the user: results on stdout, messages on stderr, and screens on the terminal.</summary>
internal sealed class UserInterface(Streams streams, Warnings warnings, Func<int> screenHeight) : IDisposable
{
    public Streams Streams => streams;

    public Output Output => streams.Output;

    public Warnings Warnings => warnings;

    public ScreenAccess Screen { get; } = new(screenHeight);

    /// <summary>A form that follows the picker says "esc back" in place of "esc cancel".</summary>
    public bool HasShownPicker { get; set; }

    /// <summary>
    /// Gives the terminal back and prints the warnings. Call it before printing or starting a program.
    /// </summary>
    public void LeaveScreen()
    {
        Screen.Close();
        warnings.Take().ForEach(streams.Warn);
    }

    /// <summary>Leaves the screen, and tells what was done.</summary>
    public void Say(string message)
    {
        LeaveScreen();
        streams.Say(message);
    }

    public void Dispose() => LeaveScreen();
}
