using System.Text;
using Snip.Core.Search.Index;
using Snip.Core.Search.Matching;

namespace Snip.Core.Search;

/// <summary>
/// Scores one query word against every row. A row's score is that of its best match: how sure the match is, times how
/// rare such matches are, times the weight of the field.
/// </summary>
internal sealed class WordScorer(IReadOnlyList<CollectionIndex> indexes, int rowCount)
{
    private const int Kinds = (int)Likeness.None;
    private const int FieldCombinations = 16;
    private const float PartWeight = 0.8f;
    private const float VerbatimBonus = 0.3f;
    private const float FillerImportance = 0.4f;

    /// <summary>A word is taken as unfinished unless this many times more rows match it as a typo.</summary>
    private const int TyposPerPrefix = 8;

    /// <summary>A word that the manual has for many rows says little. Each counts as this many that have it.</summary>
    private const int ManualCommonness = 3;

    // Not an embedded file, since a query needs them before the picker's first row.
    private static readonly string[] Fillers =
    [
        .. "a an the of to in on and or for with from by as at".Split(' '),
        .. "is are it its that this my i how do what into be".Split(' '),
        .. "about only when than then them they their".Split(' '),
    ];

    private readonly ManualScorer manual = new(indexes, rowCount);
    private WordScores? ofPart;

    public void Score(QueryWord word, WordScores result)
    {
        if (word.IsPlain)
        {
            var rowsByManual = manual.Search(word.Parts[0]);
            var fullScore = ScorePlain(word.Parts[0], result, rowsByManual);
            manual.AddTo(result, fullScore);
        }
        else
        {
            ScoreCompound(word, result);
        }
    }

    public List<int> RowsWithText(string text)
    {
        var rows = new List<int>();
        var wanted = Encoding.UTF8.GetBytes(text);
        foreach (var index in indexes)
        {
            index.FindText(wanted, rows);
        }

        return rows;
    }

    /// <param name="isKnown">The library has the word as typed, which makes a slip unlikely.</param>
    private static float Sureness(Likeness likeness, bool isKnown) =>
        likeness switch
        {
            Likeness.Same => 1f,
            Likeness.Inflection => isKnown ? 0.87f : 0.95f,
            Likeness.Prefix => isKnown ? 0.75f : 0.9f,
            Likeness.NoVowels => isKnown ? 0.72f : 0.9f,
            Likeness.Synonym => isKnown ? 0.66f : 0.8f,
            Likeness.Typo => isKnown ? 0.35f : 0.85f,
            Likeness.Inside => isKnown ? 0.45f : 0.6f,
            Likeness.Related => isKnown ? 0.45f : 0.5f,
            Likeness.Loose => isKnown ? 0.2f : 0.55f,
            _ => 0,
        };

    private static Match MatchOf(TermMatch term, WordMatcher matcher, bool isKnown)
    {
        if (term.IsAsTyped)
        {
            return Match.AsTyped;
        }

        // It still scores, which helps a row that has the other words where the slip happens to be a word.
        if (matcher.RulesOut(term.Likeness))
        {
            return Match.None;
        }

        // Where the library has "port", a row with only "sort" does not count as having that word.
        var isDoubtful = isKnown && term.Likeness is Likeness.Typo or Likeness.Related or Likeness.Loose;
        return isDoubtful ? Match.Partial : Match.Guessed;
    }

    private static bool IsKnown(ReadOnlySpan<int> rowsByKind) =>
        RowsAsTyped(rowsByKind) > 0
        || TyposPerPrefix * rowsByKind[(int)Likeness.Prefix] > rowsByKind[(int)Likeness.Typo];

    private static int RowsAsTyped(ReadOnlySpan<int> rowsByKind) =>
        rowsByKind[(int)Likeness.Same] + rowsByKind[(int)Likeness.Inflection];

    private static float Weight(Fields fields)
    {
        var bonusForBoth = fields.HasFlag(Fields.Description | Fields.Command) ? 0.08f : 0;
        if (fields.HasFlag(Fields.NameOrTag))
        {
            return 1.1f + bonusForBoth;
        }

        var isProminent = (fields & (Fields.Description | Fields.Program)) != 0;
        return (isProminent ? 1f : 0.7f) + bonusForBoth;
    }

    private float Rarity(int matches) => MathF.Log(1 + ((rowCount + 10f) / (Math.Min(matches, rowCount) + 3f)));

    // `-xzf` or `docker-compose`: best as typed, but its parts count too.
    private void ScoreCompound(QueryWord word, WordScores result)
    {
        result.Clear();
        var verbatim = RowsWithText(word.Text);
        ScoreParts(word.Parts, result);
        var atStart = verbatim.FindAll(row => result.Matches[row] == Match.AtStart);

        // The parts alone are no match if they are single letters, or if `xzf` is there as `-xzf` in some row.
        var hasLongPart = word.Parts.Any(part => part.Word.Length > 1);
        var partsSuffice = hasLongPart && (verbatim.Count == 0 || word.Parts.Count > 1);
        var byPartsAlone = partsSuffice ? Match.Guessed : Match.Partial;
        foreach (ref var match in result.Matches.AsSpan())
        {
            match = match < byPartsAlone ? match : byPartsAlone;
        }

        var rarity = Rarity(verbatim.Count);
        foreach (var row in verbatim)
        {
            result.Scores[row] = Math.Max(rarity, result.Scores[row]) + (VerbatimBonus * rarity);
            result.Matches[row] = Match.AsTyped;
        }

        atStart.ForEach(row => result.Matches[row] = Match.AtStart);
    }

    private void ScoreParts(IReadOnlyList<WordMatcher> parts, WordScores result)
    {
        var damping = MathF.Sqrt(parts.Count);
        for (var at = 0; at < parts.Count; at++)
        {
            ofPart ??= new WordScores(rowCount);
            ScorePlain(parts[at], ofPart);
            for (var row = 0; row < rowCount; row++)
            {
                result.Scores[row] += ofPart.Scores[row] * PartWeight / damping;
                result.Matches[row] = at == 0 ? ofPart.Matches[row] : result.Matches[row].And(ofPart.Matches[row]);
            }
        }
    }

    /// <returns>What the word itself scores in a description.</returns>
    private float ScorePlain(WordMatcher matcher, WordScores result, int rowsByManual = 0)
    {
        result.Clear();
        Span<int> rowsByKind = stackalloc int[Kinds];
        var matches = TermMatch.Find(matcher, indexes);
        foreach (var term in matches)
        {
            rowsByKind[(int)term.Likeness] += term.Rows;
        }

        var isKnown = matcher.IsRealWord || IsKnown(rowsByKind);
        rowsByKind[(int)Likeness.Same] += ManualCommonness * rowsByManual;
        Span<float> kindScores = stackalloc float[Kinds];
        ScoreKinds(matcher.Word, isKnown, rowsByKind, kindScores);
        Span<float> weights = stackalloc float[FieldCombinations];
        for (var fields = 0; fields < weights.Length; fields++)
        {
            weights[fields] = Weight((Fields)fields);
        }

        foreach (var term in matches)
        {
            var scores = result.Scores.AsSpan(term.Index.FirstRow);
            var rowMatches = result.Matches.AsSpan(term.Index.FirstRow);
            var match = MatchOf(term, matcher, isKnown);
            var matchAsProgram = term.IsAsTyped ? Match.AtStart : match;
            foreach (var posting in term.Index.Postings(term.Term))
            {
                var score = kindScores[(int)term.Likeness] * weights[(int)posting.Fields];
                scores[posting.Row] = Math.Max(score, scores[posting.Row]);
                var here = (posting.Fields & Fields.Program) != 0 ? matchAsProgram : match;
                rowMatches[posting.Row] = here > rowMatches[posting.Row] ? here : rowMatches[posting.Row];
            }
        }

        return kindScores[(int)Likeness.Same];
    }

    // Each kind of match is counted together with all surer kinds. Otherwise a rare near miss would beat the common
    // word itself.
    private void ScoreKinds(string word, bool isKnown, ReadOnlySpan<int> rowsByKind, Span<float> kindScores)
    {
        var importance = Fillers.Contains(word) ? FillerImportance : 1f;
        var rows = RowsAsTyped(rowsByKind);
        for (var kind = Likeness.Same; kind < Likeness.None; kind++)
        {
            if (kind is not (Likeness.Same or Likeness.Inflection))
            {
                rows += rowsByKind[(int)kind];
            }

            kindScores[(int)kind] = Sureness(kind, isKnown) * Rarity(rows) * importance;
        }
    }
}
