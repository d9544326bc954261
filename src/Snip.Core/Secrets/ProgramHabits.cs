using Snip.Platform;
using Snip.Shells.Reading;

namespace Snip.Core.Secrets;

/// <summary>What the table of programs' habits says about the words of one command.</summary>
internal sealed class ProgramHabits
{
    private static readonly ILookup<string, Habit> Table = EmbeddedFiles
        .Lines(typeof(ProgramHabits).Assembly, "secret-habits.txt")
        .Select(line => line.Split('|').Select(cell => cell.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList())
        .SelectMany(row => row[0].Select(program => new Habit(program, row[1], row[2])))
        .ToLookup(habit => habit.Program, StringComparer.OrdinalIgnoreCase);

    private readonly IReadOnlyList<Word> words;

    public ProgramHabits(SimpleCommand command)
    {
        words = command.Words;
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        for (var at = 0; at < words.Count; at++)
        {
            if (ProgramAt(at) is { } program && Table.Contains(program) && seen.Add(program))
            {
                foreach (var habit in Table[program])
                {
                    Apply(habit, at);
                }
            }
        }
    }

    /// <summary>By a word's index, the range of its value that is a password.</summary>
    public Dictionary<int, (int Start, int End)> Passwords { get; } = [];

    /// <summary>The indexes of words in which a secret's name means nothing, as in a commit message.</summary>
    public HashSet<int> Ordinary { get; } = [];

    /// <summary>After this index, a name and its value may be two operands, as in `set TOKEN x`.</summary>
    public int NamesAfter { get; private set; } = int.MaxValue;

    public bool ReadsSecret { get; private set; }

    // The `mongo` of `--name mongo` is no program.
    private string? ProgramAt(int at) =>
        words[at].Kind switch
        {
            WordKind.Program or WordKind.Introducer => Path.GetFileName(words[at].Value).Replace(".exe", ""),
            WordKind.Argument when at > 0 && words[at - 1].Value is not ['-', '-', _, ..] => words[at].Value,
            _ => null,
        };

    // A short flag also counts among a few letters, as `-b` in `-nbB`.
    private bool Is(int at, string wanted) =>
        wanted is ['-', var letter]
            ? words[at].Value is ['-', not '-', ..] and { Length: <= 5 } flags
                && flags.Contains(letter)
                && !flags.AsSpan(2).ContainsAnyInRange('0', '9')
            : words[at].Value.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    private bool IsOperand(int at) => words[at] is { Kind: WordKind.Argument, Value: [not '-', ..] };

    private bool IsValueOf(string flag, int at) =>
        IsOperand(at) && Is(at - 1, flag) && (flag.Length > 2 || words[at - 1].Value[^1] == flag[^1]);

    private void Apply(Habit habit, int program)
    {
        // The flags of `sudo` end where its command starts.
        var own = new List<int>();
        for (var at = program + 1; at < words.Count && words[at].Kind != WordKind.Program; at++)
        {
            own.Add(at);
        }

        var required = own.FindIndex(at => Array.Exists(habit.Required, word => Is(at, word)));
        foreach (var place in required >= 0 || habit.Required.Length == 0 ? habit.Places : [])
        {
            switch (place)
            {
                case "<":
                    ReadsSecret = true;
                    break;
                case "NAME":
                    NamesAfter = program;
                    break;
                case "!":
                    Ordinary.UnionWith(words[program].Kind == WordKind.Program ? own : []);
                    break;
                case ['!', .. var flag]:
                    Ordinary.UnionWith(own.Where(at => words[at].Value.Split('=')[0] == flag || IsValueOf(flag, at)));
                    break;
                case ['*' or (>= '1' and <= '9'), ..]:
                    AddOperands(place, own[(required + 1)..]);
                    break;
                default:
                    AddValues(place, own);
                    break;
            }
        }
    }

    private void AddOperands(string place, List<int> own)
    {
        // A word after a flag may be that flag's value, and Windows has flags such as `/add`.
        var operands = own.Where(at => IsOperand(at) && !words[at - 1].Value.StartsWith('-'))
            .Where(at => words[at].Text is not ['/' or '@', ..] && !words[at].Text.TrimEnd('=').Contains('='));
        foreach (var at in place[0] == '*' ? operands : operands.Skip(place[0] - '1').TakeLast(1))
        {
            Add(at, 0, place[1..]);
        }
    }

    private void AddValues(string place, List<int> own)
    {
        var separator = place[^1] is ':' or '%' or ',' or '/' or '=' ? place[^1..] : "";
        var isJoined = place.Contains('+');
        var flag = place[..^separator.Length].TrimEnd('+');
        foreach (var at in own)
        {
            var value = words[at].Value;
            var rest = value.StartsWith(flag, StringComparison.Ordinal) ? value[flag.Length..] : "";
            if (rest.StartsWith('=') || (isJoined && rest.Length > 0))
            {
                Add(at, flag.Length + (rest[0] == '=' ? 1 : 0), separator);
            }
            else if (!isJoined && IsValueOf(flag, at))
            {
                Add(at, 0, separator);
            }
        }
    }

    private void Add(int at, int start, string separator)
    {
        var value = words[at].Value;
        if (value.IndexOf(separator, start, StringComparison.Ordinal) is >= 0 and var found)
        {
            // Oracle's `scott/tiger@db` goes on after the password.
            var end = separator == "/" && value.LastIndexOf('@') > found ? value.LastIndexOf('@') : value.Length;
            Passwords.TryAdd(at, (found + separator.Length, end));
        }
    }

    private sealed record Habit(string Program, string[] Required, string[] Places);
}
