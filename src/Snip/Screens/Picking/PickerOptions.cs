using Snip.Terminal;

namespace Snip.Screens.Picking;

internal enum PickerAction
{
    None,
    Choose,
    Copy,
    Edit,
    Save,
    Delete,
    Hide,
}

/// <param name="Verb">What Enter does, for the footer.</param>
internal sealed record PickerOptions(string Verb = "choose")
{
    public string Query { get; init; } = "";

    public IReadOnlyList<string> Tags { get; init; } = [];

    public bool Exact { get; init; }

    /// <summary>Tab marks several.</summary>
    public bool Several { get; init; }

    /// <summary>Offers the keys to copy, edit and delete.</summary>
    public bool Manages { get; init; }

    /// <summary>What F1 shows.</summary>
    public Explanations? Explanations { get; init; }

    public IReadOnlyList<Line> Notices { get; init; } = [];
}
