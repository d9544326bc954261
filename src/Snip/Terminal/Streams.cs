using Snip.Platform;

namespace Snip.Terminal;

/// <summary>Results go to standard output; all else that snip says goes to standard error.</summary>
internal sealed class Streams
{
    public Output Output { get; } = new(Descriptor.Output, buffered: true);

    public Output Error { get; } = new(Descriptor.Error, buffered: false);

    /// <summary>Tells what was done. A closed stream is no error here, since the work itself succeeded.</summary>
    public void Say(Line line)
    {
        Quietly(Output.Flush);
        Quietly(() => Error.WriteLine(line));
    }

    public void Say(string message) => Say(new Line(message));

    public void Warn(string message) => Say(new Line("snip: ", Style.Problem).Add(message));

    public void Fail(string message, string? trace)
    {
        Warn(message);
        if (trace is not null)
        {
            Quietly(() => Error.WriteText(trace + "\n"));
        }
    }

    private static void Quietly(Action write)
    {
        try
        {
            write();
        }
        catch (IOException)
        {
            // There is nowhere left to report it.
        }
    }
}
