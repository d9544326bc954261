using System.Text;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Search.Index;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Templates;
using Snip.History.Manuals;

namespace Snip.History;

/// <summary>A history opened for searching: the cached commands, and those that have run since.</summary>
public sealed class HistoryCatalog
{
    /// <summary>A run weighs 1 / (the commands since + this)², so the recent lead, and then the frequent.</summary>
    private const float LeastAge = 10;

    /// <summary>From this length on, a short line is found by any word, as `cd src/shop` is by `shop`.</summary>
    private const int ShortestFoundByAnyWord = 11;

    /// <summary>The most that use adds to the score of a guess, and the weight that earns half of that.</summary>
    private const float GuessBoost = 0.3f;
    private const float HalfBoostWeight = 1 / (200f * 200);

    private readonly List<CollectionIndex> indexes = [];
    private readonly List<RunCounts> runs;
    private readonly HashSet<int> saved = [];
    private readonly CachedHistory? cached;
    private readonly HiddenCommands hidden;
    private readonly RowScorer scorer;
    private readonly float[] weights;
    private readonly float[] latestWeights;

    /// <param name="later">The commands that are not in the cache, oldest first.</param>
    internal HistoryCatalog(CachedHistory? cached, IEnumerable<CommandRun> later, HiddenCommands hidden)
    {
        this.cached = cached;
        this.hidden = hidden;
        var tally = CommandTally.Of(later, hidden);
        runs = new List<RunCounts>((cached?.Runs.Length ?? 0) + tally.Runs.Length);
        if (cached is not null)
        {
            indexes.Add(cached.Index);
            runs.AddRange(cached.Runs);
        }

        var laterSequence = AddLater(tally);
        scorer = new RowScorer(indexes, runs.Count);
        weights = new float[runs.Count];
        latestWeights = new float[runs.Count];
        Weigh(cached?.Sequence ?? [], commandsSince: laterSequence.Length);
        Weigh(laterSequence, commandsSince: 0);
    }

    public static CollectionFile Collection { get; } = new("history", "", CollectionKind.Unsaved);

    /// <summary>The manual's words for the cached commands are taken only if they are cached too.</summary>
    internal bool OnlyMapsManual { get; set; }

    /// <summary><see cref="ReadManual"/> found no cached words, and was not allowed to read the pages.</summary>
    internal bool LacksManual { get; private set; }

    public static HistoryCatalog Empty(HiddenCommands hidden) => new(cached: null, [], hidden);

    /// <summary>The id that a command would be saved with.</summary>
    public static SnippetId IdOf(string command) => SnippetId.Of(TemplateWriter.Literal(command));

    public int CountFor(Query query) => runs.Count - (query.IsForHistoryAlone ? 0 : saved.Count);

    /// <summary>Lets the commands be found by what the man pages say of them.</summary>
    public void ReadManual(ManualIndexer manual)
    {
        manual.AddTo(indexes[^1], path: null);
        if (cached is not null)
        {
            LacksManual = !manual.AddTo(
                cached.Index,
                CachedHistory.ManualPath(cached.Path),
                onlyStored: OnlyMapsManual
            );
        }
    }

    /// <summary>From now on, leaves out the commands that this library has, unless history alone is wanted.</summary>
    public void LeaveOut(Catalog library)
    {
        foreach (var index in indexes)
        {
            // A public collection follows the history, so its copy of a command must not stand in for the row.
            foreach (var collection in library.Indexes.Where(collection => !collection.IsPublic))
            {
                saved.UnionWith(index.RowsSharedWith(collection));
            }
        }
    }

    /// <summary>An empty query gives the latest commands.</summary>
    /// <param name="chosen">What was chosen for this query before, the likeliest first.</param>
    /// <param name="except">Commands to leave out.</param>
    public SearchResults Search(Query query, List<SnippetId>? chosen = null, List<SnippetId>? except = null)
    {
        query.Recognize(HasWord);
        scorer.Score(query);
        var unwanted = hidden
            .Added.Concat(except ?? [])
            .SelectMany(RowsOf)
            .Concat(query.IsForHistoryAlone ? [] : saved);
        foreach (var row in unwanted)
        {
            scorer.Matches[row] = Match.None;
        }

        var program = Encoding.UTF8.GetBytes(query.Words is [var first, ..] ? first.Text : "");
        for (var row = 0; row < runs.Count; row++)
        {
            var match = scorer.Matches[row];
            if (match != Match.None && runs[row].IsShort && !(match >= Match.AsTyped && IsAskedFor(row, program)))
            {
                scorer.Matches[row] = Match.None;
            }
            else if (match != Match.None)
            {
                scorer.Scores[row] = query.IsEmpty ? latestWeights[row] : Rank(match, scorer.Scores[row], weights[row]);
            }
        }

        return new Ranker(scorer, Origin.History, EntryAt).Rank(chosen?.Select(RowsOf) ?? []);
    }

    internal bool HasWord(string word) => indexes.Exists(index => index.Knows(word));

    // Rows that have the words as typed all match well, so use decides. Of the others, the closest must lead.
    private static float Rank(Match match, float score, float weight) =>
        match >= Match.AsTyped ? weight : score * (1 + (GuessBoost * weight / (weight + HalfBoostWeight)));

    private static string TextOf(string template) =>
        template.Contains('<') ? Part.Join(Template.ParseOrText(template).Parts, _ => "") : template;

    /// <returns>The tally's sequence, in this catalog's rows.</returns>
    private int[] AddLater(CommandTally tally)
    {
        var firstRow = runs.Count;
        var unseen = new List<Snippet>();
        var rows = new List<int>();
        foreach (var (snippet, counted) in tally.Snippets.Zip(tally.Runs))
        {
            if (CachedRowOf(snippet) is { } row)
            {
                runs[row] = runs[row].Then(counted);
                rows.Add(row);
                continue;
            }

            unseen.Add(snippet);
            rows.Add(runs.Count);
            runs.Add(counted);
        }

        var index = IndexCache.InMemory(Collection, IndexContent.Of(unseen));
        index.FirstRow = firstRow;
        indexes.Add(index);
        return Array.ConvertAll(tally.Sequence, row => row == CommandTally.LeftOut ? row : rows[row]);
    }

    private void Weigh(int[] sequence, int commandsSince)
    {
        var age = commandsSince + sequence.Length;
        foreach (var row in sequence)
        {
            age--;
            if (row != CommandTally.LeftOut)
            {
                latestWeights[row] = 1 / ((age + LeastAge) * (age + LeastAge));
                weights[row] += latestWeights[row];
            }
        }
    }

    /// <summary>Whether a short line is shown, given that it has the words as typed.</summary>
    private bool IsAskedFor(int row, ReadOnlySpan<byte> program)
    {
        if (program.IsEmpty)
        {
            return false;
        }

        var index = IndexOf(row);
        var command = index.FoldedCommand(row - index.FirstRow);
        var runsIt = command.StartsWith(program) && command[program.Length..] is [] or [(byte)' ', ..];
        return runsIt || command.Length >= ShortestFoundByAnyWord;
    }

    private IEnumerable<int> RowsOf(SnippetId id) =>
        indexes.SelectMany(index => index.RowsWithKey(id.Value).Select(row => index.FirstRow + row));

    private int? CachedRowOf(Snippet snippet) =>
        RowsOf(snippet.Id).Where(row => indexes[0].Row(row).Command == snippet.Command).Cast<int?>().FirstOrDefault();

    // The first index has the cached commands, if there are any, and the last one the later commands.
    private CollectionIndex IndexOf(int row) => row < indexes[^1].FirstRow ? indexes[0] : indexes[^1];

    private Entry EntryAt(int row)
    {
        var index = IndexOf(row);
        var snippet = new Snippet(TextOf(index.Row(row - index.FirstRow).Command));
        var use = new Use(runs[row].Count, runs[row].LastTime * TimeSpan.MillisecondsPerSecond);
        return new Entry(snippet, Collection, row, index.Params, use)
        {
            IsHistory = true,
            Manual = (index.Manual, row - index.FirstRow),
        };
    }
}
