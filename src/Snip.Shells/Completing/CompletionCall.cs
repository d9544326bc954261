namespace Snip.Shells.Completing;

/// <param name="Program">The path or name of the user's shell.</param>
/// <param name="Words">The command up to the cursor, as it would be typed. The last word may be empty.</param>
/// <param name="Folder">A private folder that lasts as long as the call.</param>
internal sealed record CompletionCall(string Program, IReadOnlyList<string> Words, string Folder)
{
    public string Line => string.Join(' ', Words);

    /// <summary>A named pipe that the fork can write to.</summary>
    public string Pipe => Path.Combine(Folder, "pipe");

    /// <summary>Where the fork can name a process group, which is killed when the call ends.</summary>
    public string GroupFile => Path.Combine(Folder, "group");
}
