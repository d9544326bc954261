namespace Snip.Context;

/// <summary>Warnings wait here for the picker to show them. What no screen has shown is printed at the end.</summary>
internal sealed class Warnings
{
    private readonly List<string> waiting = [];

    public void Add(params IEnumerable<string> messages) => waiting.AddRange([.. messages.Except(waiting)]);

    public List<string> Take()
    {
        List<string> taken = [.. waiting];
        waiting.Clear();
        return taken;
    }
}
