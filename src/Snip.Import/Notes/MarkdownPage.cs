using System.Text;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Snip.Import.Notes;

/// <summary>A code block, with what the page says around it.</summary>
/// <param name="Line">That of its first line of code, counted from 1.</param>
internal sealed record MarkdownCode(int Line, string Language, string[] Lines)
{
    public string Heading { get; init; } = "";

    /// <summary>The nearest heading of the second level.</summary>
    public string Chapter { get; init; } = "";

    /// <summary>The paragraph right above.</summary>
    public string Before { get; init; } = "";

    /// <summary>The paragraph right below.</summary>
    public string After { get; init; } = "";

    /// <summary>From arsenal's `% a, b` and `#kind/value` lines.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];
}

/// <summary>The code blocks of a Markdown file. Markdig's core parser needs no reflection.</summary>
internal sealed partial class MarkdownPage
{
    // Markdig's time for a paragraph grows as the square of its markup. One with more is a table, and no description.
    private const int MostMarkupSigns = 100;

    private static readonly MarkdownPipeline Pipeline = CreatePipeline();

    private readonly string[] lines;
    private string heading = "";
    private string chapter = "";
    private string before = "";
    private string[] listedTags = [];
    private string[] pageLabels = [];
    private string[] sectionLabels = [];
    private readonly List<(int Line, string Text)> sectionText = [];
    private bool sectionHasCode;
    private int level;
    private bool followsCode;

    public MarkdownPage(SourceFile file)
    {
        lines = [.. file.Lines()];
        FrontMatter = FrontMatter.Of(lines);
        Array.Fill(lines, "", 0, FrontMatter.Length);
        OpenFences = Notes.OpenFences.In(lines);

        // Each part is parsed alone, which ends the block that was left open in it.
        var start = 0;
        foreach (var end in OpenFences.Select(fence => fence.End).Append(lines.Length))
        {
            foreach (var block in Parse(lines[start..end], file.Path).Descendants<LeafBlock>())
            {
                block.Line += start;
                Visit(block);
                followsCode = block is CodeBlock;
            }

            start = end;
        }

        EndSection();
    }

    public FrontMatter FrontMatter { get; }

    public List<OpenFence> OpenFences { get; }

    public List<MarkdownCode> Blocks { get; } = [];

    /// <summary>Whether it has arsenal's tag lines, and so is a sheet in which each block is a command.</summary>
    public bool IsArsenal { get; private set; }

    /// <summary>From arsenal's `= name: value` lines.</summary>
    public Dictionary<string, string> Constants { get; } = [];

    /// <summary>From arsenal's `$ name: command` lines.</summary>
    public Dictionary<string, string> Computed { get; } = [];

    private static MarkdownPipeline CreatePipeline()
    {
        var builder = new MarkdownPipelineBuilder();
        builder.BlockParsers.ForEach(parser => parser.Closed += (_, block) => PassOverDenseMarkup(block));
        return builder.Build();
    }

    private static void PassOverDenseMarkup(Block block)
    {
        if (block is LeafBlock { ProcessInlines: true } leaf)
        {
            leaf.ProcessInlines = leaf.Lines.ToString().Count("*_[<`".Contains) <= MostMarkupSigns;
        }
    }

    private static MarkdownDocument Parse(string[] lines, string path)
    {
        try
        {
            return Markdown.Parse(string.Join('\n', lines), Pipeline);
        }
        catch (ArgumentException)
        {
            throw new SnipException($"{path}: its Markdown is nested too deeply to read");
        }
    }

    private void Visit(LeafBlock block)
    {
        switch (block)
        {
            case HeadingBlock title:
                StartSection(title);
                break;
            case ParagraphBlock paragraph when !IsArsenal && LoneCode(paragraph) is { } line:
                AddBlock(paragraph.Line + 1, "", [line]);
                before = "";
                break;
            case ParagraphBlock paragraph:
                ReadParagraph(paragraph);
                break;
            case CodeBlock code:
                AddCode(code);
                before = "";
                break;
        }
    }

    // arsenal takes a section's text for its command if the section has no code block.
    private void EndSection()
    {
        if (IsArsenal && !sectionHasCode && sectionText is [var first, ..] && !IsProse(first.Text))
        {
            AddBlock(first.Line, "", [.. sectionText.Select(line => line.Text)]);
        }

        sectionText.Clear();
        sectionHasCode = false;
    }

    // Notes often put a one-line command in backticks and not in a block. A single word is more likely a name.
    private static string? LoneCode(ParagraphBlock paragraph) =>
        paragraph.Inline?.FirstChild is CodeInline { NextSibling: null } code && code.Content.Any(char.IsWhiteSpace)
            ? code.Content
            : null;

    private static bool IsProse(string line) => char.IsUpper(line[0]) || line[0] is '[' or '!';

    private void StartSection(HeadingBlock title)
    {
        EndSection();
        heading = PlainText(title).Trim();
        level = title.Level;
        before = "";
        sectionLabels = [];
        if (level == 2)
        {
            chapter = heading;
        }
    }

    private void ReadParagraph(ParagraphBlock paragraph)
    {
        // Markup means nothing in arsenal's lines, so they are read as they were written.
        for (var at = paragraph.Line; at < lines.Length && !ParagraphEnd().IsMatch(lines[at]); at++)
        {
            if (ArsenalLine().Match(lines[at]) is { Success: true } match)
            {
                ReadArsenalLine(match);
            }
            else
            {
                sectionText.Add((at + 1, lines[at]));
            }
        }

        var prose = PlainText(paragraph).Split('\n').Where(line => !ArsenalLine().IsMatch(line));
        before = string.Join(' ', prose).Trim();
        if (followsCode && Blocks.Count > 0)
        {
            Blocks[^1] = Blocks[^1] with { After = before };
        }
    }

    private void ReadArsenalLine(Match match)
    {
        if (match.Groups["tags"] is { Success: true } tags)
        {
            // Above the first heading it is a title for pandoc, and after text it is part of a sentence.
            if (level > 0 && sectionText.Count == 0)
            {
                listedTags = FrontMatter.SplitTags(tags.Value);
                IsArsenal = true;
            }
        }
        else if (match.Groups["label"] is { Success: true } labels)
        {
            sectionLabels = [.. sectionLabels, .. labels.Captures.Select(label => label.Value)];
            pageLabels = level <= 1 ? sectionLabels : pageLabels;
            IsArsenal |= sectionLabels.Any(label => label.Split('/')[0] is "plateform" or "cat" or "target");
        }
        else
        {
            var values = match.Value.StartsWith('=') ? Constants : Computed;
            values[match.Groups["name"].Value] = match.Groups["value"].Value.Trim();
        }
    }

    private void AddCode(CodeBlock code)
    {
        var fenced = code as FencedCodeBlock;
        var language = LanguageName().Match(fenced?.Info ?? "").Value.ToLowerInvariant();
        var firstLine = code.Line + (fenced is null ? 1 : 2);
        AddBlock(firstLine, language, code.Lines.ToString().Split('\n'));
        sectionHasCode = true;
    }

    private void AddBlock(int firstLine, string language, string[] code)
    {
        Blocks.Add(
            new MarkdownCode(firstLine, language, code)
            {
                Heading = heading,
                Chapter = chapter,
                Before = before,
                Tags = [.. listedTags.Union(pageLabels).Union(sectionLabels)],
            }
        );
    }

    private static string PlainText(LeafBlock block)
    {
        var text = new StringBuilder();
        foreach (var inline in block.Inline?.Descendants<Inline>() ?? [])
        {
            text.Append(
                inline switch
                {
                    LiteralInline literal => literal.Content.ToString(),
                    CodeInline code => code.Content,
                    HtmlEntityInline entity => entity.Transcoded.ToString(),
                    AutolinkInline link => link.Url,
                    LineBreakInline => "\n",
                    _ => "",
                }
            );
        }

        return text.ToString();
    }

    // Such as `% git, remote` or `= port: 8080`.
    [GeneratedRegex(@"\A(% *(?<tags>\w.*)|(#(?<label>[^\s#/]+/[^\s#]+)\s*)+|[=$] (?<name>[\w-]+) ?:(?<value>.*))\z")]
    private static partial Regex ArsenalLine();

    [GeneratedRegex(@"\A\s*(\z|```|~~~|#+ |[-*+>] |\d+[.)] )")]
    private static partial Regex ParagraphEnd();

    // The `bash` in `bash`, `{bash}`, `{.bash}` and `bash,title=x`.
    [GeneratedRegex(@"[\w+#-]+")]
    private static partial Regex LanguageName();
}
