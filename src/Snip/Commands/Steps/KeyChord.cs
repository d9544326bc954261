using Snip.Core;
using Snip.Core.Shells;

namespace Snip.Commands.Steps;

/// <summary>A key or a sequence of keys, such as "ctrl-x ctrl-r".</summary>
internal sealed record KeyChord(IReadOnlyList<KeyStroke> Strokes)
{
    private const int MostStrokes = 3;

    /// <summary>The first of several keys, if it is one character, which may have a binding of its own.</summary>
    public KeyStroke? Prefix => Strokes.Count > 1 && Strokes[0].Characters.Length == 1 ? Strokes[0] : null;

    public string Characters => string.Concat(Strokes.Select(stroke => stroke.Characters));

    public static KeyChord Parse(string text)
    {
        var names = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var strokes = names.Select(KeyNames.Parse).OfType<KeyStroke>().ToList();
        if (strokes.Count != names.Length || strokes.Count is 0 or > MostStrokes)
        {
            throw new UsageException($"'{text}' is not a key; write it like 'ctrl-x ctrl-r', 'alt-s' or 'f2'");
        }

        return new KeyChord(strokes);
    }

    /// <summary>As people write it: Ctrl-X Ctrl-N.</summary>
    public static string Display(string text) =>
        string.Concat(
            text.Select(
                (character, at) => at == 0 || text[at - 1] is '-' or ' ' ? char.ToUpperInvariant(character) : character
            )
        );

    public bool Overlaps(KeyChord other) => Characters.StartsWith(other.Characters, StringComparison.Ordinal);

    /// <summary>This chord as each kind of terminal sends it.</summary>
    public IEnumerable<KeyChord> InAllTerminals()
    {
        var chords = new List<List<KeyStroke>> { new() };
        foreach (var stroke in Strokes)
        {
            var spellings = stroke
                .OtherCharacters.Prepend(stroke.Characters)
                .Select(sent => stroke with { Characters = sent });
            chords = [.. chords.SelectMany(start => spellings.Select(last => start.Append(last).ToList()))];
        }

        return chords.Select(strokes => new KeyChord(strokes));
    }
}
