using System.Runtime.InteropServices;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Search.Index;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Templates;

namespace Snip.History;

/// <summary>A history opened for searching: the cached commands, and those that have run since.</summary>
public sealed class HistoryCatalog
{
    private const float FrequencyBoost = 0.08f;
    private const float RecencyBoost = 0.3f;

    /// <summary>After this many other commands, a run has lost half of its boost.</summary>
    private const float HalfAge = 200;

    private readonly List<CollectionIndex> indexes = [];
    private readonly List<RunCounts> runs = [];
    private readonly HashSet<int> saved = [];
    private readonly int total;
    private readonly Ranker ranker;

    /// <param name="later">The commands that are not in the cache, oldest first.</param>
    internal HistoryCatalog(CachedHistory? cached, IEnumerable<CommandRun> later)
    {
        if (cached is not null)
        {
            indexes.Add(cached.Index);
            runs.AddRange(cached.Runs);
            total = cached.Total;
        }

        var tally = CommandTally.Of(later);
        AddLater(tally);
        total += tally.Total;
        ranker = new Ranker(indexes, runs.Count, []);
    }

    public static CollectionFile Collection { get; } = new("history", "", CollectionKind.Unsaved);

    public int Count => runs.Count - saved.Count;

    /// <summary>From now on, leaves out the commands that this library has.</summary>
    public void LeaveOut(Catalog library)
    {
        foreach (var index in indexes)
        {
            foreach (var collection in library.Indexes)
            {
                saved.UnionWith(index.RowsSharedWith(collection));
            }
        }
    }

    /// <summary>An empty query gives all commands, the frequent and recent ones first.</summary>
    public SearchResults Search(Query query) => Search(query, except: []);

    internal SearchResults Search(Query query, IEnumerable<string> except)
    {
        var unwanted = except.Select(command => RowOf(new Snippet(TemplateWriter.Literal(command)))).ToHashSet();
        bool IsLeftOut(ScoredRow scored) => saved.Contains(scored.Row) || unwanted.Contains(scored.Row);

        var ranked = ranker.Rank(query);
        ranked.Complete.RemoveAll(IsLeftOut);
        ranked.Partial.RemoveAll(IsLeftOut);
        foreach (ref var scored in CollectionsMarshal.AsSpan(ranked.Complete))
        {
            scored = scored with { Score = scored.Score * Boost(runs[scored.Row]) };
        }

        return new Results(this, new RankedRows(ranked.Complete, ranked.Partial));
    }

    private static string TextOf(string template) =>
        template.Contains('<')
            ? string.Concat(Template.ParseOrText(template).Parts.OfType<TextPart>().Select(part => part.Text))
            : template;

    private void AddLater(CommandTally tally)
    {
        var firstRow = runs.Count;
        var unseen = new List<Snippet>();
        foreach (var (snippet, counted) in tally.Snippets.Zip(tally.Runs))
        {
            var later = counted with { Last = total + counted.Last };
            if (RowOf(snippet) is { } row)
            {
                runs[row] = runs[row].Then(later);
                continue;
            }

            unseen.Add(snippet);
            runs.Add(later);
        }

        var index = IndexCache.InMemory(Collection, IndexContent.Of(unseen));
        index.FirstRow = firstRow;
        indexes.Add(index);
    }

    private int? RowOf(Snippet snippet)
    {
        foreach (var index in indexes)
        {
            foreach (var row in index.RowsWithKey(snippet.Id.Value))
            {
                if (index.Row(row).Command == snippet.Command)
                {
                    return index.FirstRow + row;
                }
            }
        }

        return null;
    }

    private float Boost(RunCounts ofRow)
    {
        var recency = HalfAge / (HalfAge + (total - ofRow.Last));
        return 1 + (FrequencyBoost * MathF.Log(ofRow.Count)) + (RecencyBoost * recency);
    }

    private Entry EntryAt(int row)
    {
        var index = indexes.FindLast(candidate => candidate.FirstRow <= row)!;
        var snippet = new Snippet(TextOf(index.Row(row - index.FirstRow).Command));
        return new Entry(snippet, Collection, row, index.Params, new Use(runs[row].Count, 0)) { IsHistory = true };
    }

    private sealed class Results(HistoryCatalog catalog, RowOrder rows) : SearchResults
    {
        public override int Count => rows.Count;

        public override int CompleteCount => rows.CompleteCount;

        public override Entry this[int index] => catalog.EntryAt(rows[index]);
    }
}
