namespace Snip.History;

/// <summary>One record of a command.</summary>
internal readonly record struct CommandRun(string Text, bool IsFromDatabase = false);

/// <summary>How often a command ran.</summary>
/// <param name="IsShort">See <see cref="RecallFilter.IsShort"/>.</param>
internal readonly record struct RunCounts(int InShells, int InDatabases, bool IsShort = false)
{
    /// <summary>A database has its own record of a run that a shell wrote too.</summary>
    public int Count => Math.Max(InShells, InDatabases);

    public static RunCounts One(CommandRun run) =>
        run.IsFromDatabase ? new RunCounts(InShells: 0, InDatabases: 1) : new RunCounts(InShells: 1, InDatabases: 0);

    public RunCounts Then(RunCounts later) => new(InShells + later.InShells, InDatabases + later.InDatabases, IsShort);
}
