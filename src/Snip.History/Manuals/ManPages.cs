using System.Globalization;
using System.IO.Hashing;
using System.Text;
using Snip.Core.Search.Index;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.History.Manuals;

/// <summary>The machine's man pages, each read once and then cached.</summary>
/// <param name="cacheFolder">Null keeps nothing.</param>
public sealed class ManPages(IReadOnlyList<string> folders, string? cacheFolder = null)
{
    /// <summary>Raise this whenever the same page would be read differently.</summary>
    private const int Format = 1;

    private readonly PageFiles files = new(folders);
    private readonly Dictionary<string, ManualPage?> pages = [];
    private readonly Lock reading = new();

    /// <summary>It changes when pages are installed or removed, and with snip itself. Null without any pages.</summary>
    internal long? Version
    {
        get
        {
            var stamps = string.Concat(files.Sections.Select(FileStamp.Of));
            var hash = XxHash3.HashToUInt64(Encoding.UTF8.GetBytes(stamps), seed: CachedHistory.ProgramTime);
            return stamps.Length > 0 ? (long)hash : null;
        }
    }

    public static ManPages FromEnvironment(AppPaths paths) =>
        new(PageFiles.UsualFolders(), Path.Combine(paths.Cache, "manuals"));

    /// <param name="name">Such as `tar` or `git-commit`.</param>
    internal ManualPage? Find(string name)
    {
        using var held = reading.EnterScope();
        if (files.Find(name) is not { } path)
        {
            return null;
        }

        if (!pages.TryGetValue(name, out var page))
        {
            page = cacheFolder is null ? Read(path) : ReadThroughCache(path, Path.Combine(cacheFolder, name + ".page"));
            page = pages[name] = page.Summary.Length > 0 || page.Items.Count > 0 ? page : null;
        }

        return page;
    }

    private static ManualPage Read(string path) => PageReader.Read(PageFiles.Read(path));

    // The file starts with a checksum of its text and of the page's stamp, so damage and a new page look alike.
    private static ManualPage ReadThroughCache(string path, string cached)
    {
        var seed = (long)XxHash3.HashToUInt64(Encoding.UTF8.GetBytes($"{Format} {FileStamp.Of(path)}"));
        byte[] Checksum(ReadOnlySpan<byte> text) => XxHash3.Hash(text, seed);

        var stored = new FileRanges(cached).Read(0, Limits.FileBytes);
        if (stored.Length > sizeof(long) && stored.AsSpan().StartsWith(Checksum(stored.AsSpan(sizeof(long)))))
        {
            return FromLines(Encoding.UTF8.GetString(stored.AsSpan(sizeof(long))).Split('\n'));
        }

        var page = Read(path);
        var bytes = Encoding.UTF8.GetBytes(string.Join('\n', ToLines(page)));
        IndexCache.TryStore(cached, [.. Checksum(bytes), .. bytes]);
        return page;
    }

    private static IEnumerable<string> ToLines(ManualPage page) =>
        [
            page.Summary,
            page.Usage,
            page.Introduction,
            .. page.Items.Select(item => $"{string.Join(' ', item.Names)}\t{(int)item.Traits}\t{item.Text}"),
        ];

    private static ManualPage FromLines(string[] lines)
    {
        static ManualItem Item(string[] fields) =>
            new(fields[0].Split(' '), (ItemTraits)int.Parse(fields[1], CultureInfo.InvariantCulture), fields[2]);
        return new ManualPage(lines[0], lines[1], lines[2], [.. lines[3..].Select(line => Item(line.Split('\t')))]);
    }
}
