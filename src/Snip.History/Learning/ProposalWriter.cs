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
    private readonly TypedCommand example;
    private readonly List<string> names;
    private readonly List<Part> parts = [];

    private ProposalWriter(Habit habit, ValueUses uses)
    {
        this.habit = habit;
        example = habit.Pattern.Example.Typed;
        var namer = new PlaceholderNamer();
        names = [.. habit.Pattern.Slots.Select(slot => namer.Name(slot, ValuesOf(slot).SelectMany(uses.Of)))];
    }

    public static Proposal Write(Habit habit, ValueUses uses, Describer describer)
    {
        var writer = new ProposalWriter(habit, uses);
        var template = writer.WriteTemplate();
        return new Proposal(template, describer.Describe(writer.Describable()), habit.Runs)
        {
            Examples = [.. habit.Commands.Take(MostExamples).Select(command => Masked(command.Typed.Line))],
            Values = [.. habit.Pattern.Slots.Zip(writer.names, ToRemember).SelectMany(values => values)],
        };
    }

    private static IEnumerable<string> ValuesOf(VaryingPart slot) => slot.Values.Distinct().Take(MostValues);

    private static IEnumerable<RememberedValue> ToRemember(VaryingPart slot, string name) =>
        ValuesOf(slot).Select(value => new RememberedValue(name, value, Raw: false));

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

            AddText(example.Line[done..variable.Start] + word.Text.Prefix);
            parts.Add(new Placeholder(names[slot]));
            AddText(word.Text.Suffix);
            done = variable.End;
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
}
