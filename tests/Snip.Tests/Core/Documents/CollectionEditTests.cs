using System.Text;
using Snip.Core.Documents;
using Snip.Core.Snippets;
using Snip.Core.Yaml;

namespace Snip.Tests.Core.Documents;

public sealed class CollectionEditTests
{
    // All of these hold the same two snippets. A comment marked "keep" is outside any snippet.
    private static readonly string[] Layouts =
    [
        "# keep top\nversion: 1\nsnippets:\n  # keep above\n  - command: café one # beside\n    extra: [1, 2]\n\n"
            + "  - command: |-\n      two\n      # lines\n# keep end\nowner: me\n",
        "snippets:\n- command: café one\n- command: \"two\\n# lines\"\nparams:\n  x: {default: y} # keep\n",
        "---\nSNIPPETS:\n    -   Command: 'café one'\n        Tags:\n"
            + "            - a\n            # inside\n            - b\n"
            + "    -   COMMAND: >-\n            two\n\n            # lines\n...\n",
        "# keep top\n\n- command: café one\n  output: |+\n    kept\n\n-\n"
            + "  # inside\n  description:\n  command: |-\n    two\n    # lines",
        "snippets: [{command: café one}, {command: \"two\\n# lines\", tags: []}] # keep\n",
        "{\n  \"snippets\": [\n    {\"command\": \"café one\"},\n"
            + "    {\n      \"command\": \"two\\n# lines\"\n    }\n  ]\n}",
        "[\n  {command: café one, name: }, # keep\n  {command: \"two\\n# lines\"},\n]\n",
        "base: &base {tags: [t]}\nsnippets: &all\n  - <<: *base\n"
            + "    command: café one\n  - {command: \"two\\n# lines\"}\n  # keep end\n",
        "  snippets:\n   - description: a long\n       plain text\n"
            + "     command: café one\n   - output: | # header\n       x\n"
            + "     command: \"two\\n\\\n       # lines\"\n\n\n",
    ];

    private static readonly Func<string, byte[]>[] Encodings =
    [
        Encoding.UTF8.GetBytes,
        text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.Replace("\n", "\r\n"))],
        text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.Replace("\n", "\r\n"))],
        text => [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(text)],
        Encoding.Unicode.GetBytes,
        Encoding.Latin1.GetBytes,
        text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
    ];

    [Fact]
    public void Random_adds_edits_and_removals_agree_with_a_model()
    {
        foreach (var seed in Checkout.Seeds(900))
        {
            var random = new Random(seed);
            var layout = Layouts[seed % Layouts.Length];
            var document = CollectionDocument.Parse(random.Pick(Encodings)(layout), "f");
            var first = document.File;
            var model = document.Snippets.ToList();
            Assert.Equal(["café one", "two\n# lines"], model.Select(snippet => snippet.Command));
            for (var step = 0; step < 10; step++)
            {
                var edit = Change(random, document.Edit(), model);
                var failure = Record.Exception(() =>
                    document = CollectionDocument.Parse(edit.Apply().File.ToBytes(), "f")
                );
                Assert.True(failure is null, $"seed {seed}, step {step}: {failure?.Message}\n{document.File.Text}");
                Assert.Equal(model.Select(Describe), document.Snippets.Select(Describe));
                Assert.All(layout.Split('\n').Where(line => line.Contains("# keep")), line =>
                    Assert.Contains(line[line.IndexOf("# keep", StringComparison.Ordinal)..], document.File.Text)
                );
                Assert.Equal(first.HasByteOrderMark, document.File.HasByteOrderMark);
                Assert.True(
                    document.File.Text.Length == 0 || first.NewLine == document.File.NewLine,
                    $"seed {seed}: the line ends changed"
                );
            }
        }
    }

    [Theory]
    [InlineData("", "snippets:\n  - command: new\n")]
    [InlineData("# mine", "# mine\nsnippets:\n  - command: new\n")]
    [InlineData("snippets: []  # none\n", "snippets:  # none\n  - command: new\n")]
    [InlineData("{}", "{snippets: [{command: new}]}\n")]
    [InlineData("snippets: [ # none\n]\n", "snippets: [{command: new} # none\n]\n")]
    [InlineData("---\n", "---\nsnippets:\n  - command: new\n")]
    [InlineData("version: 1\n", "version: 1\nsnippets:\n  - command: new\n")]
    [InlineData(
        "-   command: a\n\n-   command: b\n# end\n",
        "-   command: a\n\n-   command: b\n\n-   command: new\n# end\n"
    )]
    [InlineData("[{\"command\": \"a\"}]", "[{\"command\": \"a\"}, {\"command\": \"new\"}]\n")]
    public void An_addition_follows_the_files_own_style(string before, string after) =>
        Assert.Equal(after, CollectionDocument.Parse(before, "f").Edit().Add(new Snippet("new")).Apply().File.Text);

    [Fact]
    public void A_removal_that_would_break_an_alias_is_refused()
    {
        var document = CollectionDocument.Parse("- {command: a, tags: &t [x]}\n- {command: b, tags: *t}", "f");
        Assert.Contains("unchanged", Assert.Throws<SnipException>(() => document.Edit().Remove(0).Apply()).Message);
    }

    private static string Describe(Snippet snippet) => new YamlWriter(Json: true).Flow(SnippetYaml.ToNode(snippet));

    private static CollectionEdit Change(Random random, CollectionEdit edit, List<Snippet> model)
    {
        var index = random.Next(model.Count);
        var text = random.Text(Awkward.ForYaml);
        var command = random.Text(Awkward.ForYaml) + "x" + random.Text(Awkward.ForYaml, 2);
        switch (model.Count == 0 ? 0 : random.Next(6))
        {
            case 0 or 1:
                model.Add(
                    new Snippet(command)
                    {
                        Output = text,
                        Tags = [random.Text(Awkward.ForYaml)],
                        Params = new Dictionary<string, Param> { ["p"] = new() { From = text } },
                    }
                );
                return edit.Add(model[^1]);
            case 2:
                model.RemoveAt(index);
                return edit.Remove(index);
            case 3:
                model[index] = model[index] with { Description = "", Output = "" };
                return edit.Set(index, "description", null).Set(index, "output", null);
            case 4:
                model[index] = model[index] with { Command = command, Description = text };
                return edit.Set(index, "command", new YamlScalar(command))
                    .Set(index, "description", new YamlScalar(text));
            default:
                model[index] = model[index] with { Tags = [text], Name = command };
                return edit.Set(index, "tags", YamlList.Of([text])).Set(index, "name", new YamlScalar(command));
        }
    }
}
