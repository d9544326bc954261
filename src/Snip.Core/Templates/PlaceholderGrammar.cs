using System.Buffers;
using System.Text;
using Snip.Platform.Text;

namespace Snip.Core.Templates;

/// <summary>Tells whether a placeholder begins at an offset. Asking at every offset takes linear time in all.</summary>
internal sealed class PlaceholderGrammar
{
    private const int MostCodecs = 32;
    private static readonly SearchValues<char> ArgumentEnds = SearchValues.Create("<>|= \t\r\n'\"");

    private readonly string text;
    private readonly HashSet<string> closedTags = [];

    // For each offset, where a default that starts there stops. Escaping fills it from the right as it goes.
    private readonly int[] stops;
    private int stopsFrom;

    public PlaceholderGrammar(string text)
    {
        this.text = text;
        stops = new int[text.Length + 1];
        stopsFrom = text.Length;
        stops[stopsFrom] = text.Length;
        for (var at = text.IndexOf('<'); at >= 0; at = text.IndexOf('<', at + 1))
        {
            if (!Has(at, "</") && !Has(at, @"<\/"))
            {
                continue;
            }

            var start = text.IndexOf('/', at) + 1;
            var end = Identifier.End(text, start);
            if (Has(end, ">"))
            {
                closedTags.Add(text[start..end]);
            }
        }
    }

    public bool Has(int offset, string expected) =>
        offset >= 0 && offset <= text.Length && text.AsSpan(offset).StartsWith(expected);

    public bool HasClosingTag(ReadOnlySpan<char> name) =>
        closedTags.GetAlternateLookup<ReadOnlySpan<char>>().Contains(name);

    public int BackslashesBefore(int offset) => offset - text.AsSpan(0, offset).TrimEnd('\\').Length;

    /// <summary>`&lt;[^` starts a regular expression's class, never an optional.</summary>
    public bool OpensOptional(int offset, bool afterBracket) =>
        !afterBracket && Has(offset, "<[") && !Has(offset, "<[^");

    /// <summary>
    /// Notes that the `&lt;` here will get a backslash, and so no longer ends a default. Offsets must come
    /// from right to left.
    /// </summary>
    public void WillEscape(int offset)
    {
        Stop(offset + 1);
        stopsFrom = offset;
        stops[offset] = stops[offset + 1];
    }

    /// <summary>Past the placeholder that starts here, or -1. The caller must check for `&lt;&lt;`.</summary>
    public int Measure(int start) => Scan(start, null, out _, out _);

    public Placeholder Read(int start)
    {
        var codecs = new List<CodecCall>();
        var end = Scan(start, codecs, out var nameEnd, out var defaultStart);
        return new Placeholder(text[(start + 1)..nameEnd])
        {
            Repeatable = Has(nameEnd, "..."),
            Codecs = codecs,
            Choices = defaultStart < 0 ? [] : Choices(text[defaultStart..(end - 1)]),
            Start = start,
            End = end,
        };
    }

    private static List<string> Choices(string written)
    {
        static string Unescape(string choice) =>
            new StringBuilder(choice).Replace(@"\<", "<").Replace(@"\>", ">").Replace(@"\|", "|").ToString();

        if (
            written.Length >= 4
            && written.StartsWith("|_", StringComparison.Ordinal)
            && written.EndsWith("_|", StringComparison.Ordinal)
        )
        {
            return [.. written[2..^2].Split("_||_").Select(Unescape)];
        }

        var choices = new List<string>();
        var start = 0;
        for (var at = 0; at <= written.Length; at++)
        {
            if (at == written.Length || (written[at] == '|' && (at == 0 || written[at - 1] != '\\')))
            {
                choices.Add(Unescape(written[start..at]));
                start = at + 1;
            }
        }

        return choices;
    }

    private int Scan(int start, List<CodecCall>? codecs, out int nameEnd, out int defaultStart)
    {
        defaultStart = -1;
        nameEnd = Has(start, "<") ? Identifier.End(text, start + 1) : start + 1;
        var at = nameEnd;
        if (nameEnd == start + 1)
        {
            return -1;
        }

        if (Has(at, ">"))
        {
            var isText =
                Has(start - 2, "(?") || Has(start - 3, "(?P") || HasClosingTag(text.AsSpan(start + 1, at - start - 1));
            return isText ? -1 : at + 1;
        }

        at += Has(at, "...") ? 3 : 0;
        for (var count = 0; count < MostCodecs && Has(at, "|"); count++)
        {
            at = ScanCodec(at + 1, codecs);
        }

        if (Has(at, "="))
        {
            defaultStart = at + 1;
            at = Stop(defaultStart);
            at = text[at - 1] is ' ' or '\t' ? -1 : at;
        }

        return Has(at, ">") ? at + 1 : -1;
    }

    private int ScanCodec(int start, List<CodecCall>? codecs)
    {
        var nameEnd = Identifier.End(text, start);
        if (nameEnd == start)
        {
            return -1;
        }

        if (!Has(nameEnd, ":"))
        {
            codecs?.Add(new CodecCall(text[start..nameEnd]));
            return nameEnd;
        }

        var quoted = Has(nameEnd, ":'") || Has(nameEnd, ":\"");
        var argument = text.AsSpan(nameEnd + (quoted ? 2 : 1));
        var length = quoted ? argument.IndexOf(text[nameEnd + 1]) : argument.IndexOfAny(ArgumentEnds);
        if (length < (quoted ? 0 : 1))
        {
            return -1;
        }

        codecs?.Add(new CodecCall(text[start..nameEnd], argument[..length].ToString()));
        return nameEnd + length + (quoted ? 3 : 1);
    }

    private int Stop(int offset)
    {
        for (; stopsFrom > offset; stopsFrom--)
        {
            var at = stopsFrom - 1;
            var endsDefault = text[at] == '\n' || (text[at] is '<' or '>' && !Has(at - 1, @"\"));
            stops[at] = endsDefault ? at : stops[at + 1];
        }

        return stops[offset];
    }
}
