using Snip.Core.Documents;
using Snip.Core.Library;
using Snip.Core.Search.Index;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Platform;

namespace Snip.Core.Search;

/// <summary>Collections opened for reading: everything that finds or shows a snippet goes through here.</summary>
public sealed class Catalog : ISnippetSource
{
    /// <summary>With no query, a project's snippet stands where one used twice today would.</summary>
    private const float ProjectFrecency = 0.4f;

    /// <summary>Added to the frecency of a snippet that was used in this folder or repository.</summary>
    private const float FolderFrecency = 0.6f;

    /// <summary>With a query, the most that use adds to a score.</summary>
    private const float FrecencyBoost = 0.12f;

    /// <summary>Hardly anyone has written this many snippets.</summary>
    public const int LargeCollection = 2000;

    private readonly List<CollectionIndex> indexes = [];
    private readonly List<string> problems = [];
    private readonly List<string> warnings = [];
    private readonly Dictionary<SnippetId, Use> uses = [];
    private readonly AppPaths? statePaths;
    private List<QueryChoice>? choices;
    private Dictionary<int, float>? frecencies;
    private RowScorer? scorer;
    private KeyFinder? keys;

    /// <summary>A collection that cannot be read is left out, and is among the <see cref="Problems"/>.</summary>
    public Catalog(AppPaths paths, IEnumerable<CollectionFile> collections)
    {
        statePaths = paths;
        var cache = new IndexCache(paths.Cache);
        var imported = ReadLearned(state => new ImportedCollections(state).Read(), []);
        var opened = new List<CollectionIndex>();
        foreach (var collection in collections)
        {
            try
            {
                var index = cache.Open(collection);
                MarkIfImported(index, imported);
                opened.Add(index);
            }
            catch (SnipException unreadable)
            {
                problems.Add(unreadable.Message);
            }
        }

        // With no query the rows keep this order, so the user's own come first.
        opened.FindAll(index => !index.IsImported).ForEach(Add);
        opened.FindAll(index => index.IsImported && !index.IsPublic).ForEach(Add);
        opened.FindAll(index => index.IsPublic).ForEach(Add);

        try
        {
            uses = new UseCounts(paths).Read();
        }
        catch (SnipException unreadable)
        {
            warnings.Add(unreadable.Message);
        }
    }

    /// <summary>Snippets that are in no file, such as the starter set.</summary>
    public Catalog(string name, CollectionDocument document)
        : this(name, IndexContent.Of(document)) { }

    /// <summary>Snippets from anywhere. An entry's position is its index in this list.</summary>
    public Catalog(string name, IReadOnlyList<Snippet> snippets)
        : this(name, IndexContent.Of(snippets)) { }

    private Catalog(string name, IndexContent content) =>
        Add(IndexCache.InMemory(new CollectionFile(name, "", CollectionKind.Unsaved), content));

    public int Count { get; private set; }

    public IReadOnlyList<string> Problems => problems;

    public IReadOnlyList<string> Warnings => warnings;

    public IReadOnlyList<CollectionIndex> Indexes => indexes;

    public IEnumerable<string> Tags =>
        indexes
            .SelectMany(index =>
                index.TermsStartingWith("#").SelectMany(term => index.Row(index.Postings(term.Term)[0].Row).Tags)
            )
            .Distinct();

    public IEnumerable<Entry> Named =>
        indexes.SelectMany(index => index.NamedRows().Select(row => EntryAt(index.FirstRow + row)));

    /// <summary>In the order of their files, with the imported collections last.</summary>
    public IEnumerable<Entry> All => Enumerable.Range(0, Count).Select(EntryAt);

    /// <summary>The snippet that is usually chosen for the query comes first, even if it is a partial match.</summary>
    public SearchResults Search(Query query) => Search(query, except: []);

    /// <param name="except">The first rows of an earlier search for this query, which are to be left out.</param>
    public SearchResults Search(Query query, List<Entry> except)
    {
        query.Recognize(IsRealWord);
        return Search(query, ChosenFor(query), except);
    }

    /// <summary>
    /// For taking matches unasked. Which are complete depends on the collections alone: not on earlier choices, the
    /// history or the programs that are installed. So it is for a catalog that has not been given the manual.
    /// </summary>
    public SearchResults SearchIgnoringChoices(Query query) => Search(query, chosen: [], except: []);

    public bool IsRealWord(string word) =>
        indexes.Exists(index => index.Knows(word)) || ChildProcess.Find(word) is not null;

    /// <summary>The snippets and history rows that were chosen for this query, the likeliest first.</summary>
    public List<SnippetId> ChosenFor(Query query)
    {
        if (query.IsEmpty)
        {
            return [];
        }

        choices ??= ReadLearned(paths => new QueryChoices(paths).Read(), []);
        return ChoiceVotes.Favourites(choices, query.Text, UseCounts.Now);
    }

    private SearchResults Search(Query query, List<SnippetId> chosen, List<Entry> except)
    {
        frecencies ??= FindFrecencies();
        if (query.IsEmpty)
        {
            return new SearchResults(InOrderOfUse(new Dictionary<int, float>(frecencies)).From(except.Count));
        }

        scorer ??= new RowScorer(indexes, Count);
        scorer.Score(query);
        foreach (var (row, frecency) in frecencies)
        {
            scorer.Scores[row] *= 1 + (FrecencyBoost * frecency);
        }

        foreach (var entry in except)
        {
            scorer.Matches[indexes.Find(index => index.File == entry.Collection)!.FirstRow + entry.Position] =
                Match.None;
        }

        return new Ranker(scorer, Origin.Own, EntryAt).Rank(chosen.Select(id => RowsWithKey(id.Value)));
    }

    private SearchResults InOrderOfUse(Dictionary<int, float> weights)
    {
        if (indexes is [{ File.Kind: CollectionKind.Project } project, ..])
        {
            for (var row = 0; row < project.Count; row++)
            {
                weights[row] = weights.GetValueOrDefault(row) + ProjectFrecency;
            }
        }

        // A public snippet that has been used stands among the user's own.
        var order = new FavouritesFirst(weights);
        var firstPublic = indexes.Find(index => index.IsPublic)?.FirstRow ?? Count;
        var own = firstPublic + order.FavouritesFrom(firstPublic);
        var all = new RowGroup(Match.AsTyped, Origin.Own, Count, at => EntryAt(order[at]));
        return new SearchResults([all.Take(own), all.Skip(own) with { Origin = Origin.Public }]);
    }

    /// <summary>The snippets with this name; failing that, those with this id.</summary>
    public List<Entry> Lookup(string reference)
    {
        var named = WithKey(IndexHeader.NameKey(reference)).FindAll(entry => entry.Snippet.Name == reference);
        return named.Count == 0 && SnippetId.Parse(reference) is { } id ? WithKey(id.Value) : named;
    }

    public bool Has(string command) =>
        WithKey(SnippetId.Of(command).Value).Exists(entry => entry.Snippet.Command == command);

    private Entry EntryAt(int row)
    {
        var index = indexes[CollectionIndex.FirstNotBefore(indexes.Count, at => indexes[at].FirstRow <= row) - 1];
        var snippet = index.Row(row - index.FirstRow);
        return new Entry(
            snippet,
            index.File,
            row - index.FirstRow,
            index.Params,
            uses.Count == 0 ? default : uses.GetValueOrDefault(snippet.Id)
        )
        {
            Manual = (index.Manual, row - index.FirstRow),
        };
    }

    // Only the machine that imported a collection has a record of that. On the others its size, name or heading tells.
    private static void MarkIfImported(CollectionIndex index, Dictionary<string, string> addresses)
    {
        var file = index.File;
        if (file.Kind == CollectionKind.Project || file.Name == LibraryLayout.DefaultName)
        {
            return;
        }

        var address = addresses.GetValueOrDefault(file.Path);
        index.IsPublic = address is { Length: > 0 } || file.Name == "tldr" || ImportHeading.IsIn(file);
        index.IsImported = index.IsPublic || address is not null || index.Count >= LargeCollection;
    }

    private List<Entry> WithKey(long key) => [.. RowsWithKey(key).Select(EntryAt)];

    private IEnumerable<int> RowsWithKey(long key)
    {
        keys ??= new KeyFinder(indexes);
        return keys.Rows(key);
    }

    private void Add(CollectionIndex index)
    {
        index.FirstRow = Count;
        Count += index.Count;
        indexes.Add(index);
        warnings.AddRange(index.Warnings);
    }

    private Dictionary<int, float> FindFrecencies()
    {
        var found = new Dictionary<int, float>();
        var now = UseCounts.Now;
        foreach (var (id, use) in uses)
        {
            foreach (var row in RowsWithKey(id.Value))
            {
                found[row] = (float)use.Frecency(now);
            }
        }

        foreach (var id in ReadLearned(paths => new PlaceUses(paths).Snippets(), []))
        {
            foreach (var row in RowsWithKey(id.Value))
            {
                found[row] = found.GetValueOrDefault(row) + FolderFrecency;
            }
        }

        return found;
    }

    private T ReadLearned<T>(Func<AppPaths, T> read, T nothing)
    {
        try
        {
            return statePaths is null ? nothing : read(statePaths);
        }
        catch (SnipException)
        {
            // The search works without it, and the next use warns of the file.
            return nothing;
        }
    }
}
