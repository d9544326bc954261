namespace Snip.History.Learning;

/// <summary>Turns a history into its distinct commands, each with how likely it is to be wanted again.</summary>
internal static class PastCommands
{
    // A run counts half as much once this share of the history has come after it, but never for less than the least.
    private const double HalfLifeShare = 0.15;
    private const double LeastWeight = 0.1;

    // In a short history everything is recent.
    private const double ShortestHalfLife = 100;

    // A command that runs again within a few lines is being retried, and the shell's Up key serves for that.
    private const int RetryDistance = 25;
    private const double RetryShare = 0.15;

    /// <param name="lines">The oldest first.</param>
    /// <param name="prepare">Gives a line as it is to be learned from, or null to leave it out.</param>
    public static List<PastCommand> From(IReadOnlyList<string> lines, Func<string, string?> prepare)
    {
        var halfLife = Math.Max(ShortestHalfLife, HalfLifeShare * lines.Count);
        var byLine = new Dictionary<string, PastCommand?>();
        var byPrepared = new Dictionary<string, PastCommand>();
        foreach (var (position, line) in lines.Index())
        {
            if (!byLine.TryGetValue(line, out var command))
            {
                command = prepare(line) is { } prepared ? FindOrAdd(byPrepared, prepared) : null;
                byLine[line] = command;
            }

            if (command is null)
            {
                continue;
            }

            var weight = Math.Pow(0.5, (lines.Count - position) / halfLife) + LeastWeight;
            var isRetry = command.Runs > 0 && position - command.LastRun <= RetryDistance;
            command.AddRun(position, isRetry ? weight * RetryShare : weight);
        }

        return [.. byPrepared.Values];
    }

    private static PastCommand FindOrAdd(Dictionary<string, PastCommand> known, string line)
    {
        var command = new PastCommand(line);
        return known.TryAdd(command.Identity, command) ? command : known[command.Identity];
    }
}
