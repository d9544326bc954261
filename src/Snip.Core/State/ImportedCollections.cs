using System.Text;
using Snip.Core.Settings;
using Snip.Platform.Text;

namespace Snip.Core.State;

/// <summary>The collections that an import made, and the repository that each came from, if any.</summary>
public sealed class ImportedCollections(AppPaths paths)
{
    private readonly StateFile file = new(paths, "imports", durable: false);

    /// <summary>Each one's address by its file's path; "" where it came from files.</summary>
    public Dictionary<string, string> Read() =>
        file.Read()
            .Where(record => record.Length >= 2)
            .DistinctBy(record => record[0])
            .ToDictionary(record => record[0], record => record[1]);

    public void Record(string path, string address) =>
        file.Update(known =>
            known.Where(record => record[0] != path && File.Exists(record[0])).Append([path, address])
        );

    /// <summary>The file that lists the ids of all that a repository has offered to a collection so far.</summary>
    public string OfferedFile(string path, string address) =>
        Path.Combine(paths.State, "offered", Checksums.Sha256(Encoding.UTF8.GetBytes($"{path}\n{address}"))[..32]);
}
