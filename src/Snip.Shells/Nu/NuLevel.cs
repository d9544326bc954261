namespace Snip.Shells.Nu;

/// <summary>What a pair of brackets holds.</summary>
internal enum NuContent
{
    Commands,
    List,
    Record,
    MatchArms,

    /// <summary>A `{` whose first word has yet to show whether it opens a record or a block.</summary>
    RecordOrCommands,
}

/// <summary>What the scanner knows of the whole line, or of the inside of one pair of brackets.</summary>
internal sealed class NuLevel(NuContent holds)
{
    public NuContent Holds { get; set; } = holds;

    public bool IsInInterpolation { get; init; }

    /// <summary>In parentheses, a line end is only a space.</summary>
    public bool JoinsLines { get; init; }

    public bool IsEmpty { get; set; } = true;

    /// <summary>The word that is being read; null between words.</summary>
    public NuWord? Word { get; set; }

    /// <summary>The latest word of the current command.</summary>
    public NuWord? Last { get; set; }

    public bool InComment { get; set; }

    /// <summary>What ends the open string; null if none is open.</summary>
    public string? Closer { get; set; }

    /// <summary>Where the open string's text starts among the word's characters.</summary>
    public int StringStart { get; set; }

    public bool Interpolates { get; set; }

    public int BracketsInWord { get; set; }

    public bool AfterBackslash { get; set; }

    /// <summary>In a record, between a key's colon and the end of its value.</summary>
    public bool AfterKey { get; set; }

    public bool ExpectsKey => Holds is NuContent.Record or NuContent.RecordOrCommands && !AfterKey;

    public bool AfterPipe { get; set; }

    /// <summary>Between the bars of `{|x| …}`.</summary>
    public bool InParameters { get; set; }

    public Enclosure Enclosure =>
        Closer switch
        {
            null => InComment ? Enclosure.Comment : Enclosure.Bare,
            "\"" => Enclosure.DoubleQuotes,
            _ => Enclosure.SingleQuotes,
        };
}
