using System.Text.RegularExpressions;

namespace Snip.History.Manuals;

/// <summary>Picks a page's summary, flags and subcommands from its paragraphs.</summary>
internal sealed partial class PageReader
{
    private const int LongestSentence = 300;
    private const int LongestUsage = 1000;
    private const int LongestLooseTag = 80;

    private readonly List<ManualItem> items = [];

    // Of the tags that still wait for their text. Several in a row share it.
    private readonly List<string> names = [];
    private ItemTraits traits;

    private string section = "";
    private string subsection = "";
    private string summary = "";
    private string usage = "";
    private string introduction = "";

    public static ManualPage Read(string page)
    {
        var reader = new PageReader();
        RoffParagraphs.Read(page).ForEach(reader.Add);
        return new ManualPage(reader.summary, reader.usage, reader.introduction, reader.items);
    }

    public static string FirstSentence(string text) =>
        StartOf(SentenceEnd().Match(text) is { Success: true } end ? text[..end.Index] : text);

    private static string StartOf(string text)
    {
        var spaced = string.Join(' ', text.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return spaced.Length > LongestSentence ? spaced[..LongestSentence] + "…" : spaced;
    }

    private void Add(Paragraph paragraph)
    {
        var text = paragraph.Text;
        if (paragraph.Kind is ParagraphKind.Section or ParagraphKind.Subsection)
        {
            subsection = text.ToUpperInvariant();
            section = paragraph.Kind == ParagraphKind.Section ? subsection : section;
            names.Clear();
            traits = ItemTraits.None;
        }
        else if (section == "NAME")
        {
            summary = summary.Length > 0 ? summary : FirstSentence(Summary().Match(text).Groups["text"].Value);
        }
        else if (section is "SYNOPSIS" or "USAGE" && subsection == section)
        {
            usage = usage.Length < LongestUsage ? $"{usage} {text}".TrimStart() : usage;
        }
        else if (!section.StartsWith("EXAMPLE", StringComparison.Ordinal))
        {
            AddToBody(text, paragraph.Kind == ParagraphKind.Tag);
        }
    }

    private void AddToBody(string text, bool isTag)
    {
        if (introduction.Length == 0 && section == "DESCRIPTION" && text[0] != '-' && names.Count == 0)
        {
            introduction = text.Contains(' ') ? StartOf(text) : "";
        }

        if (text[0] == '-' && FlagsWithText().Match(text) is { Success: true } row)
        {
            AddTag(row.Groups["tag"].Value);
            AddText(row.Groups["text"].Value);
        }
        else if (text[0] == '-' && (isTag || (text.Length < LongestLooseTag && text[^1] != '.')))
        {
            AddTag(text);
        }
        else if (isTag && Subcommands().IsMatch(text))
        {
            AddTag(text);
        }
        else
        {
            AddText(text);
        }
    }

    private void AddTag(string tag)
    {
        if (tag[0] != '-')
        {
            names.AddRange(Subcommands().Match(tag).Groups["name"].Captures.Select(name => name.Value));
            var context = $"{section} {subsection} {usage}";
            var isSubcommand =
                context.Contains("command", StringComparison.OrdinalIgnoreCase)
                || usage.Split([' ', '{', '}', '|']).Contains(names[^1]);
            traits |= isSubcommand ? ItemTraits.IsSubcommand : ItemTraits.None;
            traits |= tag.Contains("[-", StringComparison.Ordinal) ? ItemTraits.HasOwnFlags : ItemTraits.None;
            return;
        }

        foreach (Match flag in Flag().Matches(tag))
        {
            // `--[no-]verify` is about `--verify`, and its sentence would be wrong for `--no-verify`.
            names.Add(flag.Groups["name"].Value.Replace("[no-]", "", StringComparison.Ordinal));
            traits |= flag.Groups["value"].Success ? ItemTraits.TakesValue : ItemTraits.None;
        }
    }

    private void AddText(string text)
    {
        if (
            names.Count > 0
            && text.StartsWith("(alias: ", StringComparison.Ordinal)
            && text.IndexOf(')') is > 0 and var end
        )
        {
            names.AddRange(text["(alias: ".Length..end].Split(' '));
            text = text[(end + 1)..].Trim();
        }

        if (names.Count > 0 && FirstSentence(text).Length > 0)
        {
            items.Add(new ManualItem([.. names.Distinct()], traits, StartOf(text)));
            names.Clear();
            traits = ItemTraits.None;
        }
    }

    // "gzip, gunzip - compress or expand files"
    [GeneratedRegex(@"(?:^|\s)(?:-+|—|–)\s*(?<text>.*)|—(?<text>.*)")]
    private static partial Regex Summary();

    // Not the dots of "e.g." or "...", nor one that stands alone as in "the . folder".
    [GeneratedRegex(@"\.(?<!\be\.g\.|\bi\.e\.|\.\.|\s\.|\bvs\.)(?:\s|$)")]
    private static partial Regex SentenceEnd();

    // "-o FILE, --output=FILE", "--color[=WHEN]" or "--raw-output / -r:"
    [GeneratedRegex(
        @"(?<=^|[\s,|/])(?<name>--?(?:\[no-\])?[\w#?@](?:[\w+-]|\.\w)*)"
            + @"(?<value>=(?!true|false)| ?<| +(?!or )[\w""'{]| \[\S*\] ?\w)?"
    )]
    private static partial Regex Flag();

    // "start UNIT...", "install, remove" or "if=FILE"
    [GeneratedRegex(
        @"^(?:(?<name>[a-z][a-z0-9_-]*=)|(?<name>[a-z][a-z0-9_-]*)(?:(?:, | \| )(?<name>[a-z][a-z0-9-]*))*(?:$|\s))"
    )]
    private static partial Regex Subcommands();

    // A row of a list: "--verbose, -v    increase verbosity"
    [GeneratedRegex(@"^(?<tag>\S+(?: \S+){0,3})(?<!,)  +(?<text>[A-Za-z][a-z']* \S+.*)")]
    private static partial Regex FlagsWithText();
}
