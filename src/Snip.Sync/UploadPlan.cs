using Snip.Sync.Merging;

namespace Snip.Sync;

/// <summary>What one round is to send to the remote.</summary>
/// <param name="stored">The names of the files that the remote has.</param>
internal sealed class UploadPlan(IReadOnlyCollection<string> stored)
{
    private readonly Dictionary<string, Upload> uploads = [];
    private readonly List<(string Name, FileMemory Memory)> emptied = [];

    /// <summary>By the files' names on the remote.</summary>
    public IReadOnlyDictionary<string, Upload> Files => uploads;

    /// <summary>What each file is to hold; null deletes it.</summary>
    public Dictionary<string, string?> Texts => uploads.ToDictionary(upload => upload.Key, upload => upload.Value.Text);

    public void Add(string name, FileOutcome outcome)
    {
        if (outcome.Upload is { } upload)
        {
            uploads[name] = upload;
        }

        if (outcome.Merged.File.Text.Length == 0)
        {
            emptied.Add((name, outcome.Upload?.Arrived ?? outcome.Memory));
        }
    }

    /// <summary>
    /// Where room is short, deletes the files that hold nothing but a ledger. Throws if the rest does not fit.
    /// </summary>
    public void FitInto(Capacity capacity)
    {
        var excess = capacity.Excess(stored, Texts);
        foreach (var (name, memory) in emptied)
        {
            var takesRoom = uploads.TryGetValue(name, out var upload) ? upload.Text is not null : stored.Contains(name);
            if (excess > 0 && takesRoom)
            {
                uploads[name] = new Upload(Text: null, memory);
                excess--;
            }

            // A file that the remote does not have needs no deleting.
            if (uploads.GetValueOrDefault(name) is { Text: null } && !stored.Contains(name))
            {
                uploads.Remove(name);
            }
        }

        capacity.Check(stored, Texts);
    }
}
