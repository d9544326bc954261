using Snip.Core.Filling;
using Snip.Core.State;
using Snip.Core.Templates;
using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>Writes a habit down as a template with named placeholders.</summary>
internal sealed class ProposalWriter
{
    private const int MostExamples = 4;
    private const int MostValues = 20;

    private readonly Habit habit;
    private readonly ValueUses uses;
    private readonly TypedCommand example;
    private readonly List<string[]> valuesByCommand;
    private readonly PlaceholderNamer namer = new();
    private readonly Dictionary<int, string> slotNames = [];
    private readonly List<Part> parts = [];

    private ProposalWriter(Habit habit, ValueUses uses)
    {
        this.habit = habit;
        this.uses = uses;
        example = habit.Pattern.Example.Typed;
        valuesByCommand = habit.Commands.ConvertAll(command => habit.Pattern.ValuesIn(command)!);
    }

    public static Proposal Write(Habit habit, ValueUses uses, Describer describer)
    {
        var writer = new ProposalWriter(habit, uses);
        var template = writer.WriteTemplate();
        return new Proposal(template, describer.Describe(writer.Describable()), habit.Runs)
        {
            Examples = [.. habit.Commands.Take(MostExamples).Select(command => Masked(command.Typed.Line))],
            Values = [.. writer.slotNames.SelectMany(slot => writer.ToRemember(slot.Key, slot.Value))],
        };
    }

    private static string Masked(string line) =>
        string.Concat(SecretMarks.Split(line).Select(part => part.IsName ? Filler.Mask : part.Text));

    // A comment on one of several commands is about that one alone.
    private TypedCommand Describable()
    {
        var isShared = habit.Commands.TrueForAll(command => command.Typed.Comment == example.Comment);
        return isShared && !SecretMarks.AreIn(example.Comment) ? example : new(example.Line[..example.Words[^1].End]);
    }

    private string WriteTemplate()
    {
        var done = 0;
        foreach (var (word, variable) in habit.Pattern.Words.Zip(habit.Pattern.Example.Variables))
        {
            if (word.Slot is not { } slot)
            {
                continue;
            }

            var typed = example.Words[variable.Index];
            AddText(example.Line[done..typed.Start] + word.Text.Prefix);
            parts.Add(new Placeholder(NameOf(slot, word.Text, variable)));
            AddText(word.Text.Suffix);
            done = typed.End;
        }

        AddText(example.Line[done..example.Words[^1].End]);
        return TemplateWriter.Write(parts);
    }

    private void AddText(string text) =>
        parts.AddRange(
            SecretMarks
                .Split(text)
                .Select(Part (part) => part.IsName ? new Placeholder(part.Text) : new TextPart(part.Text))
        );

    private string NameOf(int slot, Affixes affixes, VariableWord variable)
    {
        if (!slotNames.TryGetValue(slot, out var name))
        {
            var part = new VaryingPart(example, variable.Index, [.. ValuesOf(slot)])
            {
                Prefix = affixes.Prefix,
                Suffix = affixes.Suffix,
            };
            name = namer.Name(part, part.Values.SelectMany(uses.Of));
            slotNames[slot] = name;
        }

        return name;
    }

    private IEnumerable<string> ValuesOf(int slot) =>
        valuesByCommand.Select(values => values[slot]).Distinct().Take(MostValues);

    private IEnumerable<RememberedValue> ToRemember(int slot, string name) =>
        ValuesOf(slot).Select(value => new RememberedValue(name, value, Raw: false));
}
