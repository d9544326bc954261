namespace Snip.Core.Learning;

/// <summary>A pattern, and the past commands that fit it.</summary>
internal sealed class Habit(List<PastCommand> commands)
{
    /// <summary>What it takes to recall a snippet: the two keys, a few letters and Enter.</summary>
    private const int RecallKeys = 8;

    /// <summary>One pattern inside another is a snippet of its own only if it saves this many keys more.</summary>
    private const int LeastExtraKeys = 8;

    /// <summary>Two patterns are one with a word changed if they share this much of their fixed text.</summary>
    private const double AlikeShare = 0.7;

    private const int LeastVariants = 3;
    private const double FavouriteFactor = 1.5;

    // Having run once says little: this much of a run is taken off.
    private const double ChanceRuns = 0.7;

    // A pattern that has had many values is likely to get new ones.
    private const double VarietyExponent = 0.1;

    /// <summary>The latest first.</summary>
    public List<PastCommand> Commands => commands;

    public Pattern Pattern { get; } = Pattern.Of(commands);

    public int Runs { get; } = commands.Sum(command => command.Runs);

    public int KeysSaved => Pattern.FixedLength - RecallKeys;

    /// <summary>The typing that it is expected to save on top of other habits, in no particular unit.</summary>
    /// <param name="alreadySaved">The keys that those save on each command.</param>
    public double Worth(Dictionary<PastCommand, int> alreadySaved)
    {
        var keys = commands.Sum(command =>
            command.Worth * Math.Max(0, KeysSaved - alreadySaved.GetValueOrDefault(command))
        );
        return keys * (Runs - ChanceRuns) / Runs * Math.Pow(commands.Count, VarietyExponent);
    }

    /// <summary>
    /// Whether this is just one case of a wider habit, as `ssh -i key web1` is of `ssh -i key &lt;host&gt;`. A case
    /// that
    /// is run much more than the others is a habit of its own.
    /// </summary>
    public bool IsOrdinaryCaseOf(Habit wider) =>
        wider.Commands.Count >= Math.Max(LeastVariants, commands.Count + 1)
        && Runs < FavouriteFactor * wider.Runs / wider.Commands.Count
        && commands.TrueForAll(wider.Fits);

    public bool SaysNearlyTheSame(Habit other)
    {
        if (Pattern.Example.Shape != other.Pattern.Example.Shape)
        {
            return false;
        }

        if (commands.Exists(other.Fits))
        {
            return Math.Abs(KeysSaved - other.KeysSaved) < LeastExtraKeys;
        }

        var shared = Pattern.Of([.. commands, .. other.Commands]).FixedLength;
        return shared >= AlikeShare * Math.Max(Pattern.FixedLength, other.Pattern.FixedLength);
    }

    private bool Fits(PastCommand command) => Pattern.ValuesIn(command) is not null;
}
