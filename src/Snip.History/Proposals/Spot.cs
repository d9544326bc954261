namespace Snip.History.Proposals;

/// <summary>A text in a line that could become a placeholder.</summary>
/// <param name="Text">As it was typed, less the quotes around it. It becomes the default.</param>
/// <param name="Starts">Each offset at which it stands; a word that means the same twice is one placeholder.</param>
public sealed record Spot(string Name, string Text, List<int> Starts)
{
    /// <summary>It is likely to vary.</summary>
    public bool IsProposed { get; init; }

    /// <summary>It gets no default.</summary>
    public bool IsSecret { get; init; }
}
