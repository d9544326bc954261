using Snip.History.Proposals;
using Snip.Shells.Reading;

namespace Snip.History.Learning;

/// <summary>How hard a command is to remember.</summary>
internal static class Difficulty
{
    private const int LeastFixedLength = 30;
    private const int PointsForFurtherCommand = 2;

    // Beyond these, a command is no harder to remember, as it is not remembered at all.
    private static readonly double MostPoints = K.Get("MP", 6);
    private static readonly double MostLength = K.Get("ML", 120);

    /// <summary>In no particular unit.</summary>
    public static double Of(Pattern pattern)
    {
        var command = pattern.Example.Typed;
        var points = Flags(command) + PointsForFurtherCommand * FurtherCommands(command);
        return (K.Get("BASE", 1) + Math.Min(points, MostPoints))
            * Math.Pow(Math.Min(pattern.FixedLength, MostLength), K.Get("LEN", 0.5));
    }

    /// <summary>Whether nobody needs a snippet for it, as for `git checkout &lt;branch&gt;`.</summary>
    public static bool IsTrivial(Pattern pattern)
    {
        var command = pattern.Example.Typed;
        if (Flags(command) > 1)
        {
            return false;
        }

        // `vim FILE` is no harder for a long name, which Tab completes.
        var everyday = FurtherCommands(command) > 0 || K.Get("EVERY", 1) == 0 ? 0 : EverydayLength(pattern);
        var folders =
            command.Words.Where(word => word.Role == WordRole.Program).Sum(word => word.Text.LastIndexOf('/') + 1)
            * K.Get("EVERY", 1);
        return pattern.FixedLength - everyday - folders
            < (Flags(command) + FurtherCommands(command) == 0 ? K.Get("BARE", 40) : LeastFixedLength);
    }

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
