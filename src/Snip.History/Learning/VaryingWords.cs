using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>Tells which words of a command the user has typed otherwise before.</summary>
public sealed class VaryingWords
{
    private const int MostLinesCompared = 2000;
    private const int MostDifferences = 3;

    private readonly ILookup<string, PastCommand> byShape;

    /// <param name="history">Oldest first.</param>
    /// <param name="line">Only lines that start with the same word are kept.</param>
    public VaryingWords(IReadOnlyList<string> history, string line)
    {
        var start = line.TrimStart().Split(' ')[0] + " ";
        byShape = history
            .Reverse()
            .Where(past => past.StartsWith(start, StringComparison.Ordinal))
            .Distinct()
            .Take(MostLinesCompared)
            .Select(past => new PastCommand(past))
            .ToLookup(past => past.Shape);
    }

    /// <summary>The indexes of those words.</summary>
    public IReadOnlySet<int> In(TypedCommand typed)
    {
        var command = new PastCommand(typed.Line);
        var varying = new HashSet<int>();
        foreach (var past in byShape[command.Shape])
        {
            var differing = command
                .Variables.Zip(past.Variables)
                .Where(pair => pair.First.Value != pair.Second.Value)
                .ToList();
            if (differing.Count <= MostDifferences)
            {
                varying.UnionWith(differing.Select(pair => pair.First.Index));
            }
        }

        return varying;
    }
}
