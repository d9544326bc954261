using Snip.History.Proposals;
using Snip.Shells.Reading;

namespace Snip.History.Learning;

/// <summary>How hard a command is to remember.</summary>
internal static class Difficulty
{
    private const int PointsForFurtherCommand = 2;
    private const int HardPoints = 3;

    // A command with one flag at most is worth a snippet only from these lengths on.
    private const int LeastLength = 30;
    private const int LeastLengthWithoutPoints = 40;

    // Beyond these, a command is no harder to remember, as it is not remembered at all.
    private const int MostPoints = 6;
    private const int MostLength = 120;

    /// <summary>In no particular unit.</summary>
    public static double Of(Pattern pattern) =>
        (1 + Math.Min(Points(pattern), MostPoints)) * Math.Sqrt(Math.Min(pattern.FixedLength, MostLength));

    public static bool IsHard(Pattern pattern) => Points(pattern) >= HardPoints;

    /// <summary>Whether nobody needs a snippet for it, as for `git checkout &lt;branch&gt;`.</summary>
    public static bool IsTrivial(Pattern pattern)
    {
        var command = pattern.Example.Typed;
        if (Flags(command) > 1)
        {
            return false;
        }

        // `vim FILE` is no harder for a long name, which Tab completes.
        var everyday = FurtherCommands(command) > 0 ? 0 : EverydayLength(pattern);
        var programs = command.Words.Where(word => word.Role == WordRole.Program);
        var folders = programs.Sum(word => word.Text.LastIndexOf('/') + 1);
        var least = Points(pattern) == 0 ? LeastLengthWithoutPoints : LeastLength;
        return pattern.FixedLength - everyday - folders < least;
    }

    private static int Points(Pattern pattern) =>
        Flags(pattern.Example.Typed) + PointsForFurtherCommand * FurtherCommands(pattern.Example.Typed);

    private static int EverydayLength(Pattern pattern) =>
        pattern
            .Example.Variables.Zip(pattern.Words)
            .Where(pair => IsEveryday(new VaryingPart(pattern.Example.Typed, pair.First.Index, [pair.First.Value])))
            .Sum(pair => pair.Second.Text.Prefix.Length + pair.Second.Text.Suffix.Length);

    private static bool IsEveryday(VaryingPart part) =>
        !part.Text.Contains(':')
        && PlaceholderNamer.Guess(part)
            is "file"
                or "dir"
                or "path"
                or "source"
                or "target"
                or "script"
                or "branch"
                or "commit"
                or "message"
                or "package";

    private static int Flags(TypedCommand command) =>
        command.Words.Count(word => word.Role == WordRole.Flag && word.Text is ['-', ..] and not ("-" or "--"));

    private static int FurtherCommands(TypedCommand command) =>
        Math.Max(0, command.Words.Count(word => word.Read.Kind == WordKind.Program) - 1);
}
