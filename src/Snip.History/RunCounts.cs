namespace Snip.History;

/// <summary>One record of a command.</summary>
/// <param name="Time">In seconds since 1970; 0 where that is not known.</param>
internal readonly record struct CommandRun(string Text, long Time = 0, bool IsFromDatabase = false);

/// <summary>How often a command ran, and when last.</summary>
/// <param name="IsShort">See <see cref="RecallFilter.IsShort"/>.</param>
internal readonly record struct RunCounts(int InShells, int InDatabases, uint LastTime, bool IsShort = false)
{
    /// <summary>A database has its own record of a run that a shell wrote too.</summary>
    public int Count => Math.Max(InShells, InDatabases);

    public static RunCounts One(CommandRun run) =>
        new(InShells: run.IsFromDatabase ? 0 : 1, InDatabases: run.IsFromDatabase ? 1 : 0, (uint)run.Time);

    public RunCounts Then(RunCounts later)
    {
        // After a run without a time, an earlier time would mislead.
        var isUnknown = later.LastTime == 0 && InDatabases == 0;
        var lastTime = isUnknown ? 0 : Math.Max(LastTime, later.LastTime);
        return new RunCounts(InShells + later.InShells, InDatabases + later.InDatabases, lastTime, IsShort);
    }
}
