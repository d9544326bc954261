namespace Snip.History.Learning;

/// <summary>A pattern, and the past commands that fit it.</summary>
internal sealed class Habit(List<PastCommand> commands)
{
    /// <summary>What it takes to recall a snippet: the two keys, a few letters and Enter.</summary>
    private const int RecallKeys = 8;

    /// <summary>One pattern inside another is a snippet of its own only if it saves this many keys more.</summary>
    private const int LeastExtraKeys = 6;

    /// <summary>Two patterns are one with a word changed if they share this much of their fixed text.</summary>
    private const double AlikeShare = 0.7;

    /// <summary>A wider habit stands for its cases only if it has this many different commands.</summary>
    private const int LeastVariants = 3;

    /// <summary>A case that runs this many times as often as the average one is a habit of its own.</summary>
    private const double FavouriteFactor = 1.5;

    // Running once or twice can be chance: this many runs are not counted.
    private const double ChanceRuns = 1.3;

    // What ran only within so many lines was probably one job, however often it was tried.
    private const int OneJobLength = 60;
    private const double OneJobShare = 0.25;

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
        var span = commands[0].LastRun - commands.Min(command => command.FirstRun);
        var evidence = (Runs - ChanceRuns) / Runs;
        if (span < OneJobLength)
        {
            evidence *= OneJobShare;
        }

        return keys * evidence * Math.Pow(commands.Count, VarietyExponent);
    }

    /// <summary>
    /// Whether this is just one case of a wider habit, as `ssh -i key web1` is of `ssh -i key &lt;host&gt;`. A case
    /// that is run much more than the others is a habit of its own.
    /// </summary>
    public bool IsOrdinaryCaseOf(Habit wider) =>
        wider.Commands.Count >= Math.Max(LeastVariants, commands.Count + 1)
        && Runs < FavouriteFactor * wider.Runs / wider.Commands.Count
        && commands.TrueForAll(wider.Fits);

    public bool SaysNearlyTheSame(Habit other)
    {
        if (Pattern.Example.Shape != other.Pattern.Example.Shape)
        {
            return OnlyAddsPlaceholdersTo(other) || other.OnlyAddsPlaceholdersTo(this);
        }

        if (commands.Exists(other.Fits))
        {
            return Math.Abs(KeysSaved - other.KeysSaved) < LeastExtraKeys;
        }

        var shared = Pattern.Of([.. commands, .. other.Commands]).FixedLength;
        return shared >= AlikeShare * Math.Max(Pattern.FixedLength, other.Pattern.FixedLength);
    }

    // As `tool run <a> <b>` does to `tool run <a>`.
    private bool OnlyAddsPlaceholdersTo(Habit shorter)
    {
        var addedWords = Pattern.Example.Typed.Words.Count - shorter.Pattern.Example.Typed.Words.Count;
        return KeysSaved == shorter.KeysSaved + addedWords
            && Pattern.Example.Shape.StartsWith(shorter.Pattern.Example.Shape, StringComparison.Ordinal)
            && Pattern.Key.StartsWith(shorter.Pattern.Key, StringComparison.Ordinal);
    }

    private bool Fits(PastCommand command) => Pattern.ValuesIn(command) is not null;
}
