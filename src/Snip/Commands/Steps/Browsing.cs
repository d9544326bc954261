using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Text;

namespace Snip.Commands.Steps;

/// <summary>Opening the library with a call's filters, and finding a snippet by its REF.</summary>
internal static class Browsing
{
    public static Catalog OpenCatalog(this Invocation call)
    {
        var layout = call.Layout;
        var catalog = new Catalog(call.Places, layout.Select(call.Text(Shared.Collection)));
        call.Warn([.. layout.Problems, .. catalog.Problems, .. catalog.Warnings.Take(3)]);
        call.TellNotices();
        return catalog;
    }

    public static string QueryText(this Invocation call) =>
        string.Join(' ', call.Texts(Shared.Query).Concat(call.Words));

    public static Query Query(this Invocation call) =>
        new(call.QueryText(), call.Tags(Shared.Tag), call.Has(Shared.Exact));

    public static List<string> Tags(this Invocation call, ValueOption option) =>
        [
            .. call.Texts(option)
                .SelectMany(tags => tags.Split(',', StringSplitOptions.TrimEntries))
                .Select(tag => tag.TrimStart('#'))
                .Where(tag => tag.Length > 0)
                .Distinct(),
        ];

    public static Authorship AuthorshipOf(this Invocation call, Entry entry) =>
        new(call.Places, entry.Collection, entry.Snippet, entry.FileParams);

    /// <summary>
    /// The snippet to use for a REF, or null. A project's does not stand in for one of the user's own
    /// until it is trusted.
    /// </summary>
    public static Entry? FindForUse(this Invocation call, Catalog catalog, string reference)
    {
        var tags = call.Tags(Shared.Tag);
        var found = catalog
            .Lookup(reference)
            .FindAll(entry =>
                tags.TrueForAll(tag => entry.Snippet.Tags.Contains(tag, StringComparer.OrdinalIgnoreCase))
            );
        if (
            found is [{ Collection.Kind: CollectionKind.Project } project, _, ..]
            && !call.AuthorshipOf(project).IsUntrustedProject
        )
        {
            return project;
        }

        found = found.Exists(entry => entry.Collection.Kind != CollectionKind.Project)
            ? found.FindAll(entry => entry.Collection.Kind != CollectionKind.Project)
            : found;
        found = found.FindAll(entry => entry.Collection.Name == LibraryLayout.DefaultName) is { Count: > 0 } inMain
            ? inMain
            : found;
        return found.DistinctBy(entry => entry.Snippet.Command).Count() > 1
            ? throw Ambiguous(reference, found)
            : found.FirstOrDefault();
    }

    /// <summary>The snippets to change for a REF: one, or the versions of one that a sync has left in a collection.</summary>
    /// <param name="withNamesakes">Versions may differ in their commands too. That suits editing, but not removing.</param>
    public static List<Entry> FindForChange(this Catalog catalog, string reference, bool withNamesakes) =>
        catalog.Lookup(reference) switch
        {
            [] => throw Unknown(catalog, reference),
            var found
                when found.DistinctBy(entry => (entry.Collection, withNamesakes ? "" : entry.Snippet.Command)).Count()
                    > 1 => throw Ambiguous(reference, found),
            var found => found,
        };

    public static SnipException Unknown(Catalog catalog, string reference)
    {
        var advice = Spelling.Suggest(
            reference,
            catalog.Named.Select(entry => entry.Snippet.Name),
            "`snip list` shows them"
        );
        var shown = string.Join(' ', reference.Split(' ').Select(MaskAssignment));
        return new($"no snippet has the name or id '{Spelling.Excerpt(shown)}'; {advice}");
    }

    // After a mistyped name, the values that follow it are taken for words of a query.
    private static string MaskAssignment(string word) =>
        word.Split('=', 2) is [var name, _] && SecretNames.Includes(name) ? $"{name}={Filler.Mask}" : word;

    private static SnipException Ambiguous(string reference, List<Entry> found)
    {
        var choices = string.Join(
            " or ",
            found.Take(4).Select(entry => $"{entry.Snippet.Id} in {entry.Collection.Name}")
        );
        var orCollection = found.DistinctBy(entry => entry.Collection).Count() > 1 ? ", or the collection with -c" : "";
        return new($"'{reference}' could be {choices}; give the id{orCollection}");
    }
}
