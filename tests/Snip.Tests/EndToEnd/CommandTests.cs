using System.Text;
using Snip.Core.Snippets;

namespace Snip.Tests.EndToEnd;

/// <summary>The commands as a script sees them, with no terminal.</summary>
public sealed class CommandTests : IDisposable
{
    private readonly Home home = new();

    public void Dispose() => home.Dispose();

    [Fact]
    public void Add_takes_an_argument_a_pipe_or_a_file_and_list_gives_the_json()
    {
        home.Snip("add", "@a <x> <y=1>", "-d", "-n: not a flag", "-n", "first", "-t", "a", "-t", "b", "--output", "o\n")
            .Succeeded();
        home.Run([Checkout.Program, "new"], "piped\r\n\n").Succeeded();
        home.Snip("add", "-f", home.Write("script", "a\nb\n"), "-D", "-c", "team/ops").Succeeded();
        home.Snip("add", "--", "--dashes").Succeeded();
        Assert.Equal(["@a <x> <y=1>", "piped\r\n", "--dashes", "a\nb"], home.Commands);
        Assert.False(File.Exists(home.At("script")));
        Assert.Matches(
            """^\{"id":"\w{8}","command":"@a <x> <y=1>","description":"-n: not a flag","name":"first","tags":\["a","b"],"output":"o\\n","collection":"main","created":"20[-\d]+T[:\d]+Z","uses":0,"placeholders":\["x","y"]}$""",
            home.List()[0].GetRawText()
        );
    }

    [Theory]
    [InlineData(1, "blank", "add", " \n")]
    [InlineData(1, "'known'", "add", "echo <a>")]
    [InlineData(1, "-1 runs", "run", "knwon")]
    [InlineData(1, "known", "run", "known", "-t", "other")]
    [InlineData(2, "is a collection", "add", "-f", ".local/share/snip/main.yaml", "-D")]
    [InlineData(1, "'known' is taken", "add", "other", "-n", "known")]
    [InlineData(2, "--literal", "add", "cat <in|sort>out")]
    [InlineData(2, "cannot name a collection", "add", "x", "-c", "../out")]
    [InlineData(2, "in quotes", "add", "git", "status")]
    [InlineData(2, "did you mean 'list'", "lsit")]
    [InlineData(2, "did you mean '--json'", "list", "--jsno")]
    [InlineData(2, "needs a value", "list", "--limit")]
    [InlineData(1, "did you mean 'main'", "list", "-c", "mian")]
    [InlineData(1, "did you mean 'known'", "fill", "knwon")]
    [InlineData(2, "<a>", "fill", "known")]
    [InlineData(2, "this command has a", "fill", "known", "b=1")]
    [InlineData(1, "no such file", "fill", "known", "a:missing")]
    [InlineData(2, "unknown shell", "fill", "known", "1", "--shell", "csh")]
    [InlineData(1, "no snippet matches", "find", "zzzz")]
    [InlineData(2, "names or ids", "rm")]
    [InlineData(1, "nobody", "rm", "known", "nobody")]
    [InlineData(2, "not a key", "setup", "bash", "--find-key", "hyper-x")]
    [InlineData(1, "does not exist", "list", "--config", "missing.yaml")]
    [InlineData(1, "snip repo", "sync")]
    public void An_error_is_one_line_that_names_the_cause(int status, string mention, params string[] arguments)
    {
        home.Add(new Snippet("echo <a>") { Name = "known" });
        var ran = home.Snip(arguments);
        ran.Failed(status, mention);
        Assert.Equal(("", 1), (ran.Out, ran.Error.Count('\n')));
        Assert.Equal(["echo <a>"], home.Commands);
    }

    [Fact]
    public void Fill_takes_a_name_an_id_or_stdin_and_use_never_changes_the_library()
    {
        home.Configure("params: {c: {default-from: echo from config}}");
        home.Add(new Snippet("echo <a> <c>") { Name = "say" });
        var before = File.GetLastWriteTimeUtc(home.Main);
        Assert.Equal("echo 'it\\'s' 'from config'\n", home.Snip("fill", "say", "it's", "--shell", "fish").Succeeded());
        Assert.Equal(
            "echo -l * from config\n",
            home.Snip("fill", $"{SnippetId.Of("echo <a> <c>")}", "-l *", "--raw").Succeeded()
        );
        Assert.Equal("x 1\n", home.Run([Checkout.Program, "fill", "1"], "x <n>\n").Succeeded());
        Assert.Equal("x 1\n", home.Snip("fill", "-e", "x <Port>", "PORT=1", "--syntax", "snippet-cli").Succeeded());
        Assert.Equal((2, before), (home.List()[0].GetProperty("uses").GetInt32(), File.GetLastWriteTimeUtc(home.Main)));
    }

    [Fact]
    public void A_value_file_reads_the_same_however_it_was_saved()
    {
        byte[][] files =
        [
            "é\nb c"u8.ToArray(),
            [.. Encoding.UTF8.Preamble, .. "\r\né\r\n \r\nb c\r\n"u8],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("é\r\nb c\r\n")],
        ];
        Assert.All(files, bytes =>
            Assert.Equal(
                "p é\np 'b c'\n",
                home.Snip("fill", "-e", "p <v>", "v:" + home.Write("values", bytes)).Succeeded()
            )
        );
    }

    [Fact]
    public void Combinations_stream_and_a_closed_pipe_is_silent() =>
        Assert.Equal(
            new Ran(0, "1 1\n", ""),
            home.Shell("set -o pipefail; seq 1000 > n; snip fill -e '<a> <b>' a:n b:n | head -n 1")
        );

    [Fact]
    public void Run_exits_as_its_command_does_in_the_configured_shell()
    {
        home.Configure("shell: zsh -f");
        home.Add(new Snippet("echo $ZSH_NAME <w>; yes | head -n 1; exit 5") { Name = "go" });
        home.Add(new Snippet($"echo {new string('x', 300_000)} | wc -c") { Name = "long" });
        Assert.Equal(
            new Ran(5, "zsh a b\ny\n", "echo $ZSH_NAME 'a b'; yes | head -n 1; exit 5\n"),
            home.Snip("run", "go", "a b")
        );
        Assert.All(["bash", "zsh", "fish"], shell =>
            Assert.Equal("300001", home.Snip("exec", "long", "--shell", shell).Succeeded().Trim())
        );
    }

    [Fact]
    public void Find_prints_the_only_match_filled_unfilled_or_as_json()
    {
        home.Install("wl-copy", "exit 1");
        home.Install("xsel", "cat > ~/clipboard");
        home.Add(new Snippet("ping <host=box>") { Description = "Reach a machine" });
        home.Add(new Snippet("uptime") { Description = "Age of a machine" });
        Assert.Equal("ping box\n", home.Snip("find", "-1", "reach", "--copy").Succeeded());
        Assert.Equal("ping box", home.Read("clipboard"));
        Assert.Equal("ping <host=box>\n", home.Snip("search", "-q", "reach", "--no-fill").Succeeded());
        Assert.Contains("\"filled\":\"ping box\"", home.Snip("find", "reach", "--json").Succeeded());
        home.Snip("find", "machine").Failed(2, "2 snippets match");
    }

    [Theory]
    [InlineData("description", "bca")]
    [InlineData("-description", "acb")]
    [InlineData("command", "abc")]
    [InlineData("output", "cab")]
    [InlineData("use", "cab")]
    [InlineData("recency", "cba")]
    public void List_sorts_either_way_round(string key, string order)
    {
        home.Write(
            home.Main,
            "- {command: a, description: z, output: 2, created: 2020-01-01}\n"
                + "- {command: b, description: x, output: 3, created: 2021-01-01}\n- {command: c, description: Y, output: 1, name: c}"
        );
        home.Snip("fill", "c").Succeeded();
        Assert.Equal(
            order,
            string.Concat(
                home.Snip("ls", "--sort", key).Succeeded().Split('\n')[..^1].Select(line => line.Split('\t')[5])
            )
        );
    }

    [Fact]
    public void Includes_and_a_projects_file_are_collections_and_the_project_cannot_shadow_a_name()
    {
        home.Configure("include: [~/extra.yml, ../../more]\nselecter: fzf");
        home.Write("extra.yml", "- {command: own, name: deploy}");
        home.Write("more/deep/x.yaml", "- command: deep");
        home.Write(".snip.yaml", "- {command: theirs, name: deploy}");
        Assert.Equal(
            ["project", "extra", "more/deep/x"],
            home.List().Select(snippet => snippet.GetProperty("collection").GetString())
        );
        Assert.Contains("config.yaml:2: unknown setting 'selecter'; did you mean 'selector'?", home.Snip("list").Error);
        Assert.Equal("own\n", home.Shell("cd more && snip fill deploy").Succeeded());
        home.Snip("trust").Succeeded();
        Assert.Equal("theirs\n", home.Shell("cd more && snip fill deploy").Succeeded());
    }

    [Fact]
    public void Every_setting_in_the_new_config_works_once_its_comment_sign_is_gone()
    {
        home.Write("dotfiles/snippets.yaml", "");
        home.Variables["EDITOR"] = "sed -i -E '2,$s/^# //'";
        home.Snip("config").Succeeded();
        Assert.Contains("\nauto-sync: false", home.Read(home.Paths.ConfigFile));
        Assert.Equal(new Ran(0, "uv\n", ""), home.Snip("fill", "-e", "<x|rot13>", "hi"));
    }

    [Fact]
    public void Add_warns_of_a_token_without_repeating_it()
    {
        var token = "ghp_" + string.Concat(Enumerable.Repeat("aB3", 12));
        var ran = home.Snip("add", $"curl -H 'Authorization: token {token}'");
        ran.Failed(0, "access token");
        Assert.DoesNotContain(token, ran.Error);
        Assert.DoesNotContain(
            "access token",
            home.Snip(
                "add",
                "curl -H \"Authorization: Bearer $TOKEN\" --password <password> task-runner-for-everything"
            ).Error
        );
    }

    [Theory]
    [InlineData("yaml")]
    [InlineData("json")]
    public void An_export_imports_back_without_loss_and_only_once(string format)
    {
        home.Write(
            home.Main,
            "params: {p: {from: ls, secret: true}}\nsnippets:\n"
                + "- {command: \"a <p>\\n\\e😀\", name: n, tags: [1.10], output: \" o\\n\", created: 2020-01-02T03:04:05Z, owner: {who: "
                + "me}}\n"
        );
        home.Add(new Snippet("a <p>\n\e😀"), "team/ops");
        using var other = new Home();
        var backup = other.Write($"backup.{format}", home.Snip("export", "--to", format).Succeeded());
        Assert.Contains("2 would be added", other.Snip("import", backup, "--dry-run").Succeeded());
        Assert.Contains(
            "2 added to main, team/ops, 0 already there, 0 skipped",
            other.Snip("import", backup).Succeeded()
        );
        Assert.Contains("0 added, 2 already there", other.Snip("import", backup).Succeeded());
        Assert.Equal(home.Snip("export", "--to", "json").Out, other.Snip("export", "--to", "json").Out);
        Assert.Contains("who: me", other.Read(other.Main));
    }

    [Fact]
    public void Markdown_keeps_text_as_text_and_pet_gets_what_it_can_hold()
    {
        home.Add(new Snippet("a ``` \"<x=1|2>\"\n<y|upper>") { Description = "<script> [a](b)\n# *c*" });
        Assert.Contains(
            "### &lt;script&gt; \\[a\\](b) \\# \\*c\\*\n\n````sh\na ``` ",
            home.Snip("export", "--to", "markdown").Succeeded()
        );
        var pet = home.Snip("export", "--to", "pet");
        pet.Failed(0, "no codecs");
        home.Snip("import", home.Write("out.toml", pet.Out), "-c", "back").Succeeded();
        Assert.Equal("a ``` \"<x=1|2>\"\n<y>", home.Commands[^1]);
    }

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
                "mkdir .config/kinctx; sqlite3 .config/kinctx/sqlite-database.db \"create table snippets(command, usage_count); "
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
}
