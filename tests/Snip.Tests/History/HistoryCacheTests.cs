using System.Text;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.History;

namespace Snip.Tests.History;

public sealed class HistoryCacheTests : IDisposable
{
    private const string FileName = "typed";

    private readonly Home home = new();

    private string[] CacheFiles => Directory.GetFiles(home.At(".cache/snip/history"));

    private string CachedText =>
        string.Concat(CacheFiles.Select(path => Encoding.Latin1.GetString(File.ReadAllBytes(path))));

    public void Dispose() => home.Dispose();

    [Fact]
    public void An_added_line_is_counted_without_a_rebuild()
    {
        home.Write(FileName, "make quokka-a\nmake quokka-b\nls -l\n");
        Assert.Equal(["1 make quokka-b", "1 make quokka-a"], Find("quokka"));
        var before = CachedText;

        File.AppendAllText(home.At(FileName), "make quokka-c\nmake quokka-a\n");
        Assert.Equal(["2 make quokka-a", "1 make quokka-c", "1 make quokka-b"], Find("qoukka"));
        Assert.Equal(before, CachedText);
    }

    [Theory]
    [InlineData("make quokka-a\n")]
    [InlineData("make quokka-a\nmake numbat-b\nmake quokka-c\n")]
    [InlineData("")]
    public void A_removed_line_leaves_the_cache(string rewritten)
    {
        home.Write(FileName, "make quokka-a\nmake wombat-b\n");
        Assert.Single(Find("wombat"));
        Assert.Contains("wombat", CachedText);

        home.Write(FileName, rewritten);
        Assert.Empty(Find("'wombat"));
        Assert.DoesNotContain("wombat", CachedText);
    }

    [Fact]
    public void Secrets_and_binary_lines_are_neither_found_nor_cached()
    {
        home.Write(FileName, [.. "mysql -pHunter2quokka\nmake quokka-a\nquokka "u8, 0xC3, 0x01, .. "\n"u8]);
        Assert.Equal(["1 make quokka-a"], Find("'quokka", "TOKEN=Hunter2quokka make"));
        Assert.DoesNotContain("hunter2", CachedText, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_damaged_cache_is_built_again()
    {
        home.Write(FileName, "make quokka-a\n");
        Find("quokka");
        var path = CacheFiles[0];
        var whole = File.ReadAllBytes(path);
        for (var at = 0; at < whole.Length; at += 37)
        {
            byte[] flipped = [.. whole];
            flipped[at] ^= 0xFF;
            File.Delete(path);
            File.WriteAllBytes(path, at % 2 == 0 ? flipped : whole[..at]);
            Assert.Equal(["1 make quokka-a"], Find("quokka"));
        }
    }

    [Fact]
    public void A_command_of_this_shell_counts_once_whether_or_not_it_is_written()
    {
        home.Write(FileName, "make quokka-a\n");
        Assert.Equal(["1 make quokka-b", "1 make quokka-a"], Find("quokka", "make quokka-a", "make quokka-b"));
    }

    [Fact]
    public void What_the_library_has_is_left_out()
    {
        home.Add(new Snippet(TemplateWriter.Literal("echo '<quokka>'")));
        home.Write(FileName, "echo '<quokka>'\necho '<quokka>' twice\n");
        Assert.Equal(["1 echo '<quokka>' twice"], Find("quokka"));
    }

    private List<string> Find(string query, params string[] ofThisShell)
    {
        var history = new HistoryOpener(
            home.Paths,
            new ShellSession(home.At(FileName), ofThisShell),
            new HiddenCommands(home.Paths, [])
        ).Open();
        history.LeaveOut(home.Catalog);
        return [.. history.Search(new Query(query)).Select(entry => $"{entry.Use.Count} {entry.Snippet.Command}")];
    }
}
