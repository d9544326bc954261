using System.Text;
using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.State;

/// <summary>
/// Where in the library imports and syncs have put others' contributions. The same text in another place is the
/// user's own. Each collection has its own table, so that a sync of many files does not rewrite one for each.
/// </summary>
internal sealed class ImportedText(AppPaths paths)
{
    private const string Folder = "arrivals";

    // What stands for the snippet's id where a contribution is in the params at the top of a file.
    private const string WholeFile = "file";

    private ILookup<string, Sighting>? byKey;

    /// <summary>Notes what an import or a sync brings into a file.</summary>
    public void Record(string path, CollectionDocument before, CollectionDocument after)
    {
        var had = Contributions(before).ToHashSet();
        var has = Contributions(after).ToHashSet();
        if (had.SetEquals(has))
        {
            return;
        }

        var table = TableFor(path);
        var known = Parse(table.Read()).ToList();
        var knownKeys = known.Select(sighting => sighting.Key).ToHashSet();

        // Text that the file already had is no news, but a `secret: false` in a new place unmasks something new.
        var familiar = had.Select(item => item.What).Where(what => what.Kind != ContributionKind.Unmasking).ToHashSet();
        var came = has.Except(had)
            .Where(item => !StarterSet.Contributions.Contains(item.What))
            .Where(item => !familiar.Contains(item.What) || knownKeys.Contains(KeyOf(item.What)))
            .Select(item => new Sighting(KeyOf(item.What), OwnerOf(item.Snippet), path, Withdrawn: false))
            .ToList();
        var went = had.Except(has).Select(item => (KeyOf(item.What), OwnerOf(item.Snippet))).ToHashSet();
        if (came.Count == 0 && !known.Exists(sighting => went.Contains((sighting.Key, sighting.Owner))))
        {
            return;
        }

        // What is withdrawn stays on record, since an undo can bring it back.
        Sighting Marked(Sighting sighting) =>
            went.Contains((sighting.Key, sighting.Owner)) ? sighting with { Withdrawn = true } : sighting;

        table.Update(records =>
            came.Concat(Parse(records).Select(Marked))
                .DistinctBy(sighting => (sighting.Key, sighting.Owner))
                .Select(sighting =>
                    new[] { sighting.Key, sighting.Owner, path, sighting.Withdrawn ? "withdrawn" : "here" }
                )
        );
    }

    /// <param name="snippet">The command of the snippet that has it, or null for the file's params.</param>
    public bool Contains(Contribution what, string path, string? snippet)
    {
        byKey ??= Tables().SelectMany(table => Parse(table.Read())).ToLookup(sighting => sighting.Key);
        var owner = OwnerOf(snippet);
        var sightings = byKey[KeyOf(what)].ToList();
        if (sightings.Exists(sighting => sighting.Owner == owner && IsSameFile(sighting.Path, path)))
        {
            return true;
        }

        // Renaming the file or rewording the snippet does not make it the user's own. So it also counts if the file or
        // the snippet is the same, and the text is no longer in the place on record.
        return sightings
            .Where(sighting => !sighting.Withdrawn && (sighting.Owner == owner || IsSameFile(sighting.Path, path)))
            .GroupBy(sighting => sighting.Path, sighting => sighting.Owner)
            .Any(owners => owners.Except(OwnersNow(what, owners.Key)).Any());
    }

    public void Forget(Contribution what)
    {
        var key = KeyOf(what);
        foreach (var table in Tables().Where(table => table.Read().Exists(record => record[0] == key)))
        {
            table.Update(records => records.Where(record => record[0] != key));
        }

        byKey = null;
    }

    private static IEnumerable<(Contribution What, string? Snippet)> Contributions(CollectionDocument document)
    {
        foreach (var what in Contribution.In(document.Params))
        {
            yield return (what, null);
        }

        foreach (var snippet in document.Snippets)
        {
            foreach (var what in Contribution.In(snippet))
            {
                yield return (what, snippet.Command);
            }
        }
    }

    private static IEnumerable<string> OwnersNow(Contribution what, string path) =>
        CollectionDocument.ParseIfSound(Files.ReadIfThere(path), path) is { } document
            ? Contributions(document).Where(item => item.What == what).Select(item => OwnerOf(item.Snippet))
            : [];

    private static IEnumerable<Sighting> Parse(List<string[]> records) =>
        records
            .Where(record => record.Length >= 4)
            .Select(record => new Sighting(record[0], record[1], record[2], Withdrawn: record[3] == "withdrawn"));

    private static bool IsSameFile(string one, string other) =>
        one == other || (File.Exists(one) && Files.RealPath(one) == Files.RealPath(other));

    private static string OwnerOf(string? snippet) => snippet is null ? WholeFile : $"{SnippetId.Of(snippet)}";

    // A hash, because a default can be a password. The kind's name is stored through it, so it must not change.
    private static string KeyOf(Contribution what) => Hash($"{what.Kind}\n{what.Name}\n{what.Text}");

    private static string Hash(string text) => Checksums.Sha256(Encoding.UTF8.GetBytes(text))[..32];

    private StateFile TableFor(string path) => Table(Hash(path));

    private StateFile Table(string name) => new(paths, Path.Combine(Folder, name), durable: true);

    private List<StateFile> Tables()
    {
        var folder = Path.Combine(paths.State, Folder);
        try
        {
            var found = Directory.Exists(folder) ? Directory.GetFiles(folder) : [];
            return [.. found.Select(path => Path.GetFileName(path)).Where(name => name[0] != '.').Select(Table)];
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            throw new SnipException($"cannot read {folder}: {Files.Cause(failure)}");
        }
    }

    /// <summary>One contribution in one place.</summary>
    /// <param name="Owner">The id of the snippet that has it.</param>
    /// <param name="Withdrawn">A later sync took it away again.</param>
    private sealed record Sighting(string Key, string Owner, string Path, bool Withdrawn);
}
