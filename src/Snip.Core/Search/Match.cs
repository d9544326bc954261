namespace Snip.Core.Search;

/// <summary>How well a row has one word, or a whole query. A row is as good as its weakest word.</summary>
public enum Match : byte
{
    None,

    /// <summary>It lacks a word, or has only a doubtful stand-in for it.</summary>
    Partial,

    /// <summary>By another form, a typo, no vowels, a synonym, or the inside of a word.</summary>
    Guessed,

    /// <summary>Whole, or as a word's start.</summary>
    AsTyped,

    /// <summary>As typed, and where the command starts. Such rows lead the others that match as typed.</summary>
    AtStart,
}

internal static class MatchRules
{
    /// <summary>The match of the words so far together with one more. Only the first can start the command.</summary>
    public static Match And(this Match soFar, Match next)
    {
        if (soFar == Match.None || next == Match.None)
        {
            return soFar == next ? Match.None : Match.Partial;
        }

        return next < Match.AsTyped && next < soFar ? next : soFar;
    }
}
