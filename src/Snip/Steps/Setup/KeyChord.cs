using Snip.Shells;

namespace Snip.Steps.Setup;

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
        if (names.Length is 0 or > MostStrokes)
        {
            throw NotAKey(text);
        }

        return new KeyChord(Array.ConvertAll(names, name => KeyNames.Parse(name) ?? throw NotAKey(text)));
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
    public List<KeyChord> InAllTerminals()
    {
        List<KeyChord> chords = [new KeyChord([])];
        foreach (var stroke in Strokes)
        {
            var longer = new List<KeyChord>();
            foreach (var start in chords)
            {
                longer.Add(start.Then(stroke));
                foreach (var other in stroke.OtherCharacters)
                {
                    longer.Add(start.Then(stroke with { Characters = other }));
                }

                // Without kitty's protocol, a terminal sends Ctrl-_ for it.
                if (stroke is { Control: true, Key: "/" })
                {
                    longer.Add(start.Then(stroke with { Key = "_" }));
                }
            }

            chords = longer;
        }

        return chords;
    }

    private static UsageException NotAKey(string text) =>
        new($"'{text}' is not a key; write it like 'ctrl-x ctrl-r', 'alt-s' or 'f2'");

    private KeyChord Then(KeyStroke stroke) => new([.. Strokes, stroke]);
}
