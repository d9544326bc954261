namespace Snip.History.Learning;

/// <summary>A pattern, and the past commands that fit it.</summary>
/// <param name="commands">The latest first.</param>
internal sealed class Habit(List<PastCommand> commands, Timeline timeline)
{
    /// <summary>With the same programs and flags, a second snippet must have this much text of its own.</summary>
    private const int LeastOwnText = 10;

    /// <summary>A wider habit stands for its cases only if it has this many different commands.</summary>
    private const int LeastVariants = 3;

    /// <summary>A case that runs this many times as often as the average one is a habit of its own.</summary>
    private const double FavouriteFactor = 1.5;

    // A pattern that has had many values is likely to get new ones.
    private const double VarietyExponent = 0.1;

    /// <summary>A part of a return is enough, but not a command that was only repeated on the spot.</summary>
    private const double LeastReturns = 0.15;

    /// <summary>The latest first.</summary>
    public List<PastCommand> Commands => commands;

    public Pattern Pattern { get; } = Pattern.Of(commands);

    public int Runs { get; } = commands.Sum(command => command.Runs.Count);

    public Returns Returns { get; } = timeline.ReturnsOf(commands.SelectMany(command => command.Runs));

    public bool HasEvidence => Returns.Count >= LeastReturns;

    /// <summary>How much a snippet for it is worth, in no particular unit.</summary>
    public double Worth =>
        Difficulty.Of(Pattern) * Math.Sqrt(Returns.Lately * Math.Pow(commands.Count, VarietyExponent));

    /// <summary>
    /// Whether this is just one case of a wider habit, as `ssh -i key web1` is of `ssh -i key &lt;host&gt;`. A case
    /// that is run much more than the others is a habit of its own, and so is a hard case of a trivial habit.
    /// </summary>
    public bool IsOrdinaryCaseOf(Habit wider) =>
        wider.Commands.Count >= Math.Max(LeastVariants, commands.Count + 1)
        && Runs < FavouriteFactor * wider.Runs / wider.Commands.Count
        && !(Difficulty.IsHard(Pattern) && Difficulty.IsTrivial(wider.Pattern))
        && commands.TrueForAll(command => wider.Pattern.ValuesIn(command) is not null);

    /// <summary>Whether it has the programs and flags of another, and little besides.</summary>
    public bool AddsLittleTo(Habit other)
    {
        if (!Skeleton().SetEquals(other.Skeleton()))
        {
            return false;
        }

        var ownText = FixedValues().Except(other.FixedValues()).Sum(text => text.Length);
        return ownText < LeastOwnText || commands.Intersect(other.Commands).Any();
    }

    // Without dashes and case, so that a mistyped flag makes no habit of its own.
    private HashSet<string> Skeleton() =>
        [.. Pattern.Example.Skeleton.Select(word => word.TrimStart('-').ToLowerInvariant())];

    private IEnumerable<string> FixedValues() => Pattern.Words.Select(word => word.Text.Prefix + word.Text.Suffix);
}
