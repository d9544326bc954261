using Snip.Terminal;

namespace Snip.Screens;

/// <summary>An editable text with the usual readline keys.</summary>
internal sealed class TextBox(string initial = "")
{
    // More than any row can show; a long paste is not measured whole at every key.
    private const int ShownAround = 600;

    private readonly Stack<Snapshot> history = new();
    private string killed = "";
    private bool wasTyping;

    public string Text { get; private set; } = initial;

    public int Cursor { get; private set; } = initial.Length;

    /// <summary>The text is only offered: typing replaces it, and a cursor key keeps it.</summary>
    public bool IsOffered { get; private set; }

    public static TextBox Offering(string text)
    {
        var box = new TextBox();
        box.Set(text, offered: true);
        return box;
    }

    public void Set(string text, bool offered = false)
    {
        Text = text;
        Cursor = text.Length;
        IsOffered = offered && text.Length > 0;
    }

    /// <summary>Whether typing on from here could give that longer text.</summary>
    public bool IsStartOf(string longer) =>
        !IsOffered
        && Text.Length > 0
        && Cursor == Text.Length
        && longer.Length > Text.Length
        && longer.StartsWith(Text, StringComparison.Ordinal);

    /// <summary>False for a key that is not for editing.</summary>
    public bool Step(Key key)
    {
        if (key.Name == "ctrl-_")
        {
            return Undo();
        }

        var before = new Snapshot(Text, Cursor);
        if (IsOffered && ReplacesOffer(key))
        {
            Set("");
        }

        if (!Edit(key))
        {
            return false;
        }

        // A run of typed characters is undone as one.
        var isTyping = key.Name == Key.Typed;
        if (Text != before.Text && !(wasTyping && isTyping))
        {
            history.Push(before);
        }

        IsOffered = false;
        wasTyping = isTyping;
        return true;
    }

    /// <summary>The part around the cursor that fits, and the cursor's column in it.</summary>
    /// <param name="suggested">Shown dimmed after the text.</param>
    public (Line Line, int Column) Draw(int width, bool focused, bool masked = false, string suggested = "")
    {
        var style = focused && IsOffered ? Style.Reverse : Style.Plain;
        Line Part(int start, int end) => new(masked ? new string('•', end - start) : Text[start..end], style);

        // An offer that is too long is read from its start.
        var isLongOffer = IsOffered && Text.Length >= width;
        var split = focused && !isLongOffer ? Cursor : 0;
        var after = Part(split, Math.Min(Text.Length, split + ShownAround));
        after.Add(suggested[..Math.Min(suggested.Length, ShownAround)], Style.Dim);

        // Up to a third of the box is kept for what follows the cursor.
        var keptForAfter = Math.Clamp(after.Width, 1, Math.Max(1, width / 3));
        var before = Part(Math.Max(0, split - ShownAround), split).FitEnd(Math.Max(1, width - keptForAfter));
        var column = before.Width;
        return (before.Add(after).Fit(width), column);
    }

    private static bool DeletesOneCharacter(Key key) => key.Name is "backspace" or "delete" or "ctrl-d";

    private static bool ReplacesOffer(Key key) =>
        key.Name is Key.Typed or "alt-enter" or "ctrl-y" || DeletesOneCharacter(key);

    private bool Undo()
    {
        if (!history.TryPop(out var earlier))
        {
            return false;
        }

        Text = earlier.Text;
        Cursor = earlier.Cursor;
        IsOffered = false;
        wasTyping = false;
        return true;
    }

    private bool Edit(Key key)
    {
        if (Motion(key.Name) is { } target)
        {
            Cursor = target;
        }
        else if (Reach(key.Name) is { } other)
        {
            DeleteTo(other, keepForYank: !DeletesOneCharacter(key));
        }
        else if (Insertion(key) is { } inserted)
        {
            Text = Text.Insert(Cursor, inserted);
            Cursor += inserted.Length;
        }
        else if (key.Name == "ctrl-t" && Cursor > 0)
        {
            SwapCharacters();
        }
        else
        {
            return false;
        }

        return true;
    }

    private void DeleteTo(int offset, bool keepForYank)
    {
        var start = Math.Min(Cursor, offset);
        var end = Math.Max(Cursor, offset);
        if (keepForYank && start < end)
        {
            killed = Text[start..end];
        }

        Text = Text.Remove(start, end - start);
        Cursor = start;
    }

    // The two around the cursor, or the last two when it is at the end.
    private void SwapCharacters()
    {
        var middle = Cursor == Text.Length ? Previous(Cursor) : Cursor;
        var start = Previous(middle);
        var end = Next(middle);
        Text = Text[..start] + Text[middle..end] + Text[start..middle] + Text[end..];
        Cursor = end;
    }

    private string? Insertion(Key key) =>
        key.Name switch
        {
            Key.Typed => key.Text,
            "alt-enter" => "\n",
            "ctrl-y" => killed,
            _ => null,
        };

    private int? Motion(string key) =>
        key switch
        {
            "left" or "ctrl-b" => Previous(Cursor),
            "right" or "ctrl-f" => Next(Cursor),
            "home" or "ctrl-a" => 0,
            "end" or "ctrl-e" => Text.Length,
            "alt-b" or "ctrl-left" or "alt-left" => WordStart(IsWordCharacter),
            "alt-f" or "ctrl-right" or "alt-right" => WordEnd(),
            _ => null,
        };

    // How far from the cursor a deleting key reaches.
    private int? Reach(string key) =>
        key switch
        {
            "backspace" => Previous(Cursor),
            "delete" or "ctrl-d" => Next(Cursor),
            "ctrl-u" => 0,
            "ctrl-k" => Text.Length,
            "ctrl-w" => WordStart(character => !char.IsWhiteSpace(character)),
            "alt-backspace" => WordStart(IsWordCharacter),
            "alt-d" => WordEnd(),
            _ => null,
        };

    private static bool IsWordCharacter(char character) =>
        char.IsLetterOrDigit(character) || (character > '\x7f' && !char.IsWhiteSpace(character));

    private int Next(int offset) => offset == Text.Length ? offset : offset + Glyphs.NextLength(Text.AsSpan(offset));

    // Characters can only be told apart going forward, from some way back.
    private int Previous(int offset)
    {
        var start = Math.Max(0, offset - ShownAround);
        while (Next(start) < offset)
        {
            start = Next(start);
        }

        return start;
    }

    private int WordStart(Func<char, bool> inWord)
    {
        var at = Cursor;
        while (at > 0 && !inWord(Text[at - 1]))
        {
            at--;
        }

        while (at > 0 && inWord(Text[at - 1]))
        {
            at--;
        }

        return at;
    }

    private int WordEnd()
    {
        var at = Cursor;
        while (at < Text.Length && !IsWordCharacter(Text[at]))
        {
            at++;
        }

        while (at < Text.Length && IsWordCharacter(Text[at]))
        {
            at++;
        }

        return at;
    }

    private readonly record struct Snapshot(string Text, int Cursor);
}
