using Snip.Platform;

namespace Snip.History.Proposals;

/// <param name="Subcommands">Empty for a row that holds for all of them.</param>
/// <param name="Arguments">Their names, in order.</param>
/// <param name="Flags">The name of each flag's value.</param>
internal sealed record UsageRow(string[] Subcommands, string[] Arguments, Dictionary<string, string> Flags);

/// <summary>The names in usage.txt.</summary>
internal static class UsageTable
{
    private static readonly ILookup<string, UsageRow> RowsByProgram = Read();

    /// <summary>The rows that hold for a command, in the file's order.</summary>
    public static List<UsageRow> For(string program, List<string> subcommands) =>
        [
            .. RowsByProgram[program]
                .Where(row => row.Subcommands.Length == 0 || row.Subcommands.Any(subcommands.Contains)),
        ];

    private static string[] Words(string column) => column.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    // The columns are the programs, their subcommands, the arguments and the flags.
    private static UsageRow ToRow(string[] columns)
    {
        var names = Words(columns[3]).Select(flag => flag.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return new UsageRow(Words(columns[1]), Words(columns[2]), names);
    }

    private static ILookup<string, UsageRow> Read() =>
        EmbeddedFiles
            .Lines(typeof(UsageTable).Assembly, "usage.txt")
            .Select(line => line.Split('|'))
            .Select(columns => (Programs: Words(columns[0]), Row: ToRow(columns)))
            .SelectMany(line => line.Programs.Select(program => (Program: program, line.Row)))
            .ToLookup(entry => entry.Program, entry => entry.Row);
}
