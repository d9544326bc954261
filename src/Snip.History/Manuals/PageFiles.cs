using System.IO.Enumeration;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.History.Manuals;

/// <summary>Finds the files of the pages about commands, and unpacks them.</summary>
internal sealed partial class PageFiles(IReadOnlyList<string> folders)
{
    // gcc's page has 1.4 MB.
    private const int LargestPage = 4 << 20;
    private const int MostLinks = 3;
    private static readonly TimeSpan UnpackTimeout = TimeSpan.FromSeconds(2);

    private static readonly Dictionary<string, string> Unpackers = new()
    {
        [".gz"] = "gzip",
        [".bz2"] = "bzip2",
        [".xz"] = "xz",
        [".zst"] = "zstd",
    };

    // By a hash of the name, since the names of some 20,000 pages would double the picker's memory.
    private Dictionary<ulong, (string Folder, string Ending)>? pages;

    /// <summary>Those of the commands' sections that exist.</summary>
    public IEnumerable<string> Sections =>
        folders
            .SelectMany(folder => (string[])[$"{folder}/man1", $"{folder}/man8", $"{folder}/man6"])
            .Where(Directory.Exists);

    /// <summary>Where `man` looks: in $MANPATH, whose empty entry stands for the folders beside $PATH's.</summary>
    public static List<string> UsualFolders()
    {
        static string[] Entries(string variable) => (AppPaths.Variable(variable) ?? "").Split(':');
        var usual = Entries("PATH")
            .SelectMany(folder => (string[])[$"{folder}/../share/man", $"{folder}/../man"])
            .Concat(["/usr/local/share/man", "/usr/share/man"]);
        var wanted = Entries("MANPATH").SelectMany(entry => entry.Length == 0 ? usual : [entry]);
        return [.. wanted.Where(Path.IsPathRooted).Select(Path.GetFullPath).Distinct()];
    }

    /// <summary>The page's roff text; "" if it is damaged, huge or only leads in a circle.</summary>
    public static string Read(string path)
    {
        var root = Path.GetDirectoryName(Path.GetDirectoryName(path));
        for (var links = 0; links <= MostLinks; links++)
        {
            var text = Encoding.UTF8.GetString(Unpack(path));
            if (Link().Match(text) is not { Success: true } link)
            {
                return text;
            }

            var target = $"{root}/{link.Groups["file"].Value}";
            path = Unpackers.Keys.Select(ending => target + ending).FirstOrDefault(File.Exists) ?? target;
        }

        return "";
    }

    /// <param name="name">Such as `tar` or `git-commit`.</param>
    public string? Find(string name)
    {
        pages ??= ListPages();
        return pages.TryGetValue(HashOf(name), out var page) ? $"{page.Folder}/{name}{page.Ending}" : null;
    }

    private static byte[] Unpack(string path)
    {
        if (FileStamp.Of(path) is not { IsRegularFile: true, Size: <= LargestPage })
        {
            return [];
        }

        if (!Unpackers.TryGetValue(Path.GetExtension(path), out var program))
        {
            return new FileRanges(path).Read(0, LargestPage);
        }

        if (program == "gzip" && SystemZlib.Unpack(path, LargestPage) is { } unpacked)
        {
            return unpacked;
        }

        try
        {
            var run = new CapturedRun(program, "-dc", "--", path)
            {
                OutputLimit = LargestPage,
                Timeout = UnpackTimeout,
            };
            return run.Run() is { Succeeded: true, Truncated: false } result ? result.Output : [];
        }
        catch (SnipException)
        {
            return [];
        }
    }

    private static ulong HashOf(ReadOnlySpan<char> name) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(name));

    // `req` and `.1ssl.gz` of `req.1ssl.gz`.
    private static (ulong Name, string Ending) Split(ref FileSystemEntry entry)
    {
        var file = entry.FileName;
        var isPacked = Unpackers.GetAlternateLookup<ReadOnlySpan<char>>().ContainsKey(Path.GetExtension(file));
        var name = Path.GetFileNameWithoutExtension(isPacked ? Path.GetFileNameWithoutExtension(file) : file);
        return (HashOf(name), file[name.Length..].ToString());
    }

    private static List<(ulong Name, string Ending)> FilesIn(string folder)
    {
        try
        {
            return [.. new FileSystemEnumerable<(ulong, string)>(folder, Split, new() { AttributesToSkip = 0 })];
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            return [];
        }
    }

    // Listing finds the sections with a suffix, as in `req.1ssl.gz`, which no list of names would.
    private Dictionary<ulong, (string Folder, string Ending)> ListPages()
    {
        var found = new Dictionary<ulong, (string Folder, string Ending)>();
        foreach (var folder in Sections)
        {
            var files = FilesIn(folder);
            found.EnsureCapacity(found.Count + files.Count);
            foreach (var (name, ending) in files)
            {
                // In one folder `passwd.1` comes before `passwd.1ssl`.
                if (
                    !found.TryGetValue(name, out var other)
                    || (other.Folder == folder && ending.Length < other.Ending.Length)
                )
                {
                    found[name] = (folder, ending);
                }
            }
        }

        return found;
    }

    /// <summary>A page that only points to another, perhaps after comments: `.so man1/gzip.1`.</summary>
    [GeneratedRegex("""\A(?>[.']?\\".*\n)*\.so +(?<file>man\w+/[\w.+-]+)\s*\z""")]
    private static partial Regex Link();
}
