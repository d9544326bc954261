using Snip.Platform;

namespace Snip.History.Proposals;

/// <summary>What the program that one word belongs to calls its flags' values and its arguments.</summary>
internal sealed class ProgramUsage
{
    // With its dash. A longer word is not taken for a run of letters such as `-xvzf`.
    private const int LongestRunOfFlags = 6;

    // With its dash. From this length on, an unknown program's flag is taken for one name, such as `-target`.
    private const int ShortestLongFlag = 6;

    /// <summary>Long flags are taken to have a value, except for these and any `--no-…`.</summary>
    private static readonly HashSet<string> Switches = EmbeddedFiles.Words(
        typeof(ProgramUsage).Assembly,
        "switches.txt"
    );

    private readonly TypedCommand command;
    private readonly int index;
    private readonly List<UsageRow> rows;

    public ProgramUsage(TypedCommand command, int index)
    {
        this.command = command;
        this.index = index;
        var word = command.Words[index];
        var program = command.ProgramOf(word);
        List<string> subcommands = [.. command.SubcommandsOf(word)];
        rows = UsageTable.For(program, subcommands);

        // Many people call git by an alias.
        if (rows.Count == 0 && subcommands is ["checkout" or "commit" or "merge" or "rebase" or "cherry-pick"])
        {
            rows = UsageTable.For("git", subcommands);
        }

        IsForContainers = program is "docker" or "podman";
    }

    public bool IsForContainers { get; }

    /// <summary>The name for a flag's value; of several letters in a row, as in `-czf`, the last counts.</summary>
    public string? FlagName(string flag)
    {
        string? Find(string wanted) =>
            rows.Select(row => row.Flags.GetValueOrDefault(wanted)).FirstOrDefault(name => name is not null);

        var isRun = flag is ['-', not '-', _, ..] && flag.Length <= LongestRunOfFlags;
        return Find(flag) ?? (isRun ? Find($"-{flag[^1]}") : null);
    }

    public bool TakesValue(string flag)
    {
        if (FlagName(flag) is not null)
        {
            return true;
        }

        var isSwitch = flag.StartsWith("--no-", StringComparison.Ordinal) || Switches.Contains(flag.TrimStart('-'));
        if (isSwitch || flag == "--" || flag.Contains('='))
        {
            return false;
        }

        // Programs that are not in the table may have long flags with one dash, as in `-target`.
        return flag is ['-', '-', ..] || (rows.Count == 0 && flag.Length >= ShortestLongFlag);
    }

    /// <summary>
    /// The name for the word by its position among the arguments. The last name serves for all later ones.
    /// </summary>
    public string? ArgumentName()
    {
        if (!IsPositional(index) || rows.Find(row => row.Arguments.Length > 0)?.Arguments is not { } names)
        {
            return null;
        }

        var program = command.Words[index].Program;
        var position = Enumerable.Range(0, index).Count(at => command.Words[at].Program == program && IsPositional(at));
        return names[Math.Min(position, names.Length - 1)];
    }

    private bool IsPositional(int at)
    {
        if (at == 0 || command.Words[at].Role != WordRole.Argument)
        {
            return false;
        }

        var before = command.Words[at - 1];
        return !before.IsRedirection && !(before.Role == WordRole.Flag && TakesValue(before.Text));
    }
}
