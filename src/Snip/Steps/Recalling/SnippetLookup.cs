using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Secrets;
using Snip.Core.Settings;
using Snip.Platform.Text;

namespace Snip.Steps.Recalling;

/// <summary>Finds snippets by a REF, which is a name or an id.</summary>
internal sealed class SnippetLookup(Catalog catalog, AppPaths paths)
{
    private const int MostNamedInError = 4;

    /// <summary>
    /// The snippet to fill or run, or null. An untrusted project's never hides one of the user's own.
    /// </summary>
    public Entry? ForUse(string reference, IReadOnlyList<string> tags)
    {
        var found = catalog.Lookup(reference).FindAll(entry => HasTags(entry, tags));
        if (found is [var first, _, ..] && IsFromProject(first) && IsTrusted(first))
        {
            return first;
        }

        found = Prefer(found, entry => !IsFromProject(entry));
        found = Prefer(found, entry => entry.Collection.Name == LibraryLayout.DefaultName);
        if (CountCommands(found) > 1)
        {
            throw Ambiguous(reference, found);
        }

        return found.FirstOrDefault();
    }

    /// <summary>One snippet, or the versions of one that a sync has left in a collection.</summary>
    public List<Entry> ForEditing(string reference)
    {
        var found = catalog.Lookup(reference);
        if (found.Count == 0)
        {
            throw Unknown(reference);
        }

        if (CountCollections(found) > 1)
        {
            throw Ambiguous(reference, found);
        }

        return found;
    }

    /// <summary>The snippets to remove or move, each once.</summary>
    public List<Entry> ForRemoving(IEnumerable<string> references) =>
        [.. references.SelectMany(WithOneCommand).DistinctBy(entry => (entry.Collection, entry.Position))];

    public SnipException Unknown(string reference)
    {
        var names = catalog.Named.Select(entry => entry.Snippet.Name);
        var advice = DidYouMean.Suggest(reference, names, "`snip list` shows them");
        var shown = string.Join(' ', reference.Split(' ').Select(MaskAssignment));
        return new SnipException($"no snippet has the name or id '{MessageText.Excerpt(shown)}'; {advice}");
    }

    private static bool HasTags(Entry entry, IReadOnlyList<string> tags) =>
        tags.All(tag => entry.Snippet.Tags.Contains(tag, StringComparer.OrdinalIgnoreCase));

    private static bool IsFromProject(Entry entry) => entry.Collection.Kind == CollectionKind.Project;

    private static List<Entry> Prefer(List<Entry> entries, Predicate<Entry> isPreferred) =>
        entries.Exists(isPreferred) ? entries.FindAll(isPreferred) : entries;

    private static int CountCommands(List<Entry> entries) => entries.DistinctBy(entry => entry.Snippet.Command).Count();

    private static int CountCollections(List<Entry> entries) => entries.DistinctBy(entry => entry.Collection).Count();

    // After a mistyped name, the values that follow it are taken for words of a query.
    private static string MaskAssignment(string word) =>
        word.Split('=', 2) is [var name, _] && SecretNames.Includes(name) ? $"{name}={Filler.Mask}" : word;

    private static SnipException Ambiguous(string reference, List<Entry> found)
    {
        var choices = found.Take(MostNamedInError).Select(entry => $"{entry.Snippet.Id} in {entry.Collection.Name}");
        var remedy = (CountCommands(found), CountCollections(found)) switch
        {
            (1, _) => "give the collection with -c",
            (_, 1) => "give the id",
            _ => "give the id, or the collection with -c",
        };
        return new SnipException($"'{reference}' could be {string.Join(" or ", choices)}; {remedy}");
    }

    /// <summary>As for editing, but the versions must have the same command.</summary>
    private List<Entry> WithOneCommand(string reference)
    {
        var found = ForEditing(reference);
        if (CountCommands(found) > 1)
        {
            throw Ambiguous(reference, found);
        }

        return found;
    }

    private bool IsTrusted(Entry entry) => !new Authorship(paths, entry).IsUntrustedProject;
}
