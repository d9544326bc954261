using System.Text;

namespace Snip.Shells.Posix;

/// <summary>A word as its command receives it, without its quotes, and the parts of it that are values.</summary>
internal sealed class ShellWord
{
    private readonly StringBuilder characters = new();
    private readonly List<(string Name, int Start, int End)> values = [];
    private string? text;

    public string Text => text ??= characters.ToString();

    /// <summary>It has quotes or a backslash, so it is no keyword.</summary>
    public bool IsQuoted { get; set; }

    public bool IsEmpty => characters.Length == 0 && !IsQuoted;

    public bool EndsWith(char character) => characters.Length > 0 && characters[^1] == character;

    public bool IsKeyword(string keyword) => !IsQuoted && characters.Equals(keyword.AsSpan());

    /// <param name="placeholder">The placeholder whose value it belongs to; null for the author's text.</param>
    public void Add(char character, string? placeholder)
    {
        text = null;
        characters.Append(character);
        if (placeholder is null)
        {
            return;
        }

        if (values is [.., var last] && last.Name == placeholder && last.End == characters.Length - 1)
        {
            values[^1] = last with { End = characters.Length };
            return;
        }

        values.Add((placeholder, characters.Length - 1, characters.Length));
    }

    /// <summary>Takes back the `$` of `$'…'`, which turned out to be a part of the quotes.</summary>
    public void RemoveDollar()
    {
        if (!EndsWith('$'))
        {
            return;
        }

        text = null;
        characters.Length--;
        if (values is [.., var last] && last.End > characters.Length)
        {
            values[^1] = last with { End = characters.Length };
        }
    }

    /// <summary>As much of each value as lies between two offsets.</summary>
    public IEnumerable<(string Name, string Text)> ValuesBetween(int start, int end) =>
        values
            .Where(value => value.Start < end && value.End > start)
            .Select(value => (value.Name, Text[Math.Max(start, value.Start)..Math.Min(end, value.End)]));
}
