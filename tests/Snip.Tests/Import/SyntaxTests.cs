using Snip.Core.Import.Syntaxes;
using Snip.Core.Shells;

namespace Snip.Tests.Import;

public sealed class SyntaxTests
{
    [Theory]
    [InlineData("pet", "curl -H <api key=x> -T <key.pub> <api key>", "curl -H <api-key=x> -T <key-pub> <api-key>")]
    [InlineData("pet", "echo <a=1> <a=2> <a b> <a.b>", "echo <a=2> <a> <a-b> <a-b-2>")]
    [InlineData("pet", "go <to=pick |_x_||_y|z_|> <re=a|b> <1>", @"go <to=x|y\|z> <re=a\|b> <value-1>")]
    [InlineData(
        "pet",
        "diff <file 1> <path/to/b> --by \"A <<mail>>\"",
        @"diff <file-1> <path-to-b> --by ""A \<<mail>>"""
    )]
    [InlineData(
        "snippet-cli",
        "x[ -a <A>[:<b>]] <c...|Upper|join:\",\"='d e'> \\[y\\]",
        "x<[ -a <a><[:<b>]>]> <c...|upper|join:','=d e> [y]"
    )]
    [InlineData(
        "snippet-cli",
        "# note\n[ -f <f> ] && ls [ab] <a:b64> <l,...> <w|lower:''>",
        "[ -f <f> ] && ls [ab] <a|b64> <l...|join:','> <w|lower>"
    )]
    [InlineData("snippet-cli", @"echo \<b\>\tcafé", "echo \\<b>\tcafé")]
    [InlineData("kinctx", "ssh ${HOST} -p ${PORT:=22} ${X:-y} <tag>", @"ssh <HOST> -p <PORT=22> ${X:-y} \<tag>")]
    [InlineData("kulack", "echo ${a} ${b=c d} $${HOME} ${x:-y} ${#n}", "echo <a> <b=c d> ${HOME} ${x:-y} ${#n}")]
    [InlineData("navi", @"cp <a-b> \<c> <d=1> <<EOF>x", @"cp <a-b> \\<c> \<d=1> <<EOF>x")]
    [InlineData(
        "intelli-shell",
        "git {{sub cmd:kebab:upper}} {{a|b}} {{host:port}} <old> '{{.Names}}'",
        "git <sub-cmd|kebab|upper> <choice=a|b> <host-port> <old> '{{.Names}}'"
    )]
    [InlineData(
        "tldr",
        "tar {{[-c|--create]}} {{path/to/file1 path/to/file2 ...}} {{gz|xz|...}} {{1..5}} {{name}}",
        "tar --create <file...> <choice=gz|xz> <value=1..5> <name>"
    )]
    [InlineData(
        "tldr",
        "x {{[-p|--port]}} {{22}} {{path/to/a.tar[.gz|.xz]}} {{.}} {{end}} {{out.gv}}",
        "x --port <port=22> <a-tar> <path=.> <end> <out-gv=out.gv>"
    )]
    [InlineData(
        "intelli-shell",
        "{{cmd}} '{{range .Items}}{{.name}}{{end}}'",
        "<cmd> '{{range .Items}}{{.name}}{{end}}'"
    )]
    [InlineData(
        "pet",
        "cp <name>output.txt <~/path> </path/to/dir> <<<<json>",
        @"cp <name>output.txt <path> <path-to-dir> <<\<<json>"
    )]
    [InlineData("kinctx", "cd ${a:=${HOME}/x}", "cd <a=${HOME}/x>")]
    [InlineData(
        "tldr",
        @"git {{stash@{0}}} '\{\{.ID\}\}' {{dom}}\{{user}} <q> <{{mail}}>",
        @"git <value=stash@{0}> '{{.ID}}' <dom>\\<user> \<q> \<<mail>>"
    )]
    public void Other_tools_placeholders_are_translated(string syntax, string theirs, string ours) =>
        Assert.Equal(ours, Syntax.Named(syntax).Translate(theirs).Command);

    [Theory]
    [InlineData("cat <<EOF 2>x")]
    [InlineData("git log --format='%an <%ae>'; tr a b <in.txt>b.txt; sort <in>sorted")]
    [InlineData("sort <in>out; sort <a.txt 2> err; read x </dev/tty 2>&1; wc <\"$f\" 2>e")]
    [InlineData("diff <(ls) 2>/dev/null; cat <a|sort>b")]
    [InlineData("awk '$1<5 && $2>3'; sql 'a<b and c>d'")]
    [InlineData("echo '<html><a href=\"x\">y</a><br><img src=z></html><br/>'")]
    [InlineData("echo '#include <stdio.h>' | grep -P '(?<n>.)' '\\<w\\>'")]
    public void What_pet_mistakes_for_a_placeholder_stays_shell(string command) =>
        Assert.Equal(command, Fill.With(Syntax.Named("pet").Translate(command).ToSnippet(), Dialects.Bash));

    [Fact]
    public void What_the_grammar_cannot_say_goes_into_params()
    {
        var pet = Syntax.Named("pet").Translate("echo <my text=two\nlines>");
        Assert.Equal(
            ("my text", "echo two\nlines"),
            (pet.Params["my-text"].Label, Fill.With(pet.ToSnippet(), Dialects.Bash))
        );
        Assert.All(Syntax.Named("intelli-shell").Translate("x {{*a*}} {{{b}}}").Params.Values, param =>
            Assert.True(param.Secret)
        );
    }

    [Fact]
    public void Any_text_translates_to_a_template_that_parses()
    {
        string[] pieces = [.. Awkward.ForTemplates, "{{", "}}", "{{", "}}", "${", "}", "$", ":=", "*", "#", ":"];
        foreach (var seed in Checkout.Seeds(5000))
        {
            var text = new Random(seed).Text(pieces, 10);
            foreach (var translation in Syntax.All.Skip(1).Select(syntax => syntax.Translate(text)))
            {
                Assert.True(
                    Core.Templates.Template.Parse(translation.Command)
                        .Names.Order()
                        .SequenceEqual(translation.Names.Values.Order()),
                    $"{Awkward.Show(text)} as {Awkward.Show(translation.Command)}"
                );
            }
        }
    }
}
