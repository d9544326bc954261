using System.IO.Hashing;
using System.Text;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Core.State;

/// <summary>
/// The part of the state folder that is about one library: its undo copies, remotes and sync memory. It is named after
/// the library's real path, and follows a library that is moved and linked back.
/// </summary>
public sealed class LibraryState
{
    private const string OriginFile = "library";

    private readonly AppPaths paths;
    private readonly string realLibrary;

    public LibraryState(AppPaths paths)
    {
        this.paths = paths;
        realLibrary = Files.RealPath(paths.Library);
        Folder = FolderFor(realLibrary);
        if (!Directory.Exists(Folder) && Directory.Exists(AllLibraries) && FindFormerFolder() is { } former)
        {
            Adopt(former);
        }
    }

    public string Folder { get; private set; }

    /// <summary>It exists once this library has been connected to a remote.</summary>
    public string SyncFolder => Path.Combine(Folder, "sync");

    private string AllLibraries => Path.Combine(paths.State, "libraries");

    public StateFile File(string name, bool durable) => new(paths, Path.Combine(Folder, name), durable);

    /// <summary>Writes down where the library is, so that this folder is found again after a move.</summary>
    public void RecordOrigin()
    {
        var origin = File(OriginFile, durable: false);
        if (origin.Read() is not [[var given, var real]] || given != paths.Library || real != realLibrary)
        {
            origin.Update(_ =>
                [
                    [paths.Library, realLibrary],
                ]
            );
        }
    }

    private string FolderFor(string library) =>
        Path.Combine(AllLibraries, $"{XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(library)):x16}");

    private string? FindFormerFolder() =>
        FormerRealPaths().Select(FolderFor).FirstOrDefault(Directory.Exists)
        ?? Directory.GetDirectories(AllLibraries).FirstOrDefault(BelongsToThisLibrary);

    // What the real path was before each of the links on the way to the library was made.
    private IEnumerable<string> FormerRealPaths()
    {
        for (var above = Path.GetDirectoryName(paths.Library); above is not null; above = Path.GetDirectoryName(above))
        {
            yield return Path.Combine(Files.RealPath(above), Path.GetRelativePath(above, paths.Library));
        }
    }

    // A link that now points at another library, while the first is still where it was, must not get its remotes.
    private bool BelongsToThisLibrary(string folder)
    {
        if (
            new StateFile(paths, Path.Combine(folder, OriginFile), durable: false).Read() is not [[var given, var real]]
        )
        {
            return false;
        }

        return LeadsHere(real) || (LeadsHere(given) && !Directory.Exists(real));
    }

    private bool LeadsHere(string path) => Directory.Exists(path) && Files.RealPath(path) == realLibrary;

    private void Adopt(string former)
    {
        try
        {
            using var asOwner = HomeOwner.ActAt(former);
            Directory.Move(former, Folder);
            RecordOrigin();
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            // Another snip was first, or the state folder is read-only and is used as it is.
            Folder = Directory.Exists(Folder) ? Folder : former;
        }
    }
}
