namespace Snip.Core.Search;

/// <summary>Sorts by falling score, then by row.</summary>
internal readonly record struct ScoredRow(float Score, int Row) : IComparable<ScoredRow>
{
    public bool ComesBefore(ScoredRow other) => Score > other.Score || (Score == other.Score && Row < other.Row);

    public int CompareTo(ScoredRow other) =>
        Score == other.Score ? Row.CompareTo(other.Row) : other.Score.CompareTo(Score);
}
