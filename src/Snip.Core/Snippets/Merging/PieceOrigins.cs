namespace Snip.Core.Snippets.Merging;

/// <summary>Pairs everything in a file with what it was in an older version of that file.</summary>
public static class PieceOrigins
{
    /// <summary>For each newer piece that is not new, the older one that it is or was edited from.</summary>
    public static Dictionary<Piece, Piece> Find(IReadOnlyList<Piece> newer, IReadOnlyList<Piece> older)
    {
        var origins = SnippetIdentity.Trace(newer.Where(IsSnippet), older.Where(IsSnippet));

        // A setting is known by its key, and a comment by its text.
        var others = older
            .Where(piece => !IsSnippet(piece))
            .GroupBy(piece => (piece.Kind, piece.Name))
            .ToDictionary(same => same.Key, same => new Queue<Piece>(same));
        foreach (var piece in newer.Where(piece => !IsSnippet(piece)))
        {
            if (others.TryGetValue((piece.Kind, piece.Name), out var same) && same.TryDequeue(out var origin))
            {
                origins[piece] = origin;
            }
        }

        return origins;
    }

    /// <summary>The older pieces that the newer version still has, edited or not.</summary>
    public static List<Piece> StillIn(IReadOnlyList<Piece> newer, IReadOnlyList<Piece> older)
    {
        var kept = Find(newer, older).Values.Select(piece => piece.Fingerprint).ToHashSet();
        return [.. older.Where(piece => kept.Contains(piece.Fingerprint))];
    }

    private static bool IsSnippet(Piece piece) => piece.Kind == PieceKind.Snippet;
}
