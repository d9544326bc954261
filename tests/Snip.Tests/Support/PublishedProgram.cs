namespace Snip.Tests.Support;

/// <summary>A checkout's native program, which a plain `dotnet test` does not build.</summary>
internal sealed class PublishedProgram
{
    public PublishedProgram(string root)
    {
        Folder = Path.Combine(root, "artifacts/native");
        Location = Path.Combine(Folder, "snip");
        Objection = FindObjection(root);
    }

    public string Folder { get; }

    public string Location { get; }

    /// <summary>Why a test of this program would say nothing about today's source, or null.</summary>
    public string? Objection { get; }

    private string? FindObjection(string root)
    {
        if (!File.Exists(Location))
        {
            return "This test needs the published program, which is not built. Run tests/run.sh.";
        }

        var built = File.GetLastWriteTimeUtc(Location);
        var changed = Sources(root).FirstOrDefault(source => File.GetLastWriteTimeUtc(source) > built);
        return changed is null
            ? null
            : $"The published program is older than {Path.GetRelativePath(root, changed)}. Run tests/run.sh.";
    }

    // Folders count too, since only a folder's time shows that a file has left it.
    private static IEnumerable<string> Sources(string root) =>
        [
            .. Directory.GetFiles(root, "*.props"),
            .. Directory.GetFileSystemEntries(Path.Combine(root, "shell"), "*", SearchOption.AllDirectories),
            .. Directory.GetFileSystemEntries(Path.Combine(root, "src"), "*", SearchOption.AllDirectories),
        ];
}
