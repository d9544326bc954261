namespace Snip.History.Learning;

/// <param name="Count">How often a command was needed again after a pause.</param>
/// <param name="Lately">The same, with less weight on what was long ago.</param>
internal readonly record struct Returns(double Count, double Lately);

/// <summary>Tells a command that keeps coming back from one that was tried many times for one job.</summary>
/// <param name="length">How many commands the history has.</param>
internal sealed class Timeline(int length)
{
    /// <summary>What a return counts for, however long ago it was.</summary>
    private const double LeastWeight = 0.2;

    // After so many other commands, one is out of mind and out of the Up key's reach. A short history has no room for
    // such a pause.
    private readonly int pause = Math.Clamp(length / 10, 1, 100);

    // A return counts half as much once this much of the history has come after it.
    private readonly double halfLife = Math.Max(100, length * 0.2);

    /// <param name="runs">Positions in the history.</param>
    public Returns ReturnsOf(IEnumerable<int> runs)
    {
        List<int> ordered = [.. runs.Order()];
        var count = 0.0;
        var lately = 0.0;
        foreach (var (before, run) in ordered.Zip(ordered.Skip(1)))
        {
            // Half a pause is half a return, and a retry is next to nothing.
            var share = Math.Min(1, (double)(run - before) / pause);
            count += share;
            lately += share * (Math.Pow(0.5, (length - run) / halfLife) + LeastWeight);
        }

        return new Returns(count, lately);
    }
}
