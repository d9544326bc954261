using Snip.Core.Templates;

namespace Snip.Tests.Import.Importers;

public sealed class AliasesImporterTests : ImportFixture
{
    private static readonly string[] Anywhere =
    [
        "a",
        "é日",
        "\\ ",
        "\\'",
        "\\\"",
        "\\\\",
        "\\$",
        "\\\n",
        "a#",
        "=",
        "\\;",
    ];
    private static readonly string[] InSingleQuotes = ["a", " ", "\"", "\\\\", "\\n", "$x", "`", "\n", "#", "<b>", "("];
    private static readonly string[] InDoubleQuotes =
    [
        "a",
        " ",
        "'",
        "\\\\",
        "\\n",
        "\\$",
        "\\\"",
        "\\`",
        "\\\n",
        "\n",
    ];
    private static readonly string[] Coded = ["\\t", "\\x41", "\\101", "\\u00e9", "\\xc3\\xa9", "\\e", "\\'", "\\\\"];

    [Theory]
    [InlineData("bash", "printf '%s\\0' \"${BASH_ALIASES[NAME]}\"")]
    [InlineData("zsh", "printf '%s\\0' \"$aliases[NAME]\"")]
    [InlineData("fish", "printf '%s\\0' $body_NAME")]
    public void Quoting_is_undone_as_the_shell_does_it(string shell, string print)
    {
        var random = new Random(16);
        var names = Enumerable.Range(0, 200).Select(number => $"n{number}").ToList();
        var rc = string.Concat(names.Select(name => $"alias {name}=x{RandomWord(random, shell)}x\n"));
        var snippets = Read($"rc.{shell}", rc);

        // fish's `alias` is a function that runs the text, so the judge is fish's reading of the argument.
        var prelude =
            shell == "fish"
                ? "function alias; string match -qr '(?s)^(?<n>.*?)=(?<b>.*)' -- $argv; set -g body_$n $b; end\n"
                : "";
        var script = Home.Write(
            "judge",
            prelude + rc + string.Join('\n', names.Select(name => print.Replace("NAME", name)))
        );
        var expected = Home.Run([shell, script]).Succeeded().Split('\0')[..^1];
        Assert.Equal(expected.Select(TemplateWriter.Literal), snippets.Select(snippet => snippet.Command));
    }

    [Fact]
    public void Aliases_are_found_among_other_code_and_nothing_else_is()
    {
        var snippets = Read(
            ".zshrc",
            """
            # It's my shell
            export A="one
            alias no1=x"
            cat <<-'END'
            alias no2=x
            END
            (( n = 1 << 2 ))
            # alias old='ls'
            # Long list
            alias ll='ls -l' la="ls -a" 2>/dev/null
            type bat >/dev/null && alias -- -='cd -' # Go back
            if true; then alias here="cd $PWD"; fi
            alias -s txt=less
            alias open='oops

            """
        );
        Assert.Equal(
            ["ll|Long list|ls -l", "la|Long list|ls -a", "-|Go back|cd -", "here||cd $PWD"],
            snippets.Select(snippet => $"{snippet.Name}|{snippet.Description}|{snippet.Command}")
        );
        Assert.Equal(["12", "13", "14"], Notes.Select(note => note.Split(':')[1]));
    }

    [Fact]
    public void Fish_has_aliases_and_abbreviations()
    {
        var snippets = Read(
            "config.fish",
            """
            if status is-interactive
                alias ll 'ls -l'
                abbr -a gs git status -s
                abbr --add --position command -- - 'cd -'
                abbr -a gm --set-cursor 'git commit -m "%"'
                abbr -a --command git co checkout
                abbr -a !! --function last_item
                abbr --erase old
            end
            """
        );
        Assert.Equal(
            ["ll|ls -l", "gs|git status -s", "-|cd -", "gm|git commit -m \"<text>\"", "co|git checkout"],
            snippets.Select(snippet => $"{snippet.Name}|{snippet.Command}")
        );
        Assert.StartsWith("config.fish:7: skipped", Assert.Single(Notes));
    }

    [Fact]
    [Trait("Needs", "Program")]
    public void The_usual_files_are_read_only_when_asked_for()
    {
        Home.Write(".bashrc", "touch ran\nalias ll='ls -l'\n");
        Home.Write(".config/fish/conf.d/git.fish", "abbr gs git status\n");
        Home.Snip("import");
        Assert.Empty(Home.Commands);
        Home.Snip("import", "--from", "aliases").Succeeded();
        Assert.Equal(["ls -l", "git status"], Home.Commands);
        Assert.False(File.Exists(Home.At("ran")));
    }

    private static string RandomWord(Random random, string shell) =>
        string.Concat(
            Enumerable
                .Range(0, 4)
                .Select(_ =>
                    random.Next(4) switch
                    {
                        0 => random.Text(Anywhere),
                        1 => $"'{random.Text(InSingleQuotes)}'",
                        2 => $"\"{random.Text(InDoubleQuotes)}\"",
                        _ => shell == "fish" ? random.Text(Coded) : $"$'{random.Text(Coded)}'",
                    }
                )
        );

    [Fact]
    [Trait("Needs", "Program")]
    public void What_fish_saved_as_a_function_is_an_alias_too()
    {
        Home.Run(["fish", "-c", "alias --save gs 'git status -sb'; alias --save q=\"echo 'a b'\""]).Succeeded();
        Home.Write(".config/fish/functions/own.fish", "function own --description 'My own'\n  uptime\nend\n");
        Home.Snip("import", "--from", "aliases").Succeeded();
        Assert.Equal(["git status -sb", "echo 'a b'"], Home.Commands);
    }
}
