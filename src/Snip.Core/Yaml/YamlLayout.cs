namespace Snip.Core.Yaml;

/// <summary>Where a block list's item lies in the text, in whole lines.</summary>
/// <param name="LeadStart">The start of the comment lines directly above it.</param>
/// <param name="Start">The start of the dash's line.</param>
/// <param name="End">Past its last line, comments indented under it included.</param>
public readonly record struct ItemPlace(int LeadStart, int Start, int Dash, int End)
{
    public int Column => Dash - Start;
}

/// <summary>
/// Finds what the parser's events leave out: lines, dashes, commas and comments. The text ends with a line end.
/// </summary>
public readonly struct YamlLayout(string text)
{
    public string Text => text;

    public int LineStart(int offset) => text.AsSpan(0, offset).LastIndexOfAny('\n', '\r') + 1;

    public int LineEnd(int offset) =>
        text.AsSpan(offset).IndexOfAny('\n', '\r') is >= 0 and var end ? offset + end : text.Length;

    public int NextLine(int offset)
    {
        var end = LineEnd(offset);
        return text.AsSpan(end).StartsWith("\r\n") ? end + 2 : Math.Min(end + 1, text.Length);
    }

    public int Column(int offset) => offset - LineStart(offset);

    public bool StartsLine(int offset) => text.AsSpan(0, offset).TrimEnd(" \t") is [] or [.., '\n' or '\r'];

    public bool IsBlankLine(int lineStart) => lineStart < text.Length && LineAt(lineStart).IsWhiteSpace();

    public bool FollowsBlankLine(int lineStart) => lineStart > 0 && IsBlankLine(PreviousLine(lineStart));

    public int SkipBlankLines(int lineStart)
    {
        while (IsBlankLine(lineStart))
        {
            lineStart = NextLine(lineStart);
        }

        return lineStart;
    }

    /// <summary>The next character that is not white space or in a comment.</summary>
    public int SkipTrivia(int offset)
    {
        while (offset < text.Length && (text[offset] is ' ' or '\t' or '\r' or '\n' or '#'))
        {
            offset = text[offset] == '#' ? LineEnd(offset) : offset + 1;
        }

        return offset;
    }

    /// <summary>Where a node's own text begins, after any anchor and tag.</summary>
    public int SkipProperties(int offset)
    {
        offset = SkipTrivia(offset);
        while (offset < text.Length && text[offset] is '&' or '!')
        {
            offset += text.AsSpan(offset).IndexOfAny(" \t\r\n");
            offset = SkipTrivia(offset);
        }

        return offset;
    }

    public int Dash(YamlList list, int index) => SkipProperties(Floor(list, index));

    public ItemPlace Place(YamlList list, int index)
    {
        var floor = Floor(list, index);
        var dash = Dash(list, index);
        var start = LineStart(dash);
        var end = NextLine(list.Items[index].End);
        while (CommentColumn(end) > dash - start)
        {
            end = NextLine(end);
        }

        // Above the first item of a bare list stands the file's own heading.
        var lead = start;
        while (
            lead > 0
            && CommentColumn(PreviousLine(lead)) is { } column
            && column <= dash - start
            && (index == 0 || PreviousLine(lead) > floor)
        )
        {
            lead = PreviousLine(lead);
        }

        return new ItemPlace(lead == 0 ? start : lead, start, dash, end);
    }

    private static int Floor(YamlList list, int index) => index == 0 ? list.Start : list.Items[index - 1].End;

    private ReadOnlySpan<char> LineAt(int lineStart) => text.AsSpan(lineStart, LineEnd(lineStart) - lineStart);

    private int PreviousLine(int lineStart) =>
        LineStart(lineStart - (text.AsSpan(0, lineStart).EndsWith("\r\n") ? 2 : 1));

    /// <summary>Null unless the line holds only a comment.</summary>
    private int? CommentColumn(int lineStart)
    {
        var line = LineAt(lineStart);
        var first = line.IndexOfAnyExcept(' ');
        return first >= 0 && line[first] == '#' ? first : null;
    }
}
