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

    [Theory]
    [Trait("Needs", "Program")]
    [InlineData("bash", "")]
    [InlineData("zsh", "/usr/bin/env -S bash -u")]
    [InlineData("fish", "#!/bin/bash")]
    public void A_script_runs_in_its_own_shell_with_its_input_and_its_values_as_text(string shell, string shebang)
    {
        const string Value = "it's \"$(touch ran)\" \\ *\n`touch ran`; touch ran";
        Import(
            shebang,
            """
            set -e # for {{ v }}
            read -r line
            printf '%s|' "${BASH_VERSION:+bash}" "$line" 'a\\b\' {{ v }} "{{ v }}" '{{ v }}' $'\t{{ v }}'
            cat <<END
            {{ v }}
            END
            exit 1
            """
        );
        var filled = Home.Snip("fill", "it", $"v={Value}", "--shell", shell).Succeeded();
        var ran = Home.Run([shell, "-c", $"{filled}\necho alive"], input: "typed\n");
        Assert.Equal($"bash|typed|a\\\\b\\|{Value}|{Value}|{Value}|\t{Value}|{Value}\nalive\n", ran.Succeeded());
        Assert.False(File.Exists(Home.At("ran")));
    }

    [Theory]
    [Trait("Needs", "Program")]
    [InlineData("echo {{ n }} || exit 1; exit")]
    [InlineData("exec echo {{ n }}")]
    [InlineData("echo $(( {{ n }} )); exit")]
    [InlineData("[[ {{ n }} -eq 7 ]] && echo 7; exit")]
    [InlineData("cat <<'END'\n{{ n }}\nEND\nexit")]
    public void No_script_closes_the_shell_or_runs_a_value(string script)
    {
        Import("", script);
        Assert.Equal("7\nalive\n", Home.Shell("eval \"$(snip fill it n=7)\"; echo alive").Succeeded());
        Home.Shell("eval \"$(snip fill it 'n=a[$(touch ran)]')\"");
        Assert.False(File.Exists(Home.At("ran")));
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void One_line_in_bash_s_own_language_runs_in_bash()
    {
        Import("", "echo ${BASH_VERSION:+bash}");
        var filled = Home.Snip("fill", "it", "--shell", "fish").Succeeded();
        Assert.Equal("bash\n", Home.Run(["fish", "-c", filled]).Succeeded());
    }

    private void Import(string shebang, string script)
    {
        var tables = $"""
            create table scripts(id, name, description, shebang, script);
            create table script_tags(id, script_id, tag);
            insert into scripts values ('a', 'it', '', '{shebang}', '{script.Replace("'", "''")}');
            """;
        Home.Run(["sqlite3", "scripts.db"], tables).Succeeded();
        Home.Snip("import", "scripts.db").Succeeded();
    }
}
