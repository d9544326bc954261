namespace Snip.Tests.EndToEnd;

public sealed class EditTests : IDisposable
{
    private const string Library =
        "# mine\nsnippets:\n  - command: one # why\n    name: a\n    owner: me\n"
        + "  # about b\n  - command: two\n    name: b\n";

    private const string Aliased = """
        snippets:
          - &b
            command: one # first
            name: a
            tags: &t [x]
          - command: two # second
            name: b
            # shared
            tags: *t
          - <<: *b # third
            command: three
            name: c

        """;

    private readonly Home home = new();

    public EditTests() => home.Write(home.Main, Library);

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData(Aliased, "a", "one")]
    [InlineData(Aliased, "b", "two")]
    [InlineData(Aliased, "c", "three")]
    [InlineData("[&b {command: one, tags: &t [x]}, # why\n {<<: *b, command: two, name: b, tags: *t}]\n", "b", "two")]
    public void An_edit_keeps_comments_aliases_anchors_and_merge_keys(string library, string name, string command)
    {
        home.Write(home.Main, library);
        home.Variables["EDITOR"] = $"sed -i -e 's/{command}/changed/'";
        Assert.DoesNotContain("anchor", home.Snip("edit", name).Error);
        Assert.Equal(library.Replace(command, "changed"), home.Read(home.Main));
    }

    [Fact]
    public void An_edit_to_an_anchored_value_names_the_snippets_that_follow_it()
    {
        home.Write(home.Main, Aliased);
        home.Variables["EDITOR"] = "sed -i -e 's/.x.$/[y]/'";
        home.Snip("edit", "a").Failed(0, "changed too");
        Assert.Equal(Aliased.Replace("[x]", "[y]"), home.Read(home.Main));
    }

    [Fact]
    public void An_anchor_that_is_in_use_cannot_be_edited_away()
    {
        home.Write(home.Main, Aliased);
        home.Variables["EDITOR"] = "sed -i -e 's/&t //'";
        home.Snip("edit", "a").Failed(1, "*t");
        Assert.Equal(Aliased, home.Read(home.Main));
    }

    [Fact]
    public void A_merge_key_is_never_put_in_quotes()
    {
        var file = home.Write("in.yaml", "- {command: x, params: {p: &p {label: L}, q: {<<: *p}}}\n");
        home.Snip("import", file).Succeeded();
        Assert.Contains(" <<:", home.Read(home.Main));
        Assert.Contains(" <<:", home.Snip("export").Succeeded());
    }

    [Fact]
    public void An_edit_keeps_the_rest_of_the_file_and_the_use_count_and_undo_goes_back_step_by_step()
    {
        home.Snip("fill", "a").Succeeded();
        home.Variables["EDITOR"] = "sed -i -e 's/one/uno/'";
        home.Snip("edit", "a").Succeeded();
        Assert.Equal(
            (Library.Replace("one", "uno"), 1),
            (home.Read(home.Main), home.List()[0].GetProperty("uses").GetInt32())
        );
        home.Snip("rm", "a", "b").Succeeded();
        home.Snip("undo").Failed(0, "remove 2 snippets");
        home.Snip("undo").Failed(0, "edit 'a'");
        home.Snip("undo").Failed(1, "nothing to undo");
        Assert.Equal(Library, home.Read(home.Main));
    }

    [Fact]
    public void A_mistake_reopens_the_editor_at_its_line()
    {
        home.Variables["EDITOR"] = home.Install(
            "vim",
            """
            case $1 in
              +*) sed -n "${1#+}p" "$2" > shown; head -n 1 "$2" >> shown; sed -i 's/comand/command/' "$2" ;;
              *) echo '  - comand: three' >> "$1" ;;
            esac
            """
        );
        home.Snip("edit").Succeeded();
        Assert.Equal("  - comand: three\n# snip: unknown key 'comand'; did you mean 'command'?\n", home.Read("shown"));
        Assert.Equal(Library + "  - command: three\n", home.Read(home.Main));
    }

    [Theory]
    [InlineData("grep -q typed \"$1\" || echo '- typed: [' >> \"$1\"")]
    [InlineData("sed -i 's/one/<a|typed>/' \"$1\"")]
    [InlineData("echo '# typed' >> \"$1\"; exit 1")]
    [InlineData("grep -q typed \"$1\" || echo '- {command: typed, name: b}' >> \"$1\"")]
    public void Text_that_cannot_be_saved_is_kept_and_named(string editor)
    {
        home.Variables["EDITOR"] = home.Install("other", $"[ $# = 1 ] || exit 9; {editor}");
        var ran = home.Snip("edit", "a");
        ran.Failed(1, "kept in");
        Assert.Contains("typed", File.ReadAllText(ran.Error.Split("kept in ")[1].Trim()));
        Assert.Equal(Library, home.Read(home.Main));
    }

    [Theory]
    [InlineData("edit")]
    [InlineData("edit", "a")]
    public void A_change_made_meanwhile_survives(params string[] arguments)
    {
        home.Variables["EDITOR"] = home.Install("slow", "snip add three; snip rm b; sed -i s/one/uno/ \"$1\"");
        home.Snip(arguments).Succeeded();
        Assert.Equal(["uno", "three"], home.Commands);
        Assert.Contains("uno # why", home.Read(home.Main));
    }

    [Fact]
    public void With_no_editor_set_an_installed_one_opens()
    {
        home.Install("editor", "for file; do :; done; sed -i s/two/dos/ \"$file\"");
        using var terminal = new Tmux(home, "bash");
        terminal.Enter("snip edit b").See("Saved 'b'");
        Assert.Equal(["one", "dos"], home.Commands);
    }
}
