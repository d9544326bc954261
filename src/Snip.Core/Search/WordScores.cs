namespace Snip.Core.Search;

/// <summary>How well each row matches one word of a query.</summary>
internal sealed class WordScores(int rowCount)
{
    public float[] Scores { get; } = new float[rowCount];

    public Match[] Matches { get; } = new Match[rowCount];

    public void Clear()
    {
        Array.Clear(Scores);
        Array.Clear(Matches);
    }
}
