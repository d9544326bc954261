using Snip.Core.Snippets;

namespace Snip.Tests.Commands;

public sealed class ImportCommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Import_finds_the_other_tools_in_their_usual_places()
    {
        home.Snip("import").Failed(1, "found no other tool");
        home.Write(".config/pet/snippet.toml", "[[snippets]]\ncommand = 'from pet'");
        home.Write(".config/snip/db.box", "box|2025-01-01 00:00:00|d|from bash-snip");
        home.Write(".config/snip/config.box", "not read");
        home.Write(".snippet/templates/t", "from snippet-cli");
        home.Write(".local/share/navi/cheats/a/b.cheat", "% t\n# d\nfrom navi");
        home.Write(".bash_history", "a long command that is not taken");
        home.Shell(
                "mkdir .config/kinctx; sqlite3 .config/kinctx/sqlite-database.db "
                    + "\"create table snippets(command, usage_count); "
                    + "insert into snippets values('from kinctx', 3)\""
            )
            .Succeeded();
        Assert.Contains("pet: 1 snippet in ~/.config/pet/snippet.toml", home.Snip("import").Succeeded());
        Assert.Equal(["from pet", "from bash-snip", "from kinctx", "from snippet-cli", "from navi"], home.Commands);
        Assert.Equal(3, home.List()[0].GetProperty("uses").GetInt32());
        home.Snip("undo").Failed(0, "import 5 snippets");
        Assert.Contains("25 added", home.Snip("import", "--from", "starter").Succeeded());
        Assert.All(home.Commands, command => Fill.Prepare(new Snippet(command)));
    }

    [Fact]
    public void Markdown_without_commands_fails_even_if_the_format_is_named()
    {
        home.Write("prose.md", "# Notes\n\nOnly words.\n");
        home.Snip("import", "prose.md", "--from", "markdown").Failed(1, "prose.md", "no block of shell commands");
    }

    [Fact]
    public void A_terminal_gets_the_first_skipped_entries_and_a_file_all()
    {
        home.Write("s.toml", string.Concat(Enumerable.Repeat("[[snippets]]\ncommand = ''\n", 30)));
        Assert.Equal(30, home.Snip("import", "s.toml").Error.Count('\n'));
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip import s.toml").See("and 10 more", "30 skipped");
    }
}
