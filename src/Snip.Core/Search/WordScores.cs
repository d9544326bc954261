namespace Snip.Core.Search;

/// <summary>How well each row matches one word of a query.</summary>
internal sealed class WordScores(int rowCount)
{
    public float[] Scores { get; } = new float[rowCount];

    /// <summary>Whether the row counts as having the word. A doubtful match scores, but leaves this false.</summary>
    public bool[] HasWord { get; } = new bool[rowCount];

    public void Clear()
    {
        Array.Clear(Scores);
        Array.Clear(HasWord);
    }
}
