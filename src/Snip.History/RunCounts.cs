namespace Snip.History;

/// <summary>One record of a command.</summary>
internal readonly record struct CommandRun(string Text, bool IsFromDatabase = false);

/// <summary>How often a command ran.</summary>
/// <param name="Last">How many commands had run before its latest run.</param>
internal readonly record struct RunCounts(int InShells, int InDatabases, int Last)
{
    /// <summary>A database has its own record of a run that a shell wrote too.</summary>
    public int Count => Math.Max(InShells, InDatabases);

    public static RunCounts One(CommandRun run, int position) =>
        run.IsFromDatabase
            ? new RunCounts(InShells: 0, InDatabases: 1, position)
            : new RunCounts(InShells: 1, InDatabases: 0, position);

    public RunCounts Then(RunCounts later) =>
        new(InShells + later.InShells, InDatabases + later.InDatabases, later.Last);
}
