using System.Text;
using Snip.Core.Settings;
using Snip.Platform;

namespace Snip.Core.State;

/// <summary>A small table in the state folder: a record on each line, with tabs between its fields.</summary>
public sealed class StateFile(AppPaths paths, string name, bool durable)
{
    public string FilePath => Path.Combine(paths.State, name);

    public List<string[]> Read()
    {
        var records = new List<string[]>();
        var text = Encoding.UTF8.GetString(Files.ReadIfThere(FilePath) ?? []);
        foreach (var line in text.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            records.Add(line.Contains('\\') ? Array.ConvertAll(line.Split('\t'), Unescape) : line.Split('\t'));
        }

        return records;
    }

    /// <summary>Reads, changes and writes the records under the state folder's lock.</summary>
    public void Update(Func<List<string[]>, IEnumerable<string[]>> change)
    {
        using var held = FolderLock.Take(paths.State);
        AtomicFile.Write(FilePath, ToBytes(change(Read())), durable);
    }

    public static byte[] ToBytes(IEnumerable<string[]> records)
    {
        var lines = records.Select(record => string.Join('\t', record.Select(Escape)) + "\n");
        return Encoding.UTF8.GetBytes(string.Concat(lines));
    }

    /// <summary>The first so many records of each key, in their order.</summary>
    internal static IEnumerable<T> FirstOfEach<T, TKey>(IEnumerable<T> records, Func<T, TKey> keyOf, int most)
        where TKey : notnull
    {
        var seen = new Dictionary<TKey, int>();
        foreach (var record in records)
        {
            var key = keyOf(record);
            seen[key] = seen.GetValueOrDefault(key) + 1;
            if (seen[key] <= most)
            {
                yield return record;
            }
        }
    }

    // A backslash becomes `\b`, not `\\`, so that the three replacements cannot misread each other.
    private static string Escape(string field) =>
        new StringBuilder(field).Replace(@"\", @"\b").Replace("\t", @"\t").Replace("\n", @"\n").ToString();

    private static string Unescape(string field) =>
        new StringBuilder(field).Replace(@"\n", "\n").Replace(@"\t", "\t").Replace(@"\b", @"\").ToString();
}
