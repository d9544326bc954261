using Snip.Core.Templates;
using Snip.History.Proposals;
using Snip.Shells.Reading;

namespace Snip.History.Manuals;

/// <summary>Splits a command line into its parts, and finds each of them in the manual.</summary>
public sealed class Explainer
{
    private const int LongestLine = 2000;

    private readonly ManPages manual;
    private readonly List<CommandPart> parts = [];

    // Of the command that is being read.
    private string program = "";
    private string pageName = "";
    private ManualPage? page;
    private ManualItem? subcommand;
    private bool hasOperand;

    private Explainer(ManPages manual) => this.manual = manual;

    public static List<CommandPart> OfTemplate(string template, ManPages manual) =>
        OfLine(template.Contains('<') ? LineOf(Template.ParseOrText(template)) : template, manual);

    public static List<CommandPart> OfLine(string line, ManPages manual)
    {
        var explainer = new Explainer(manual);
        var read = ShellLine.OfAnyShell(line[..Math.Min(line.Length, LongestLine)]);
        foreach (var command in read.AllCommands)
        {
            explainer.AddCommand(command);
        }

        return explainer.parts;
    }

    // To a shell, `<file>` would be two redirections.
    private static string LineOf(Template template) =>
        Part.Join(template.Parts, placeholder => $"‹{placeholder.Name}›");

    private void AddCommand(SimpleCommand command)
    {
        var words = command.Words;
        page = null;
        for (var at = 0; at < words.Count; at++)
        {
            var word = words[at];
            var next = at + 1 < words.Count ? words[at + 1] : null;
            var startsCommand = parts is [.., var last] && KnownPrograms.StartsCommand(program, last.Text);
            if (word.Kind is WordKind.Program or WordKind.Introducer || startsCommand)
            {
                AddProgram(word);
            }
            else if (word.Kind != WordKind.Argument)
            {
                var hasTarget = next?.Kind is WordKind.Target or WordKind.HereString;
                parts.Add(new CommandPart(PartKind.Shell, hasTarget ? $"{word.Text} {words[++at].Text}" : word.Text));
            }
            else if (AddArgument(word) && next is { Kind: WordKind.Argument } && FindFlag(next.Value) is null)
            {
                parts[^1] = parts[^1] with { Text = $"{parts[^1].Text} {words[++at].Text}" };
            }
        }

        if (command.EndedBy is { Text: not "\n" } ending)
        {
            parts.Add(new CommandPart(PartKind.Shell, ending.Text));
        }
    }

    private void AddProgram(Word word)
    {
        // `./make` is not the program that the manual knows, but `/usr/bin/make` is.
        program = pageName = word.Value.StartsWith('/') ? Path.GetFileName(word.Value) : word.Value;
        page = manual.Find(program);
        subcommand = null;
        hasOperand = false;
        var kind = word.Kind == WordKind.Introducer ? PartKind.Introducer : PartKind.Program;
        parts.Add(new CommandPart(kind, word.Text) { Page = page });
    }

    /// <returns>Whether it is a flag that still lacks its value.</returns>
    private bool AddArgument(Word word)
    {
        var value = word.Value;
        if (value is ['-', _, ..] and not "--")
        {
            var wantsValue = AddFlag(word);

            // What follows `python3 -m pytest` is for pytest.
            page = KnownPrograms.IsInterpreter(program) && value is "-m" or "-c" or "-jar" ? null : page;
            return wantsValue;
        }

        var isFirst = parts is [.., { Kind: PartKind.Program }];
        if (isFirst && program is "tar" or "ps" && AddLetters(value, dash: "") is { } lacksValue)
        {
            return lacksValue;
        }

        if (value.IndexOf('=') is > 0 and var equals && page?.Find(value[..(equals + 1)]) is { } setting)
        {
            parts.Add(new CommandPart(PartKind.Flag, word.Text) { Item = setting });
        }
        else if (hasOperand || !AddSubcommand(value))
        {
            hasOperand = true;
            var endsFlags = value == "--" || page is { PassesArguments: true } || KnownPrograms.IsInterpreter(program);
            page = endsFlags && subcommand is null ? null : page;
            parts.Add(new CommandPart(PartKind.Operand, word.Text));
        }

        return false;
    }

    private bool AddSubcommand(string word)
    {
        if (page is null || subcommand is not null || word is not [>= 'a' and <= 'z', ..])
        {
            return false;
        }

        // Its usage tells git-add, which is about `git add`, from ssh-add, which is a program.
        foreach (var name in (ReadOnlySpan<string>)[$"{pageName}-{word}", $"{pageName}_{word}"])
        {
            if (manual.Find(name) is { } own && !own.Usage.StartsWith(name, StringComparison.Ordinal))
            {
                pageName = name;
                page = own;
                parts.Add(new CommandPart(PartKind.Subcommand, word) { Page = own });
                return true;
            }
        }

        if (word.Length > 1 && page.Find(word) is { } item && item.Traits.HasFlag(ItemTraits.IsSubcommand))
        {
            subcommand = item;
            parts.Add(new CommandPart(PartKind.Subcommand, word) { Item = item });
        }

        return subcommand is not null;
    }

    private bool AddFlag(Word word)
    {
        var name = word.Value.IndexOf('=') is > 0 and var equals ? word.Value[..equals] : word.Value;
        var item = FindFlag(name);
        if (item is null && name is [_, not '-', ..] && AddLetters(word.Value[1..], dash: "-") is { } lacksValue)
        {
            return lacksValue;
        }

        parts.Add(new CommandPart(PartKind.Flag, word.Text) { Item = item });
        return name == word.Value && !name.StartsWith("-exec", StringComparison.Ordinal) && TakesValue(item);
    }

    private static bool TakesValue(ManualItem? item) => item?.Traits.HasFlag(ItemTraits.TakesValue) == true;

    /// <summary>Adds the flags of `-xzf`, `-j4` or `aux`; none unless the page has them all.</summary>
    /// <returns>Null if it added none; else whether the last still lacks its value.</returns>
    private bool? AddLetters(string letters, string dash)
    {
        var found = new List<CommandPart>();
        for (var at = 0; at < letters.Length; at++)
        {
            // To ps, `u` and `-u` are two flags.
            var withoutDash = dash.Length == 0 && program == "ps" ? page?.Find($"{letters[at]}") : null;
            var item = withoutDash ?? FindFlag($"-{letters[at]}");
            if (item is null)
            {
                return null;
            }

            var rest = letters[(at + 1)..];
            var hasValue = dash.Length > 0 && rest.Length > 0 && (TakesValue(item) || !char.IsLetter(rest[0]));
            found.Add(new CommandPart(PartKind.Flag, $"{dash}{letters[at]}{(hasValue ? rest : "")}") { Item = item });
            if (hasValue || rest.Length == 0)
            {
                parts.AddRange(found);
                return !hasValue && TakesValue(item);
            }
        }

        return null;
    }

    // tmux lists its own `-c` before the subcommands, and means another thing by the one in `tmux new -c`.
    private ManualItem? FindFlag(string name)
    {
        if (!name.StartsWith('-'))
        {
            return null;
        }

        return subcommand?.Traits.HasFlag(ItemTraits.HasOwnFlags) == true
            ? page?.Items.Skip(page.Items.IndexOf(subcommand)).FirstOrDefault(item => item.Names.Contains(name))
            : page?.Find(name);
    }
}
