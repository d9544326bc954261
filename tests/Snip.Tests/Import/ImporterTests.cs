using System.Text;
using Snip.Core.Filling;
using Snip.Core.Import;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;

namespace Snip.Tests.Import;

public sealed class ImporterTests : IDisposable
{
    private readonly Home home = new();
    private readonly ImportBatch batch;

    public ImporterTests() => batch = new ImportBatch(home.Paths);

    private IEnumerable<string> Notes => batch.Notes.Select(note => note.Message.Replace(home.Folder + "/", ""));

    public void Dispose() => home.Dispose();

    [Fact]
    public void Pet_reads_every_spelling_and_survives_a_bad_entry()
    {
        var snippets = Read(
            "s.toml",
            """"
            [[Snippets]]
              Description = "New"
              command = "ping <host=a>"
              Tag = ["net", ""]
              Output = "pong"
              Filename = "/somewhere"
            [[snippets]]
              description = "broken
            [[snippets]]
              description = "Old"
              multiline = """
            one \\
              two"""
            [[snippets]]
              description = "No command"
            """"
        );
        Assert.Equal(
            ["New|ping <host=a>|net|pong", "Old|one \\\n  two||"],
            snippets.Select(snippet =>
                $"{snippet.Description}|{snippet.Command}|{string.Join(',', snippet.Tags)}|{snippet.Output}"
            )
        );
        Assert.Equal(["s.toml:8", "s.toml:14"], Notes.Select(note => note.Split(": ")[0]));
    }

    [Theory]
    [InlineData("", "echo <a> ${b}")]
    [InlineData("legacyParams = false", @"echo \<a> <b>")]
    public void Pets_config_leads_to_its_files(string setting, string expected)
    {
        home.Write("main.toml", "[[snippets]]\ncommand = 'echo <a> ${b}'");
        home.Write("more/deep/x.toml", "snippets = [{command = 'inline'}]");
        Assert.Equal(
            [expected, "inline"],
            Read("config.toml", $"[General]\nSnippetFile = '~/main.toml'\nsnippetdirs = ['~/more']\n{setting}")
                .Select(snippet => snippet.Command)
        );
    }

    [Fact]
    public void Bash_snip_reads_both_layouts_literally()
    {
        var snippets = Read(
            "db.box",
            "box|2025-01-02 03:04:05|Pipes|a | b <c>\n\n2024-01-01 00:00:00|Old|x|y\nnonsense\n"
        );
        Assert.Equal(
            [@"Pipes=a | b \<c>", "Old=x|y"],
            snippets.Select(snippet => $"{snippet.Description}={snippet.Command}")
        );
        Assert.Equal(new DateTime(2025, 1, 2, 3, 4, 5), snippets[0].Created!.Value.LocalDateTime);
        Assert.StartsWith("db.box:4: skipped", Assert.Single(Notes));
    }

    [Fact]
    public void Cmd_splits_at_the_first_colon_and_tags_by_file()
    {
        var snippet = Assert.Single(Read("cmd-web.txt", "Call it: curl -H 'a: b' <the-url>\nno separator\n"));
        Assert.Equal(
            ("Call it", "curl -H 'a: b' <the-url>", "web"),
            (snippet.Description, snippet.Command, Assert.Single(snippet.Tags))
        );
        Assert.Single(Notes);
    }

    [Theory]
    [InlineData(
        "create table snippets(id integer primary key, command text, usage_count, created_at); "
            + "insert into snippets values(1, 'ssh ${H:=é}', 7, '2025-03-04 05:06:07')",
        ""
    )]
    [InlineData(
        "pragma journal_mode=wal; create table snippets(command, description, tags, usage_count, last_used); "
            + "insert into snippets values('ssh ${H:=é}', 'Early', 'a,b', 7, null)",
        "Early"
    )]
    public void Kinctx_reads_either_schema_with_its_counts(string sql, string description)
    {
        home.Run(["sqlite3", "k.db", sql]).Succeeded();
        var snippet = Assert.Single(Read("k.db"));
        Assert.Equal(
            ("ssh <H=é>", description, 7),
            (snippet.Command, snippet.Description, batch.Snippets[0].Use.Count)
        );
        Assert.Single(Directory.GetFiles(home.Folder));
    }

    [Fact]
    public void Snippet_cli_names_each_template_by_its_path()
    {
        home.Write(".snippet/templates/README.md", "not a template");
        home.Write(".snippet/templates/.git/HEAD", "ref");
        home.Write(".snippet/templates/net/scan", "# Scan a host\nnmap[ -p <Port>] <host|mine>\n");
        var snippet = Assert.Single(Read(".snippet/templates"));
        Assert.Equal(
            ("net/scan", "Scan a host", "nmap<[ -p <port>]> <host|mine>"),
            (snippet.Name, snippet.Description, snippet.Command)
        );
        Assert.Contains("'mine'", Assert.Single(Notes));
    }

    [Fact]
    public void Navi_suggestions_give_what_navi_would_insert()
    {
        home.Write("cheats/shared.cheat", "% base\n$ zone: echo 'a --- b'\n");
        home.Write(
            "cheats/main.cheat",
            """
            stray text
            % k8s, ops
            @ base
            ; a comment
            # ignored
            # Show pods
            show <pod> \

              <ns>
            $ ns: printf 'x:one\ny:two\n' --- --column 2 --delimiter ':' --prevent-extra
            $ pod: printf 'NAME  AGE\np q  %s\n' \
              "$ns-<zone>" --- --header-lines 1 --column 2 --map "tr a-z A-Z" --multi
            """
        );
        var snippet = Assert.Single(Read("cheats"));
        Assert.Equal(
            ("Show pods", "show <pod...> \\\n\n  <ns>", "k8s ops"),
            (snippet.Description, snippet.Command, string.Join(' ', snippet.Tags))
        );
        Assert.Equal(["ns", "zone", "pod"], Fill.Prepare(snippet).AskingOrder.Select(field => field.Name));

        var (commands, given) = (new ParamCommands(new Config()), new Assignments());
        given.Add("ns", ["n s"]);
        given.Add("zone", ["$z"]);
        List<string> Suggest(string name) =>
            commands.Run(commands.Prepare(snippet.Params[name].From!, given, Secrets.None, out _)!);
        Assert.Equal(["one", "two"], Suggest("ns"));
        Assert.Equal(["a --- b"], Suggest("zone"));
        Assert.Equal(["N S-$Z"], Suggest("pod"));
        Assert.Equal(["cheats/main.cheat:1", "cheats/main.cheat:10"], Notes.Select(note => note.Split(": ")[0]));
    }

    [Fact]
    public void Intelli_shell_reads_aliases_hashtags_and_completions()
    {
        var snippets = Read(
            "x.intellishell",
            "# [alias:gp] Get #k8s pods #ops\nkubectl get {{pod}} \\\n  -n {{ns}}\n#\nls\npwd ## Where\n"
                + "$ (kubectl) pod: list {{-n {{ns}}}}\n$ (other) ns: no\n"
        );
        Assert.Equal(
            ["gp|Get #k8s pods|k8s,ops|kubectl get <pod> -n <ns>", "|||ls", "|Where||pwd"],
            snippets.Select(snippet =>
                $"{snippet.Name}|{snippet.Description}|{string.Join(',', snippet.Tags)}|{snippet.Command}"
            )
        );
        Assert.Equal("list <[-n <ns>]>", Assert.Single(snippets[0].Params).Value.From);
    }

    [Fact]
    public void Intelli_shell_reads_its_json_and_its_database()
    {
        home.Run([
                "sqlite3",
                "storage.db3",
                "create table command(category, alias, cmd, description); "
                    + "insert into command values('user', null, 'a {{x}}', 'A'), ('common', null, 'cached', '')",
            ])
            .Succeeded();
        Read("storage.db3");
        var snippets = Read(
            "x.json",
            """[{"id": "1", "alias": "b", "cmd": "b {{y}}", "description": null}, {"command": "", "variable": "y", "provider": "ls"}]"""
        );
        Assert.Equal(["a <x>", "b <y>"], snippets.Select(snippet => snippet.Command));
        Assert.Equal(("b", "ls"), (snippets[1].Name, snippets[1].Params["y"].From));
    }

    [Fact]
    public void Tldr_pairs_descriptions_with_commands()
    {
        var snippet = Assert.Single(
            Read(
                "zap.md",
                "# zap\n\n> Zaps.\n\n- Lonely:\n\n- Zap `it`:\n\n`zap {{[-a|--all]}} `date` {{path/to/file}}`\n"
            )
        );
        Assert.Equal(
            ("Zap `it`", "zap --all `date` <file>", "tldr"),
            (snippet.Description, snippet.Command, batch.Snippets[0].Collection)
        );
        Assert.StartsWith("zap.md:5: skipped", Assert.Single(Notes));
    }

    [Theory]
    [InlineData(
        ".bash_history",
        "ls\n#1700000000\nfor f in <a>; do\n echo ü; done\n#1700000001\nan unpopular long command\n#1700000002\nfor f in <a>; "
            + "do\n echo ü; done\n"
    )]
    [InlineData(
        ".zsh_history",
        ": 1:0;for f in <a>; do\\\n echo ü; done\n: 2:0;an unpopular long command\n: 3:0;for f in <a>; do\\\n echo ü; done\n: 4:0;ls\n"
    )]
    [InlineData(
        "fish_history",
        "- cmd: for f in <a>; do\\n echo ü; done\n  when: 1\n- cmd: for f in <a>; do\\n echo ü; done\n"
            + "- cmd: an unpopular long command\n  paths:\n    - x\n"
    )]
    public void History_offers_the_most_used_long_commands(string name, string text) =>
        Assert.Equal(
            ["for f in \\<a>; do\n echo ü; done", "an unpopular long command"],
            Read(name, text).Select(snippet => snippet.Command)
        );

    [Fact]
    public void Zshs_own_escaping_of_bytes_is_undone()
    {
        home.Write(".zsh_history", [.. ": 1:0;echo a long arrow, thus: "u8, 0xE2, 0x83, 0xA6, 0x83, 0xB2, (byte)'\n']);
        Assert.EndsWith("→", Assert.Single(Read(".zsh_history")).Command);
    }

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
        Array.ForEach(variants, bytes => Read(home.Write(name, bytes)));
        Assert.Equal(Enumerable.Repeat("café\nx", 3), batch.Snippets.Select(imported => imported.Snippet.Command));
    }

    [Fact]
    public void A_files_word_leads_nowhere_outside_the_library_and_its_commands_wait()
    {
        Read(
            "x.yaml",
            "- {command: a <p>, collection: ../out, params: {p: {from: touch x}}}\n- {command: b, collection: project}\n- {nothing: here}\n"
        );
        ImportWriter.Write(batch, home.Layout, null, dryRun: false);
        Assert.Equal(["main"], home.Layout.Collections.Select(collection => collection.Name));
        Assert.Equal(["a <p>", "b"], home.Commands);
        Assert.True(new Trust(home.Paths).IsHeldBack("touch x"));
    }

    private List<Snippet> Read(string name, string? text = null)
    {
        foreach (
            var (importer, files) in ImportSources.At([text is null ? home.At(name) : home.Write(name, text)], null)
        )
        {
            batch.Collection = importer.Collection;
            importer.Read(files, batch);
        }

        return batch.Snippets.ConvertAll(imported => imported.Snippet);
    }
}
