using System.Text;
using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>What a pattern has for one variable word: the word itself, or a placeholder between two affixes.</summary>
/// <param name="Slot">The placeholder's number; words that mean the same share one. Null for a fixed word.</param>
internal sealed record PatternWord(Affixes Text, int? Slot);

/// <summary>A template for commands of one shape, before its placeholders have names.</summary>
internal sealed class Pattern
{
    private Pattern(PastCommand example, List<PatternWord> words, List<VaryingPart> slots)
    {
        Example = example;
        Words = words;
        Slots = slots;
        FixedLength =
            example.Typed.Words[^1].End - SecretMarks.LengthIn(example.Typed.Line[..example.Typed.Words[^1].End]);
        var key = new StringBuilder();
        foreach (var (word, variable) in words.Zip(example.Variables))
        {
            key.Append($"{word.Text.Prefix}\0{word.Slot}\0{word.Text.Suffix}\0");
            if (word.Slot is not null)
            {
                FixedLength -= variable.End - variable.Start;
                FixedLength += word.Text.Prefix.Length + word.Text.Suffix.Length;
            }
        }

        Key = key.ToString();
    }

    /// <summary>A command that fits it, whose spacing and quotes the template gets.</summary>
    public PastCommand Example { get; }

    /// <summary>One for each of the example's variable words.</summary>
    public IReadOnlyList<PatternWord> Words { get; }

    /// <summary>The first place of each placeholder, with its value in each command.</summary>
    public IReadOnlyList<VaryingPart> Slots { get; }

    /// <summary>How many characters need not be typed.</summary>
    public int FixedLength { get; }

    /// <summary>The same for two patterns of a shape if they fit the same commands.</summary>
    public string Key { get; }

    /// <summary>The narrowest pattern that these commands of one shape all fit. The first is its example.</summary>
    /// <param name="wholeWords">Keeps no start or end of a word that varies.</param>
    public static Pattern Of(IReadOnlyList<PastCommand> commands, bool wholeWords = false)
    {
        var words = new List<PatternWord>();
        var slots = new List<VaryingPart>();
        foreach (var (position, variable) in commands[0].Variables.Index())
        {
            var values = commands.Select(command => command.Variables[position].Value).ToList();
            if (values.TrueForAll(value => value == variable.Value))
            {
                words.Add(new PatternWord(new Affixes(variable.Value, ""), Slot: null));
                continue;
            }

            var affixes =
                wholeWords || variable.Name is not null
                    ? new Affixes(variable.Value[..variable.FixedStart], "")
                    : Affixes.Of(values, variable.FixedStart);
            var middles = values.ConvertAll(value => affixes.Middle(value)!);
            var part = new VaryingPart(commands[0].Typed, variable.Index, middles)
            {
                Prefix = affixes.Prefix,
                Suffix = affixes.Suffix,
                Name = variable.Name,
            };
            var slot = slots.FindLastIndex(other => other.Values.SequenceEqual(middles) && other.MeansTheSameAs(part));
            if (slot < 0)
            {
                slot = slots.Count;
                slots.Add(part);
            }

            words.Add(new PatternWord(affixes, slot));
        }

        return new Pattern(commands[0], words, slots);
    }

    /// <summary>The value of each placeholder in a command of this shape; null if the command does not fit.</summary>
    public string[]? ValuesIn(PastCommand command)
    {
        for (var position = 0; position < Words.Count; position++)
        {
            if (Words[position].Slot is null && Words[position].Text.Prefix != command.Variables[position].Value)
            {
                return null;
            }
        }

        var values = new string[Slots.Count];
        for (var position = 0; position < Words.Count; position++)
        {
            if (Words[position].Slot is not { } slot)
            {
                continue;
            }

            var value = Words[position].Text.Middle(command.Variables[position].Value);
            if (value is null || (values[slot] ?? value) != value)
            {
                return null;
            }

            values[slot] = value;
        }

        return values;
    }
}
