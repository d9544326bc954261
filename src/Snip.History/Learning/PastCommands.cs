namespace Snip.History.Learning;

/// <summary>Turns a history into its distinct commands.</summary>
internal static class PastCommands
{
    /// <param name="lines">The oldest first.</param>
    /// <param name="prepare">Gives a line as it is to be learned from, or null to leave it out.</param>
    public static List<PastCommand> From(IReadOnlyList<string> lines, Func<string, string?> prepare)
    {
        var byLine = new Dictionary<string, PastCommand?>();
        var byPrepared = new Dictionary<string, PastCommand>();
        foreach (var (position, line) in lines.Index())
        {
            if (!byLine.TryGetValue(line, out var command))
            {
                command = prepare(line) is { } prepared ? FindOrAdd(byPrepared, prepared) : null;
                byLine[line] = command;
            }

            command?.Runs.Add(position);
        }

        return [.. byPrepared.Values];
    }

    private static PastCommand FindOrAdd(Dictionary<string, PastCommand> known, string line)
    {
        var command = new PastCommand(line);
        return known.TryAdd(command.Identity, command) ? command : known[command.Identity];
    }
}
