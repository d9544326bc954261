using System.Text;

namespace Snip.History.Manuals;

internal enum ParagraphKind
{
    Text,
    Section,
    Subsection,

    /// <summary>What the text after it is about, such as `-x, --extract`.</summary>
    Tag,
}

internal readonly record struct Paragraph(ParagraphKind Kind, string Text);

/// <summary>Reads a page in the man or the mdoc language as the starts of its paragraphs, in plain text.</summary>
internal sealed class RoffParagraphs
{
    // Only first sentences are wanted, so the rest of a paragraph is not even converted.
    private const int EnoughCharacters = 600;

    private readonly List<Paragraph> paragraphs = [];
    private readonly RoffText roff = new();
    private readonly StringBuilder text = new();
    private ParagraphKind kind;
    private string program = "";
    private string? skipsUntil;
    private int skippedBraces;
    private bool conditionHeld;
    private bool keepsLines;
    private bool isLongTag;

    public static List<Paragraph> Read(string page)
    {
        var reader = new RoffParagraphs();
        foreach (var line in page.Replace("\\\n", "", StringComparison.Ordinal).AsSpan().EnumerateLines())
        {
            reader.ReadLine(line[..Math.Min(line.Length, 2 * EnoughCharacters)]);
        }

        reader.Start(ParagraphKind.Text);
        return reader.paragraphs;
    }

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> line, out ReadOnlySpan<char> rest)
    {
        var end = line.IndexOfAny(' ', '\t') is >= 0 and var space ? space : line.Length;
        rest = line[end..].TrimStart();
        return line[..end];
    }

    private void ReadLine(ReadOnlySpan<char> line)
    {
        if (skippedBraces > 0)
        {
            skippedBraces += line.Count(@"\{") - line.Count(@"\}");
        }
        else if (skipsUntil is not null)
        {
            skipsUntil =
                line is ['.', .. var request] && request.TrimStart().StartsWith(skipsUntil) ? null : skipsUntil;
        }
        else if (line is ['.' or '\'', .. var request])
        {
            ReadMacro(FirstWord(request.TrimStart(), out var arguments), arguments);
        }
        else
        {
            if (kind == ParagraphKind.Text && (keepsLines || line is [] or [' ' or '\t', ..]))
            {
                Start(ParagraphKind.Text);
            }

            Add(text.Length < EnoughCharacters ? roff.Plain(line) : "", line);
        }
    }

    private void ReadMacro(ReadOnlySpan<char> name, ReadOnlySpan<char> rest)
    {
        switch (name)
        {
            case "SH" or "Sh" or "SS" or "Ss":
                keepsLines = false;
                Start(name[1] is 'H' or 'h' ? ParagraphKind.Section : ParagraphKind.Subsection);
                Add(string.Join(' ', Words(rest)));
                break;
            case "TP" or "TQ":
                Start(ParagraphKind.Tag);
                break;
            case "IP" or "It":
                Start(ParagraphKind.Tag);
                Add(name is "IP" ? Words(rest).FirstOrDefault("") : Mdoc(Words(rest)));
                kind = isLongTag ? kind : ParagraphKind.Text;
                break;
            case "RS" when kind == ParagraphKind.Text:
                // Pages made from DocBook have no tags but a paragraph, with an indented one under it.
                kind = text.Length is > 0 and < EnoughCharacters ? ParagraphKind.Tag : kind;
                Start(ParagraphKind.Text);
                break;
            case "PP" or "P" or "LP" or "HP" or "RE" or "sp" or "Sp" or "br" or "Pp" or "Bl" or "El":
                Start(ParagraphKind.Text);
                break;
            case "nf" or "EX" or "fi" or "EE":
                keepsLines = name is "nf" or "EX";
                break;
            case "de" or "de1" or "am" or "ig" or "TS":
                skipsUntil = name is "TS" ? "TE" : ".";
                break;
            case "ds":
                roff.Define(rest);
                break;
            case "if" or "ie":
                // Only these hold on a terminal for certain: "not a typesetter" and "groff".
                conditionHeld = FirstWord(rest, out var body) is "n" or "!t" or @"\n(.g" or @"\n[.g]";
                ReadBranch(body, conditionHeld);
                break;
            case "el":
                ReadBranch(rest, !conditionHeld);
                break;
            case var _ when text.Length < EnoughCharacters || isLongTag:
                ReadText(name, rest);
                break;
        }
    }

    private void ReadBranch(ReadOnlySpan<char> body, bool isTaken)
    {
        if (!isTaken)
        {
            skippedBraces = body.Count(@"\{") - body.Count(@"\}");
        }
        else if (body.TrimStart(@"\{ ") is ['.', ..] request)
        {
            ReadLine(request);
        }
    }

    private void ReadText(ReadOnlySpan<char> name, ReadOnlySpan<char> rest)
    {
        switch (name)
        {
            case "B" or "I" or "SM" or "SB" or "SY" or "UR":
                Add(string.Join(' ', Words(rest)), rest);
                break;
            case "BR" or "BI" or "IR" or "IB" or "RB" or "RI":
                Add(string.Concat(Words(rest)), rest);
                break;
            case "Nd":
                Add("- " + string.Join(' ', Words(rest)));
                break;
            case "D1" or "Dl":
                Add(Mdoc(Words(rest)));
                break;
            case [_, >= 'a' and <= 'z'] when MdocLine.IsMacro(name.ToString()):
                var words = Words(rest);
                program = name is "Nm" && program.Length == 0 ? words.FirstOrDefault("") : program;
                Add(Mdoc([name.ToString(), .. words]));
                break;
        }
    }

    private List<string> Words(ReadOnlySpan<char> rest) =>
        RoffText.Arguments(rest).ConvertAll(word => roff.Plain(word));

    // A tag goes on over several lines from `Xo` to `Xc`.
    private string Mdoc(List<string> words)
    {
        isLongTag = (isLongTag || words.Contains("Xo")) && !words.Contains("Xc");
        return MdocLine.Text(words, program);
    }

    /// <param name="source">If it ends in `\c`, the next line goes on without a space.</param>
    private void Add(string plain, ReadOnlySpan<char> source = default)
    {
        var goesOn = source.EndsWith(@"\c");
        if (plain.Length > 0 && text.Length < EnoughCharacters)
        {
            text.Append(plain).Append(goesOn ? "" : " ");
        }

        if (kind != ParagraphKind.Text && text.Length > 0 && !goesOn && !isLongTag)
        {
            Start(ParagraphKind.Text);
        }
    }

    private void Start(ParagraphKind next)
    {
        if (text.Length > 0 && text.ToString().Trim() is { Length: > 0 } plain)
        {
            paragraphs.Add(new Paragraph(kind, plain));
        }

        text.Clear();
        kind = next;
        isLongTag = false;
    }
}
