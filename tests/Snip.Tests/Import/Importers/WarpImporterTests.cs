namespace Snip.Tests.Import.Importers;

public sealed class WarpImporterTests : ImportFixture
{
    [Fact]
    public void Only_arguments_become_placeholders_and_they_keep_labels_and_defaults()
    {
        var snippets = Read(
            "logs.yaml",
            """
            ---
            name: Follow a log
            command: "tail -n {{lines}} {{log}} {{other}} ${{{log}}[@]} <b>"
            description: Shows new lines
            tags: [logs]
            arguments:
              - {name: lines, description: How many, default_value: 20}
              - {name: log, description: ~, default_value: ~}
            ---
            name: Second
            command: uptime
            ---
            name: Third
            """
        );
        Assert.Equal(
            [@"tail -n <lines=20> <log> {{other}} ${<log>[@]} \<b>", "uptime"],
            snippets.Select(snippet => snippet.Command)
        );
        Assert.Equal("Follow a log", snippets[0].Name);
        Assert.Equal("Shows new lines", snippets[0].Description);
        Assert.Equal(["logs"], snippets[0].Tags);
        Assert.Equal("How many", Assert.Single(snippets[0].Params).Value.Label);
        Assert.StartsWith("logs.yaml:13: skipped", Assert.Single(Notes));
    }

    [Fact]
    public void Three_braces_are_two_and_enums_give_choices()
    {
        var snippet = Read(
            "inspect.yaml",
            """
            name: Inspect
            command: "docker -c {{stage}} inspect -f '{{{.Id}}} {{{box}}}' {{box}} {{stage}} {{bar}}"
            arguments:
              - {name: stage, arg_type: Enum, enum_name: s, enum_variants: [dev, prod], default_value: prod}
              - {name: box, arg_type: Enum, enum_name: b, enum_command: "echo '<b>'", default_value: ~}
              - {name: bar, arg_type: Enum, enum_name: c, enum_variants: ["a|b", c], enum_command: ~}
            """
        )[0];
        Assert.StartsWith(
            "docker -c <stage=prod|dev> inspect -f '{{.Id}} {{box}}' <box> <stage> <bar",
            snippet.Command
        );
        Assert.Equal(@"echo '\<b>'", snippet.Params["box"].From);
    }

    [Theory]
    [InlineData("name: web\ncommand: serve\nimage: nginx")]
    [InlineData("name: CI\non: push\njobs: {}")]
    [InlineData("version: 2\ncommands:\n  greet: {steps: []}")]
    [InlineData("snippets:\n  - name: a\n    command: ls")]
    public void Other_yaml_is_neither_Warps_nor_hoards(string text)
    {
        var file = new Snip.Import.SourceFile(Home.Write("a.yml", text), Home.Folder);
        Assert.False(Snip.Import.ImportSources.Named("warp").Confirms(file));
        Assert.False(Snip.Import.ImportSources.Named("hoard").Confirms(file));
    }
}
