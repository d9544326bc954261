using System.Text;

namespace Snip.Tests.Import;

public sealed class SourceFileTests : ImportFixture
{
    [Theory]
    [InlineData("a.toml", "[[snippets]]\ncommand = \"\"\"\ncafé\nx\"\"\"\n")]
    [InlineData("a.cheat", "% t\n# d\ncafé\nx\n")]
    [InlineData("a.snippet", "café\nx\n")]
    [InlineData("a.yaml", "- command: |-\n    café\n    x\n")]
    [InlineData("a.json", "[\n{\"command\": \"café\\nx\"}\n]")]
    public void Other_encodings_and_line_ends_read_like_clean_files(string name, string text)
    {
        var windows = text.Replace("\n", "\r\n");
        byte[][] variants =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(windows)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(windows)],
            Encoding.Latin1.GetBytes(text.TrimEnd()),
        ];
        Array.ForEach(variants, bytes => Read(Home.Write(name, bytes)));
        Assert.Equal(Enumerable.Repeat("café\nx", 3), Batch.Snippets.Select(imported => imported.Snippet.Command));
    }
}
