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
}
