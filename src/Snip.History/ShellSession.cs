namespace Snip.History;

/// <summary>What the calling shell told snip about its history.</summary>
/// <param name="File">Its history file; null if it named none.</param>
/// <param name="Commands">Its latest commands, oldest first. The file may not have them yet.</param>
public sealed record ShellSession(string? File, IReadOnlyList<string> Commands)
{
    public static ShellSession Empty { get; } = new(null, []);
}
