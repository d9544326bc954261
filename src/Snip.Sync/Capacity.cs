using System.Text;

namespace Snip.Sync;

/// <summary>The most files that a remote holds, and the most bytes in one.</summary>
public readonly record struct Capacity(int Files, int FileBytes)
{
    private const int MostNamed = 5;
    private const string Outcome = "or sync with git. Nothing was synced";

    /// <summary>How many files too many there would be. A null upload deletes its file.</summary>
    public int Excess(IEnumerable<string> stored, IReadOnlyDictionary<string, string?> uploads) =>
        stored.Union(uploads.Keys).Count(name => !IsDeleted(name, uploads)) - Files;

    public void Check(IReadOnlyCollection<string> stored, IReadOnlyDictionary<string, string?> uploads)
    {
        if (Excess(stored, uploads) is > 0 and var excess)
        {
            var left = string.Join(", ", uploads.Keys.Except(stored).TakeLast(excess).Take(MostNamed));
            throw new SnipException(
                $"it holds at most {Files} files, and has no room for {left}; join or delete collections, {Outcome}"
            );
        }

        foreach (var (name, text) in uploads)
        {
            if (Encoding.UTF8.GetByteCount(text ?? "") > FileBytes)
            {
                throw new SnipException(
                    $"{name} is over its limit of {FileBytes / 1_000_000} MB for a file; split it, {Outcome}"
                );
            }
        }
    }

    private static bool IsDeleted(string name, IReadOnlyDictionary<string, string?> uploads) =>
        uploads.TryGetValue(name, out var text) && text is null;
}
