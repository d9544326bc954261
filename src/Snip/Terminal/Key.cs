namespace Snip.Terminal;

/// <summary>A key by its name, such as "enter", "ctrl-a" or "shift-tab"; or typed or pasted text.</summary>
internal readonly record struct Key(string Name, string Text = "")
{
    public const string Typed = "text";

    /// <summary>No key: work in the background has something new to show.</summary>
    public static Key Refresh => new("refresh");

    public bool Cancels => Name is "esc" or "ctrl-c" or "ctrl-g";

    public static Key Of(string text) => new(Typed, text);
}
