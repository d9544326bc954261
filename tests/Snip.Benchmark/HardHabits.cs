using Snip.Shells.Reading;

namespace Snip.Benchmark;

/// <summary>
/// What `snip learn` ought to find, worked out without any of its scoring. A hard habit is a set of programs and flags,
/// in lines of 35 characters or more, that came back at least twice with over 100 other commands between. Hard means
/// three points or more, with one for each flag and two for each further command in the line.
/// </summary>
internal static class HardHabits
{
    public const int LongLine = 35;

    /// <summary>The lines of each.</summary>
    public static List<List<string>> In(IReadOnlyList<string> history) =>
        [
            .. history
                .Select((line, position) => (Line: line, Position: position))
                .Where(run => run.Line.Length >= LongLine && Points(run.Line) >= 3)
                .GroupBy(run => ProgramsAndFlags(run.Line))
                .Where(runs =>
                    runs.Zip(runs.Skip(1)).Count(pair => pair.Second.Position - pair.First.Position - 1 > 100) >= 2
                )
                .Select(runs => runs.Select(run => run.Line).Distinct().ToList()),
        ];

    /// <summary>Their names, without the value in `--name=value`.</summary>
    public static List<string> Flags(string line) =>
        [
            .. ShellLine
                .OfAnyShell(line)
                .Words.Where(word => word is { Kind: WordKind.Argument, Text: ['-', _, ..] and not "--" })
                .Select(word => word.Text.Split('=')[0]),
        ];

    private static int Points(string line) => Flags(line).Count + 2 * (ShellLine.OfAnyShell(line).Commands.Count - 1);

    private static string ProgramsAndFlags(string line)
    {
        var programs = ShellLine
            .OfAnyShell(line)
            .Words.Where(word => word.Kind is WordKind.Program or WordKind.Introducer);
        return string.Join('\n', programs.Select(word => word.Text).Union(Flags(line)).Order());
    }
}
