using Snip.Core.Syntaxes;

namespace Snip.Tests.Import.Importers;

public sealed class AtuinImporterTests : ImportFixture
{
    [Theory]
    [InlineData("echo {{ a }} {{b}} {{- a -}} x", "echo <a> <b><a>x")]
    [InlineData("{# why #}\nps {% raw %}{{.ID}}{% endraw %} ${#list}", "ps {{.ID}} ${#list}")]
    public void Variables_comments_and_raw_blocks_are_translated(string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named("atuin").Translate(theirs).Command);

    [Fact]
    public void Scripts_keep_their_names_and_tags_and_more_of_Jinja_is_named()
    {
        Home.Write(
            "make.sql",
            """
            create table scripts(id, name, description, shebang, script);
            create table script_tags(id, script_id, tag);
            insert into scripts values
                ('a', 'greet', 'Says hello', '#!/usr/bin/env bash', 'echo {{ who }}'),
                ('b', 'maybe', '', '', '{% if x %}ls{% endif %}'),
                ('c', 'sum', '', 'python3', 'print({{ n }})');
            insert into script_tags values (1, 'a', 'demo');
            """
        );
        Home.Shell("sqlite3 copy.db < make.sql").Succeeded();
        var snippets = Read("copy.db");
        Assert.Equal(
            ["echo <who>", "{% if x %}ls{% endif %}", "python3 <<'SCRIPT'\nprint(<n>)\nSCRIPT"],
            snippets.Select(snippet => snippet.Command)
        );
        Assert.Equal("greet", snippets[0].Name);
        Assert.Equal(["demo"], snippets[0].Tags);
        Assert.StartsWith("copy.db:2: 'maybe' is partly translated", Notes.First());
    }
}
