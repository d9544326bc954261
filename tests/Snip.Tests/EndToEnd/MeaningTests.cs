using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>Finding and explaining commands by their man pages.</summary>
public sealed class MeaningTests : IDisposable
{
    private const string Unpack = "pack -xzf <bundle>";
    private const string Forward = "hop -L 80:web gate";

    private readonly Home home = new();

    public MeaningTests()
    {
        SamplePages.Install(home);
        home.Add(new Snippet(Unpack));
        home.Add(new Snippet("pack -n photos"));
        home.Write(".bash_history", $"{Forward}\nhop gate uptime\n");
    }

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("extract")]
    [InlineData("extracting")]
    [InlineData("extr")]
    [InlineData("squeeze")]
    public void A_snippet_is_found_by_the_words_of_the_flags_that_it_uses(string word) =>
        Assert.Equal([Unpack], Found(word));

    [Fact]
    public void A_history_row_is_found_too_and_goes_with_its_line()
    {
        Assert.Equal([Forward], Found("--history", "forwards"));
        Assert.Equal(2, Found("--history", "remote", "login").Count);
        home.Write(".bash_history", "hop gate uptime\n");
        home.Snip("list", "--history", "forwards").Failed(1, "No command");
    }

    [Fact]
    public void A_row_that_has_the_word_itself_comes_first()
    {
        home.Add(new Snippet("sed -n 3p notes") { Description = "Print one line, as an extract from a long text" });
        Assert.Equal(["sed -n 3p notes", Unpack], Found("extract"));
    }

    [Fact]
    public void The_manual_never_counts_for_what_is_exact_or_taken_unasked()
    {
        Assert.Equal([Unpack], Found("extract"));
        home.Snip("list", "--exact", "extract").Failed(1, "No snippet");
        home.Snip("find", "-1", "extract").Failed(1, "no snippet matches");
    }

    [Fact]
    public void A_damaged_cache_and_a_new_page_are_both_noticed()
    {
        home.Add(new Snippet("juggle three"));
        Assert.Equal([Unpack], Found("extract"));
        foreach (var file in Directory.GetFiles(home.Paths.Cache, "*", SearchOption.AllDirectories))
        {
            var bytes = File.ReadAllBytes(file);
            bytes[bytes.Length * 3 / 4] ^= 0xFF;
            File.WriteAllBytes(file, bytes);
        }

        Assert.Equal([Unpack], Found("extract"));
        home.Write("man/man1/juggle.1", ".SH NAME\njuggle \\- keep balls aloft\n");
        Assert.Equal(["juggle three"], Found("aloft"));
    }

    [Fact]
    public void A_long_history_gets_its_pages_read_while_the_picker_is_open()
    {
        var filler = Enumerable.Range(0, 20_000).Select(number => $"make target-{number}\n");
        home.Write(".zsh_history", $"{Forward}\n{string.Concat(filler)}");
        File.Delete(home.At(".bash_history"));
        Assert.Single(Found("--history", "--limit", "1"));
        using var terminal = new Tmux(home, "bash");
        terminal.Type("forwards").Find().See($"> {Forward}");
    }

    [Fact]
    public void The_picker_says_why_and_F1_explains_each_part()
    {
        using var terminal = new Tmux(home, "bash");
        terminal.Type("extract").Find().See($"> {Unpack}", "found in the manual", "-x, --extract: Extract a bundle's");
        terminal.Press("F1").See("pack           a bundling utility", "-f <bundle>  Use this BUNDLE");
        terminal.Press("C-u").Type("forwards").See($"> {Forward}", "Forwards a", "\n    gate");
        terminal.Press("F1").SeeNo("remote login client").Press("Enter").SeePrompt(Forward);
    }

    private List<string?> Found(params string[] words) =>
        [.. home.List(words).Select(row => row.GetProperty("command").GetString())];
}
