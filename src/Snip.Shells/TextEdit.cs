namespace Snip.Shells;

/// <summary>A change to a text: what lies between two offsets gives way to the replacement.</summary>
public readonly record struct TextEdit(int Start, int End, string Replacement)
{
    /// <summary>An insertion that belongs to the text before it, as a closing quote does.</summary>
    public bool Closes { get; init; }

    public int Growth => Replacement.Length - (End - Start);

    public static TextEdit Opening(int at, string text) => new(at, at, text);

    public static TextEdit Closing(int at, string text) => new(at, at, text) { Closes = true };
}
