using Snip.Terminal;

namespace Snip.Screens;

/// <summary>An editable text with the usual readline keys.</summary>
internal sealed class TextBox(string initial = "")
{
    // More than any row can show; a long paste is not measured whole at every key.
    private const int ShownAround = 600;

    private readonly Stack<(string Text, int Cursor)> history = new();
    private string killed = "";
    private bool wasTyping;

    public string Text { get; private set; } = initial;

    public int Cursor { get; private set; } = initial.Length;

    /// <summary>The text is only offered: typing replaces it, and a cursor key keeps it.</summary>
    public bool IsOffered { get; private set; }

    public void Set(string text, bool offered = false) =>
        (Text, Cursor, IsOffered) = (text, text.Length, offered && text.Length > 0);

    /// <summary>False for a key that is not for editing.</summary>
    public bool Step(Key key)
    {
        var before = (Text, Cursor);
        if (key.Name is "ctrl-_" && history.TryPop(out var earlier))
        {
            (Text, Cursor, IsOffered, wasTyping) = (earlier.Text, earlier.Cursor, false, false);
            return true;
        }

        if (IsOffered && key.Name is Key.Typed or "alt-enter" or "backspace" or "delete" or "ctrl-d" or "ctrl-y")
        {
            Set("");
        }

        if (!Edit(key))
        {
            return false;
        }

        if (Text != before.Text && !(wasTyping && key.Name == Key.Typed))
        {
            history.Push(before);
        }

        (IsOffered, wasTyping) = (false, key.Name == Key.Typed);
        return true;
    }

    /// <summary>The part around the cursor that fits, and the cursor's column in it.</summary>
    public (Line Line, int Column) Draw(int width, bool focused, bool masked = false)
    {
        var style = focused && IsOffered ? Style.Reverse : Style.Plain;
        Line Part(int start, int end) => new(masked ? new string('•', end - start) : Text[start..end], style);
        var split = focused ? Cursor : 0;
        var after = Part(split, Math.Min(Text.Length, split + ShownAround));
        var before = Part(Math.Max(0, split - ShownAround), split)
            .FitEnd(Math.Max(1, width - Math.Clamp(after.Width, 1, Math.Max(1, width / 3))));
        var column = before.Width;
        return (before.Add(after).Fit(width), column);
    }

    private bool Edit(Key key)
    {
        if (Motion(key.Name) is { } target)
        {
            Cursor = target;
        }
        else if (Reach(key.Name) is { } other)
        {
            var (start, end) = (Math.Min(Cursor, other), Math.Max(Cursor, other));
            killed = key.Name is "backspace" or "delete" or "ctrl-d" || start == end ? killed : Text[start..end];
            (Text, Cursor) = (Text.Remove(start, end - start), start);
        }
        else if (Insertion(key) is { } inserted)
        {
            (Text, Cursor) = (Text.Insert(Cursor, inserted), Cursor + inserted.Length);
        }
        else if (key.Name == "ctrl-t" && Cursor > 0)
        {
            var middle = Cursor == Text.Length ? Previous(Cursor) : Cursor;
            var (start, end) = (Previous(middle), Next(middle));
            (Text, Cursor) = (Text[..start] + Text[middle..end] + Text[start..middle] + Text[end..], end);
        }
        else
        {
            return false;
        }

        return true;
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
        for (var seen = false; at > 0 && (inWord(Text[at - 1]) || !seen); at--)
        {
            seen |= inWord(Text[at - 1]);
        }

        return at;
    }

    private int WordEnd()
    {
        var at = Cursor;
        for (var seen = false; at < Text.Length && (IsWordCharacter(Text[at]) || !seen); at++)
        {
            seen |= IsWordCharacter(Text[at]);
        }

        return at;
    }
}
