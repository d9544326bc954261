using Snip.Platform;

namespace Snip.History.Proposals;

/// <summary>What a program calls its flags' values and its arguments.</summary>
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

    private readonly List<UsageRow> rows;

    public ProgramUsage(string program, List<string> subcommands)
    {
        rows = UsageTable.For(program, subcommands);

        // As in `python3 -m pytest` and `uv run pytest`.
        var isInterpreter = KnownPrograms.IsInterpreter(program);
        var run = subcommands.FindIndex(word => word is "run" or "exec");
        var inner = isInterpreter ? 0 : run + 1;
        if ((isInterpreter || run >= 0) && inner < subcommands.Count)
        {
            rows = UsageTable.For(subcommands[inner], subcommands[(inner + 1)..]);
        }

        // Many people call git by an alias.
        if (rows.Count == 0 && subcommands is ["checkout" or "commit" or "merge" or "rebase" or "cherry-pick"])
        {
            rows = UsageTable.For("git", subcommands);
        }

        IsForContainers = program is "docker" or "podman";
    }

    public bool IsForContainers { get; }

    public bool NamesArguments => rows.Exists(row => row.Arguments.Length > 0);

    /// <summary>That of a word's program and of the subcommands before it, since `-c` may mean two things.</summary>
    public static ProgramUsage Of(TypedCommand command, TypedWord word)
    {
        var subcommands = command.Words.Where(other =>
            other.Role == WordRole.Subcommand && other.Program == word.Program && other.Start < word.Start
        );
        return new(command.ProgramOf(word), [.. subcommands.Select(subcommand => subcommand.Text)]);
    }

    /// <summary>
    /// The name for the value that follows a flag. Of several letters in a row, as in `-czf`, the last counts, unless
    /// it is the value of an earlier one, as in `-Ft`.
    /// </summary>
    public string? FlagName(string flag)
    {
        string? Find(string wanted) =>
            rows.Select(row => row.Flags.GetValueOrDefault(wanted)).FirstOrDefault(name => name is not null);

        var isRun = flag is ['-', not '-', _, ..] && flag.Length <= LongestRunOfFlags && Find(flag[..2]) is null;
        var found = Find(flag) ?? (isRun ? Find($"-{flag[^1]}") : null);

        // The table gives no name to a flag that has no value here.
        return found is "" ? null : found;
    }

    /// <summary>Also true of a short flag that nothing is known of.</summary>
    public bool MayTakeValue(string flag) => TakesValue(flag) || flag is ['-', not '-'];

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
        return flag is ['-', '-', ..]
            || (rows.Count == 0 && flag.Length >= ShortestLongFlag && !char.IsDigit(flag[^1]));
    }

    /// <summary>
    /// The name for the word by its position among the arguments since the last subcommand. The last name serves for
    /// all later ones.
    /// </summary>
    public string? ArgumentName(TypedCommand command, int index)
    {
        if (!IsPositional(command, index) || rows.Find(row => row.Arguments.Length > 0)?.Arguments is not { } names)
        {
            return null;
        }

        var program = command.Words[index].Program;
        var position = Enumerable
            .Range(0, index)
            .Reverse()
            .TakeWhile(at => command.Words[at].Role != WordRole.Subcommand)
            .Count(at => command.Words[at].Program == program && IsPositional(command, at));
        return names[Math.Min(position, names.Length - 1)];
    }

    private bool IsPositional(TypedCommand command, int at)
    {
        if (at == 0 || command.Words[at].Role != WordRole.Argument)
        {
            return false;
        }

        var before = command.Words[at - 1];
        return !before.IsRedirection && !(before.Role == WordRole.Flag && TakesValue(before.Text));
    }
}
