using Snip.Shells.Reading;

namespace Snip.Import.Scripts;

/// <summary>An alias or an abbreviation, as a statement defines it.</summary>
internal sealed record AliasDefinition(ScriptStatement Statement, string Name, string Command)
{
    private static readonly HashSet<string> OptionsWithValue =
    [
        .. "-p --position -r --regex -f --function -c --command".Split(' '),
    ];

    private static readonly HashSet<string> OptionsThatDefineNothing =
    [
        .. "-e --erase -l --list -s --show -q --query --rename -h --help".Split(' '),
    ];

    /// <summary>What the shell would have expanded while defining it.</summary>
    public IReadOnlyList<string> Expansions { get; init; } = [];

    /// <summary>Why it cannot be a snippet.</summary>
    public string? Obstacle { get; init; }

    /// <summary>The text in the command that marks where the cursor goes.</summary>
    public string? CursorMark { get; init; }

    public static List<AliasDefinition> In(ScriptStatement statement, bool isFish)
    {
        var words = statement.Command.Words.Where(word => !word.Redirects).ToList();
        if (isFish && words is [{ Value: "function" }, var name, .. var rest])
        {
            return SavedByFish(statement, name.Value, rest);
        }

        if (statement.Command.Program is not { Value: "alias" or "abbr" } program)
        {
            return [];
        }

        var isAbbreviation = program.Value == "abbr";
        var (options, operands) = SplitOptions([.. statement.Command.Arguments], isAbbreviation);
        if (operands.Count == 0 || (isAbbreviation && options.Keys.Any(OptionsThatDefineNothing.Contains)))
        {
            return [];
        }

        var definitions = isFish ? InFish(statement, operands, options) : Assignments(statement, operands);
        var obstacle = ObstacleIn(options, isAbbreviation, isFish);
        return [.. definitions.Select(definition => definition with { Obstacle = definition.Obstacle ?? obstacle })];
    }

    // `alias --save` writes a function, and describes it as "alias NAME COMMAND" or "alias NAME=COMMAND".
    private static List<AliasDefinition> SavedByFish(ScriptStatement statement, string name, List<Word> options)
    {
        var description = options.SkipWhile(word => word.Value != "--description").ElementAtOrDefault(1)?.Value ?? "";
        var start = $"alias {name}";
        if (!description.StartsWith(start, StringComparison.Ordinal))
        {
            return [];
        }

        return description[start.Length..] is [' ' or '=', .. var command] ? [new(statement, name, command)] : [];
    }

    private static (Dictionary<string, string> Options, List<Word> Operands) SplitOptions(
        List<Word> words,
        bool isAbbreviation
    )
    {
        var options = new Dictionary<string, string>();
        var operands = new List<Word>();
        for (var at = 0; at < words.Count; at++)
        {
            var text = words[at].Value;
            if (text == "--")
            {
                operands.AddRange(words[(at + 1)..]);
                break;
            }

            // In `abbr ll ls -l` the last word is part of the command.
            var mayBeOption = operands.Count == 0 || (isAbbreviation && IsAbbreviationOption(text));
            if (!mayBeOption || text is not ['-', _, ..])
            {
                operands.Add(words[at]);
            }
            else if (isAbbreviation && OptionsWithValue.Contains(text) && at + 1 < words.Count)
            {
                options[text] = words[++at].Value;
            }
            else
            {
                var sides = text.Split('=', 2);
                options[sides[0]] = sides.ElementAtOrDefault(1) ?? "";
            }
        }

        return (options, operands);
    }

    private static bool IsAbbreviationOption(string word) =>
        word.Split('=')[0] is "--set-cursor" or "--position" or "--regex" or "--function" or "--command" or "--add";

    private static IEnumerable<AliasDefinition> Assignments(ScriptStatement statement, List<Word> operands)
    {
        // A justfile's `alias b := build` defines nothing for a shell.
        foreach (var word in operands.TakeWhile(word => word.Value is not (":=" or "=")))
        {
            if (word.Value.Split('=', 2) is [{ Length: > 0 } name, var command])
            {
                yield return Create(statement, name, command, [word]);
            }
        }
    }

    private static IEnumerable<AliasDefinition> InFish(
        ScriptStatement statement,
        List<Word> operands,
        Dictionary<string, string> options
    )
    {
        if (operands.Count == 1 && options.Keys.All(option => option is not ("-f" or "--function")))
        {
            return Assignments(statement, operands);
        }

        var words = operands.Skip(1).Select(word => word.Value);
        if ((options.GetValueOrDefault("--command") ?? options.GetValueOrDefault("-c")) is { } program)
        {
            words = words.Prepend(program);
        }

        var definition = Create(statement, operands[0].Value, string.Join(' ', words), operands);
        var mark = options.GetValueOrDefault("--set-cursor");
        return [definition with { CursorMark = mark is "" ? "%" : mark }];
    }

    private static AliasDefinition Create(ScriptStatement statement, string name, string command, List<Word> words)
    {
        var expansions = words.SelectMany(word => word.Expansions).ToList();
        var definition = new AliasDefinition(statement, name, command) { Expansions = expansions };
        if (words.Exists(word => !word.IsClosed))
        {
            return definition with { Obstacle = "a quote or bracket in it is never closed" };
        }

        if (expansions.Exists(name.Contains))
        {
            return definition with { Obstacle = "its name is known only when the file is run" };
        }

        return definition;
    }

    private static string? ObstacleIn(Dictionary<string, string> options, bool isAbbreviation, bool isFish)
    {
        if (isAbbreviation && (options.ContainsKey("-f") || options.ContainsKey("--function")))
        {
            return "a function makes up its text";
        }

        if (!isFish && options.ContainsKey("-s"))
        {
            return "it is a suffix alias, which opens files and is no command";
        }

        return null;
    }
}
