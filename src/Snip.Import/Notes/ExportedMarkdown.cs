using System.Text.RegularExpressions;
using Snip.Core.Snippets;

namespace Snip.Import.Notes;

/// <summary>Reads back what `snip export --to markdown` writes, whose commands are in snip's own grammar.</summary>
internal static partial class ExportedMarkdown
{
    public static bool IsExport(SourceFile file, MarkdownPage page) =>
        file.Lines() is ["# Snippets", "", ['#', '#', ' ', ..], "", ['#', '#', '#', ' ', ..], ..]
        && page.Blocks.TrueForAll(block => IsOutput(block) || block is { Language: "sh", Before: "" });

    public static void Read(SourceFile file, MarkdownPage page, ImportBatch batch)
    {
        foreach (var (at, block) in page.Blocks.Index().Where(item => !IsOutput(item.Item)))
        {
            var output = page.Blocks.ElementAtOrDefault(at + 1) is { } next && IsOutput(next) ? next : null;
            var origin = file.At(block.Line);
            batch.Add(origin, () =>
                new ImportedSnippet(ToSnippet(block, output), origin) { Collection = block.Chapter }
            );
        }
    }

    private static bool IsOutput(MarkdownCode block) => block is { Language: "text", Before: "Output:" };

    private static Snippet ToSnippet(MarkdownCode block, MarkdownCode? output)
    {
        var facts = Facts().Match((output ?? block).After);
        var snippet = new Snippet(string.Join('\n', block.Lines))
        {
            Name = facts.Groups["name"].Value,
            Tags = FrontMatter.SplitTags(facts.Groups["tags"].Value),
            Output = string.Join('\n', output?.Lines ?? []),
        };

        // A snippet without a description is headed by its title.
        var hasDescription = block.Heading != snippet.Title.ReplaceLineEndings(" ").Trim();
        return hasDescription ? snippet with { Description = block.Heading } : snippet;
    }

    [GeneratedRegex(@"\A(Name: (?<name>.*?))?(( · |\A)Tags: (?<tags>.*))?\z")]
    private static partial Regex Facts();
}
