using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

public sealed class RepositoryImportTests : IDisposable
{
    private readonly Home home = new();

    public RepositoryImportTests()
    {
        home.Write("team/sheets/files.cheat", "% files\n# List files\nls -l <folder>\n# Count lines\nwc -l <file>\n");
        home.Write("team/sheets/LICENSE", "All may use this.\n");
        home.Write("private.cheat", "% mine\n# Not theirs\necho private\n");
        home.Shell("cd team/sheets && git init -q && ln -s ~/private.cheat link.cheat").Succeeded();
        Commit("team/sheets");
    }

    private string Address => $"file://{home.At("team/sheets")}";

    public void Dispose() => home.Dispose();

    [Fact]
    public void Again_it_brings_what_is_new_and_keeps_edits_and_removals()
    {
        Assert.Contains("2 added to sheets", home.Snip("import", Address).Succeeded());
        Assert.Equal(["ls -l <folder>", "wc -l <file>"], home.Commands);

        home.Shell("sed -i 's/ls -l/ls -la/' .local/share/snip/sheets.yaml").Succeeded();
        home.Snip("rm", $"{SnippetId.Of("wc -l <file>")}").Succeeded();
        home.Write("team/sheets/more.cheat", "% more\n# Disk space\ndf -h\n");
        Commit("team/sheets");
        Assert.Contains("1 added to sheets, 2 already there", home.Snip("import", Address + "/").Succeeded());
        Assert.Equal(["ls -la <folder>", "df -h"], home.Commands);

        home.Shell($"snip undo && snip import {Address}").Succeeded();
        Assert.Equal(["ls -la <folder>", "df -h"], home.Commands);
        Assert.Empty(Directory.GetFiles(home.At(".cache/snip/clone"), "*.cheat", SearchOption.AllDirectories));
    }

    [Fact]
    public void Another_repository_of_the_same_name_gets_a_collection_of_its_own_and_translations_stay_out()
    {
        home.Write("other/sheets/pages/common/up.md", "# up\n\n> Up.\n\n- Show it:\n\n`uptime {{flag}}`\n");
        home.Write("other/sheets/pages.de/common/up.md", "# up\n\n> Auf.\n\n- Zeige es:\n\n`uptime {{schalter}}`\n");
        home.Shell("git -C other/sheets init -q").Succeeded();
        Commit("other/sheets");

        home.Snip("import", Address).Succeeded();
        Assert.Contains(
            "1 added to other-sheets",
            home.Snip("import", $"file://{home.At("other/sheets")}").Succeeded()
        );
    }

    [Fact]
    public void An_own_collection_of_that_name_is_left_alone_and_the_new_one_is_known_without_the_state_folder()
    {
        const string Web = "https://example.invalid/team/sheets";
        home.Write(".gitconfig", $"[url \"{Address}\"]\ninsteadOf = {Web}\n");
        home.Add(new Snippet("mine"), "sheets");
        Assert.Contains("2 added to team-sheets", home.Snip("import", Web).Succeeded());

        Directory.Delete(home.Paths.State, recursive: true);
        Assert.Contains("0 added, 2 already there", home.Snip("import", Web).Succeeded());
        Assert.StartsWith($"# Imported from {Web}\n", home.Read(".local/share/snip/team-sheets.yaml"));
    }

    [Theory]
    [InlineData("true", "cannot fetch")]
    [InlineData("git init -q --bare far.git", "is empty")]
    [InlineData(
        "mkdir far.git; cd far.git; git init -q; echo 'int a;' > a.c; "
            + "git add .; git -c user.name=n -c user.email=e commit -qm m",
        "far"
    )]
    public void A_repository_that_is_missing_or_has_no_commands_changes_nothing(string prepare, string mention)
    {
        home.Shell(prepare).Succeeded();
        var ran = home.Snip("import", $"file://{home.At("far.git")}");
        ran.Failed(1, mention);
        Assert.DoesNotContain(".cache", ran.Error);
        Assert.Empty(home.Layout.Collections);
    }

    [Fact]
    public void The_users_own_come_before_imported_ones_that_match_as_well()
    {
        home.Snip("import", Address).Succeeded();
        home.Add(
            new Snippet("ls -l --color <folder>") { Description = "List files, the way that I like them" },
            "work"
        );

        string Collections(params string[] query) =>
            string.Join(' ', home.List(query).Select(row => row.GetProperty("collection").GetString()));
        Assert.Equal("work sheets sheets", Collections());
        Assert.StartsWith("work sheets", Collections("list", "files"));
        Assert.StartsWith("sheets", Collections("count", "lines"));

        // Another machine gets the file alone.
        Directory.Delete(home.Paths.State, recursive: true);
        Assert.Equal("work sheets sheets", Collections());
        Assert.Contains("0 added", home.Snip("import", Address).Succeeded());
    }

    [Theory]
    [InlineData("file://$HOME/team/sheets")]
    [InlineData("team/sheets")]
    public void Neither_a_config_nor_a_link_leads_out_of_a_repository(string source)
    {
        home.Write(".config/pet/snippet.toml", "[[snippets]]\ncommand = 'echo private'\n");
        home.Write("team/sheets/pet/snippet.toml", "[[snippets]]\ncommand = 'echo theirs'\n");
        home.Write(
            "team/sheets/pet/config.toml",
            "[General]\nsnippetfile = '~/.config/pet/snippet.toml'\nsnippetdirs = ['$HOME/.config/pet', 'none/..']\n"
        );
        home.Shell("ln -s ~/.config/pet team/sheets/linked").Succeeded();
        Commit("team/sheets");
        home.Shell($"snip import {source}").Succeeded();
        Assert.Equal(["echo theirs", "ls -l <folder>", "wc -l <file>"], home.Commands.Order());
    }

    private void Commit(string folder) =>
        home.Shell($"cd {folder} && git add . && git -c user.name=n -c user.email=e commit -qm m").Succeeded();
}
