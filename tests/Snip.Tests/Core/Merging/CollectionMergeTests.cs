using Snip.Core.Documents;
using Snip.Core.Merging;

namespace Snip.Tests.Core.Merging;

public sealed class CollectionMergeTests
{
    private const string Before = "- command: a\n  description: one\n  tags: [x, y]\n- command: b\n";

    [Theory]
    [InlineData(
        Before + "- command: c\n",
        Before + "# why\n- command: d # how\n",
        Before + "- command: c\n# why\n- command: d # how\n"
    )]
    [InlineData(Before + "- command: c\n", "- command: b\n", "- command: b\n- command: c\n")]
    [InlineData(
        "- command: b\n",
        "- command: a2\n  description: one\n",
        "snippets:\n  - command: a2\n    description: one\n"
    )]
    [InlineData(
        "- command: a2\n  description: one\n  tags: [x]\n- command: b\n",
        "- command: a\n  description: two\n  tags: [x, y, z]\n  owner: me\n- command: b\n",
        "- command: a2\n  description: two\n  tags: [x, z]\n  owner: me\n- command: b\n"
    )]
    [InlineData(
        Before + "- command: c\n  created: 2026-02-02\n",
        Before + "- command: c\n  created: 2026-01-01\n  name: n\n",
        Before + "- command: c\n  created: 2026-01-01\n  name: n\n"
    )]
    [InlineData(
        Before + "- command: c\n",
        "# top\n" + Before + "  # in b\n",
        "# top\n" + Before + "# in b\n- command: c\n"
    )]
    public void Changes_from_both_sides_are_kept(string target, string other, string expected)
    {
        var result = Merge(Before, target, other);
        Assert.Equal(expected.Split('\n').Order(), result.Document.File.Text.Split('\n').Order());
        Assert.Equal(
            Parse(expected).Snippets.Select(snippet => snippet.Command),
            result.Document.Snippets.Select(snippet => snippet.Command)
        );
        Assert.Empty(result.Conflicts);
    }

    [Fact]
    public void Where_both_changed_one_field_both_versions_stay()
    {
        var result = Merge(Before, Before.Replace("one", "mine"), Before.Replace("one", "theirs"));
        Assert.Equal(["mine", "", "theirs"], result.Document.Snippets.Select(snippet => snippet.Description));
        Assert.Contains("description", Assert.Single(result.Conflicts));
    }

    [Fact]
    public void Params_merge_one_by_one()
    {
        var result = Merge(
            "params: {a: {from: x}, b: {from: x}}",
            "params: {a: {from: mine}, c: {from: x}}",
            "params: {a: {from: theirs}, b: {from: x}, d: {from: x}}"
        );
        Assert.Equal(
            ["a=mine", "a-2=theirs", "c=x", "d=x"],
            result.Document.Params.OrderBy(param => param.Key).Select(param => $"{param.Key}={param.Value.From}")
        );
        Assert.Single(result.Conflicts);
    }

    [Fact]
    public void A_removed_comment_stays_removed() =>
        Assert.Equal(
            "- command: a\n- command: b\n",
            Merge("- command: a # old\n", "- command: a # old\n- command: b\n", "- command: a\n").Document.File.Text
        );

    private static CollectionDocument Parse(string text) => CollectionDocument.Parse(text, "f");

    private static MergeResult Merge(string ancestor, string target, string other) =>
        CollectionMerge.Merge(Parse(ancestor), Parse(target), Parse(other));
}
