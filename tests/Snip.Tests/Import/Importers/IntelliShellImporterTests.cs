using Snip.Core.Filling;
using Snip.Core.Settings;

namespace Snip.Tests.Import.Importers;

public sealed class IntelliShellImporterTests : ImportFixture
{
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
        Home.Run([
                "sqlite3",
                "storage.db3",
                "create table command(category, alias, cmd, description); "
                    + "insert into command values('user', null, 'a {{x}}', 'A'), ('common', null, 'cached', '')",
            ])
            .Succeeded();
        Read("storage.db3");
        var snippets = Read(
            "x.json",
            """
            [{"id": "1", "alias": "b", "cmd": "b {{y}}", "description": null},
             {"command": "", "variable": "y", "provider": "ls"}]
            """
        );
        Assert.Equal(["a <x>", "b <y>"], snippets.Select(snippet => snippet.Command));
        Assert.Equal(("b", "ls"), (snippets[1].Name, snippets[1].Params["y"].From));
    }

    [Fact]
    public void A_header_a_tight_completion_and_comments_in_a_continuation_are_no_snippets()
    {
        var snippets = Read(
            "export",
            "#!intelli-shell\nls\n# Run it:\ndocker run \\\n  # why\n\n  --rm {{image}}\n$(docker) image: images\n"
                + "$EDITOR host:file\n$ broken\n"
        );
        Assert.Equal(
            ["|ls", "Run it|docker run --rm <image>", "|$EDITOR host:file"],
            snippets.Select(snippet => $"{snippet.Description}|{snippet.Command}")
        );
        Assert.Equal("images", snippets[1].Params["image"].From);
        Assert.StartsWith("export:10: skipped", Assert.Single(Notes));
    }

    [Fact]
    public void Each_word_of_a_choice_brings_its_completion()
    {
        var snippet = Assert.Single(
            Read("x.intellishell", "stop {{container|id|all}}\n$ container: printf web\n$ (stop) ID: echo 7 # one\n")
        );
        var commands = new ParamCommands(new Config());
        var prepared = commands.Prepare(
            snippet.Params["container"].From!,
            new Assignments(),
            new SecretValues([], []),
            out _
        )!;
        Assert.Equal("stop <container>", snippet.Command);
        Assert.Equal(["web", "7", "all"], commands.Run(prepared));
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void Kebab_and_snake_keep_the_case()
    {
        var filled = Home.Snip("fill", "-e", "x {{t:kebab}} {{t:snake}}", "t=My  newVal", "--syntax", "intelli-shell");
        Assert.Equal("x My-newVal My_newVal", filled.Succeeded().TrimEnd());
    }
}
