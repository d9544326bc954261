using Snip.Core.Documents;
using Snip.Core.Snippets;
using Snip.Platform.Text;

namespace Snip.Tests.Core.Documents;

/// <summary>The whole document is the judge: an excerpt must read and change just as it does.</summary>
public sealed class CollectionExcerptTests
{
    private const string FileName = "main.yaml";

    private static readonly string[] Shapes =
    [
        "- command: job N",
        "- command: job N # why\n  description: 'it''s N'\n",
        "# About N\n- command: job N\n  tags:\n  - one\n  # inside",
        "- command: |+\n    job N\n    - command: text\n\n",
        "- command: >-\n    job\n    N\n",
        "-\n  command: \"job N\n   - on\"",
        "-   {command: job N,\n     name: nN}",
        "- &aN\n  command: job N\n  params:\n    v: {default: é}",
    ];

    private static readonly string[] StrayLines =
    [
        "- command: new",
        "  - command: deeper",
        "  description: more",
        "- command: \"open",
        "  name: close\"",
        "- *a3",
        "- [",
        "# note",
        "",
        "---",
        "other:",
        "  descripton: typo",
    ];

    [Fact]
    public void A_file_edited_by_hand_reads_as_it_does_whole()
    {
        var skipping = 0;
        foreach (var seed in Checkout.Seeds(1500))
        {
            var random = new Random(seed);
            var earlier = RandomDocument(random);
            var outline = CollectionOutline.Of(earlier);
            var text = EditLines(earlier.File, random);

            if (CollectionExcerpt.Cut(TextFile.Utf8Text(text), FileName, outline, []) is { } excerpt)
            {
                skipping++;
                var whole = CollectionDocument.Parse(text, FileName);
                Assert.Equal(Written(whole.Snippets), Written(excerpt.AllSnippets([.. earlier.Snippets])));
                Assert.Equal(CollectionOutline.Of(whole).Parts, excerpt.Outline(outline).Parts);
                Assert.Equal(whole.Params.Keys, excerpt.Document.Params.Keys);
            }
        }

        Assert.True(skipping * 6 > Checkout.Seeds(1500).Count(), $"only {skipping} files had anything skipped");
    }

    [Fact]
    public void Adding_and_removing_give_the_text_that_they_give_in_the_whole_file()
    {
        foreach (var seed in Checkout.Seeds(400))
        {
            var random = new Random(seed);
            var whole = RandomDocument(random);
            HashSet<int> rows = [random.Next(whole.Snippets.Count), random.Next(whole.Snippets.Count)];
            var excerpt = CollectionExcerpt.Cut(whole.File, FileName, CollectionOutline.Of(whole), rows)!;
            Assert.True(excerpt.Document.Snippets.Count < whole.Snippets.Count);

            var added = new Snippet("one\ntwo") { Description = "New" };
            Assert.Equal(
                whole.Edit().Add(added).Apply().File.Text,
                excerpt.PutBack(excerpt.Document.Edit().Add(added).Apply(), []).Text
            );

            var commands = excerpt.Document.Snippets.Select(snippet => snippet.Command).ToList();
            var indexes = rows.Select(row => commands.IndexOf(whole.Snippets[row].Command)).ToList();
            Assert.Equal(
                Without(whole, rows).File.Text,
                excerpt.PutBack(Without(excerpt.Document, indexes), indexes).Text
            );
        }
    }

    [Theory]
    [InlineData("[{command: a}, {command: b}]")]
    [InlineData("- {command: a, tags: &t [x]}\n- {command: b, tags: *t}")]
    [InlineData("- {command: a, descripton: typo}")]
    [InlineData("%TAG !y! tag:yaml.org,2002:\n---\n- command: !y!str a")]
    public void A_file_whose_snippets_do_not_stand_alone_is_never_cut(string text) =>
        Assert.Empty(CollectionOutline.Of(CollectionDocument.Parse(text, FileName)).Parts);

    private static CollectionDocument Without(CollectionDocument document, IEnumerable<int> indexes) =>
        indexes.Aggregate(document.Edit(), (edit, index) => edit.Remove(index)).Apply();

    private static List<string> Written(IEnumerable<Snippet> snippets) =>
        [.. snippets.Select(snippet => new Snip.Core.Yaml.YamlWriter().Flow(SnippetYaml.ToNode(snippet)))];

    private static CollectionDocument RandomDocument(Random random)
    {
        var items = Enumerable.Range(0, 20).Select(number => Pick(Shapes, random).Replace("N", $"{number}"));
        var list = string.Join('\n', items) + "\n";
        var indented = Snip.Core.Yaml.YamlSplicer.Indent(list, 2);
        string[] layouts = [list, $"# Mine\n\n{list}# End\n", $"version: 1\nsnippets:\n{indented}params:\n  v:\n"];
        var text = Pick(layouts, random).Replace("\n", Pick(["\n", "\r\n"], random));
        return CollectionDocument.Parse(text, FileName);
    }

    private static string EditLines(TextFile file, Random random)
    {
        var lines = file.Lines().ToList();
        for (var left = random.Next(1, 3); left > 0; left--)
        {
            var at = random.Next(lines.Count + 1);
            lines.RemoveRange(at, Math.Min(random.Next(4), lines.Count - at));
            lines.InsertRange(at, random.GetItems(StrayLines, random.Next(2)));
        }

        return string.Join(file.NewLine, lines) + Pick(["", file.NewLine, file.NewLine], random);
    }

    private static string Pick(string[] choices, Random random) => choices[random.Next(choices.Length)];
}
