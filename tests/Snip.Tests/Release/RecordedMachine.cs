using System.IO.Hashing;
using System.Security.Cryptography;
using System.Text;

namespace Snip.Tests.Release;

/// <summary>
/// A home folder as a release left it, with its remote if it has one. record.sh tells how it came about.
/// It is moved to a new path without snip's own code, which would hide a change of format by following it.
/// </summary>
internal sealed class RecordedMachine : IDisposable
{
    private const string RecordedHome = "/recorded/folder";
    private const string RecordedApi = "http://recorded.invalid";
    private const string Packed = ".tar.gz";

    private readonly FakeService service = new();
    private readonly Dictionary<string, string> movedHashes;

    /// <param name="machine">git, gist or local.</param>
    public RecordedMachine(string version, string machine)
    {
        Home.Variables["API"] = service.Address;
        Home.Variables["SNIP_GITHUB_TOKEN"] = FakeService.Token;
        Home.Variables["SNIP_GITLAB_TOKEN"] = FakeService.Token;

        var source = Releases.Recorded(version, machine);
        movedHashes = ReadHashes($"{source}.hashes");
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            Restore(Path.GetRelativePath(source, file), File.ReadAllBytes(file));
        }

        if (machine == "gist")
        {
            var files = Directory.GetFiles(Home.At("gists/1"));
            service.Stores["1"] = files.ToDictionary(file => Path.GetFileName(file), File.ReadAllText);
        }
    }

    public Home Home { get; } = new();

    /// <summary>Runs a line of bash. Afterwards gists/ shows what the service holds.</summary>
    public Ran Run(string line)
    {
        // Without the exit, bash would replace itself with a last command, and snip would not see its calling shell.
        var ran = Home.Run(["bash", "-o", "pipefail", "-c", $"{line}\nexit"]);
        foreach (var (id, files) in service.Stores)
        {
            Directory.CreateDirectory(Home.At($"gists/{id}")).Delete(recursive: true);
            foreach (var (name, text) in files)
            {
                Home.Write($"gists/{id}/{name}", text);
            }
        }

        return ran with
        {
            Out = ran.Out.Replace(Home.Folder, "~").Replace(service.Address, "$API"),
        };
    }

    public void Dispose()
    {
        Home.Dispose();
        service.Dispose();
    }

    // Some state files are named by a hash of a text with the home's path in it. The list has each hash and its text.
    private Dictionary<string, string> ReadHashes(string list)
    {
        var hashes = new Dictionary<string, string>();
        foreach (var line in File.Exists(list) ? File.ReadAllLines(list) : [])
        {
            var fields = line.Split('\t');
            var text = string.Join('\n', fields[1..]).Replace(RecordedHome, Home.Folder);
            hashes[fields[0]] = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..32];
        }

        return hashes;
    }

    private string MoveHashes(string path) =>
        movedHashes.Aggregate(path, (moved, hash) => moved.Replace(hash.Key, hash.Value));

    private void Restore(string name, byte[] content)
    {
        // A library's state is filed under a hash of its real path.
        var key = XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(Home.At(".local/share/snip")));
        var path = MoveHashes(name).Replace("/KEY/", $"/{key:x16}/");
        if (name.EndsWith(Packed, StringComparison.Ordinal))
        {
            var archive = Home.Write(path, content);
            var repository = Directory.CreateDirectory(archive[..^Packed.Length]).FullName;
            Home.Run(["tar", "-xzf", archive, "--no-same-owner", "-C", repository]).Succeeded();
            File.Delete(archive);
        }
        else if (name.Contains("/undo/"))
        {
            Home.Write(path, MovePaths(content));
        }
        else
        {
            // Latin-1 gives each byte back as it was.
            var home = Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(Home.Folder));
            var text = Encoding.Latin1.GetString(content);
            text = text.Replace(RecordedHome, home).Replace(RecordedApi, service.Address);
            Home.Write(path, Encoding.Latin1.GetBytes(text));
        }
    }

    // In the undo journal each path follows its length, which takes one byte for the short paths that were recorded.
    private byte[] MovePaths(byte[] step)
    {
        using var moved = new MemoryStream();
        using var writer = new BinaryWriter(moved);
        var mark = Encoding.UTF8.GetBytes(RecordedHome);
        var rest = step.AsSpan();
        for (var start = rest.IndexOf(mark); start >= 0; start = rest.IndexOf(mark))
        {
            var length = rest[start - 1];
            var path = Encoding.UTF8.GetString(rest.Slice(start, length));
            writer.Write(rest[..(start - 1)]);
            writer.Write(MoveHashes(path).Replace(RecordedHome, Home.Folder));
            rest = rest[(start + length)..];
        }

        writer.Write(rest);
        return moved.ToArray();
    }
}
