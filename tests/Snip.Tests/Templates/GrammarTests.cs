using Snip.Core;
using Snip.Core.Filling;
using Snip.Core.Templates;

namespace Snip.Tests.Templates;

public sealed class GrammarTests
{
    [Theory]
    [InlineData("echo ${PATH} ${list[1]} $((2<3)) && [ -d y ]")]
    [InlineData("wc -l <input >result; comm <(ls a) <(ls b) 2>&1")]
    [InlineData("tee <<END>log\ntext\nEND")]
    [InlineData("bc <<<expr>out")]
    [InlineData("echo '<i>x</i>' | sed 's/<p>/a/; s/<\\/p>//'")]
    [InlineData("rg '(?<word>\\w+)(?P<rest>.*)' '\\<edge\\>'")]
    [InlineData("sed 's/<[^>]*>//g; s/<[a-z]>//' x")]
    [InlineData("podman ps --format '{{.ID}}'; echo '#include <math.h>' a<=b <x=y >z")]
    public void Ordinary_shell_is_left_alone(string command)
    {
        Assert.Equal(command, Fill.With(command));
        Assert.Equal(command, TemplateWriter.Literal(command));
    }

    [Theory]
    [InlineData("scp <f> <h>:<f>", "scp a b:a", "a", "b")]
    [InlineData("q 'at<=<day>' > out 2>&1", "q 'at<=mon' > out 2>&1", "mon")]
    [InlineData("run <opt=a=b c> <opt>", "run a=b c a=b c")]
    [InlineData("<v> <v=late>", "late late")]
    [InlineData(@"x <op=\<\|\>|other>", "x <|>")]
    [InlineData("go <to=|_a b_||_c_|>", "go a b")]
    [InlineData("ls <glob=*.c|*.h>", "ls *.h", "*.h")]
    [InlineData("cat <имя> <नाम>", "cat файл x", "файл", "x")]
    [InlineData("tar c <f...>", "tar c a 'b c' d", "a", "b c", "d")]
    [InlineData("x <n...|join:'>'|upper>", "x 'A>B'", "a", "b")]
    [InlineData("a<[ -b <b><[:<c>]>]>!", "a -b 1!", "b=1")]
    [InlineData("a<[ -b <b><[:<c>]>]>!", "a!", "c=1")]
    [InlineData("a<[ <p=[x]>]>", "a [x]")]
    [InlineData("a<[ <p=1>]>.", "a.", "p=")]
    [InlineData(@"\<a> \\<b> \\\<c> \<[<b>]> \n", @"<a> \v \<c> <[v]> \n", "v")]
    [InlineData(@"""Ada \<<mail>>""", @"""Ada <a@b.c>""", "a@b.c")]
    [InlineData("log-<date>-<datetime>", "log-20261220-20261220093000")]
    [InlineData("p <a> <b>", "p x 1\np y 1\np x 2\np y 2", "b=1", "2", "a=x", "y")]
    [InlineData("p <a>/<a...>", "p x/x y\np y/x y", "x", "y")]
    [InlineData("p <a> <b>", "p 1 2", "2", "a=1")]
    [InlineData("get <url>", "get 'https://h/?a=b'", "https://h/?a=b")]
    [InlineData("cp <f> ~", "cp ~/'a b' ~", "~/a b")]
    [InlineData("echo $<var>", "echo $HOME", "HOME")]
    [InlineData("<c> x", "'a=b' x", "c=a=b")]
    [InlineData("ssh h 'cat <f|squote>'", @"ssh h 'cat '\''a b'\'''", "a b")]
    public void Templates_fill_as_the_manual_says(string template, string expected, params string[] arguments) =>
        Assert.Equal(expected, Fill.With(template, arguments));

    [Theory]
    [InlineData("add:2", "40", "42")]
    [InlineData("add:'x'", "40", "40x")]
    [InlineData("addslashes", "a\\'\"", "a\\\\\\'\\\"")]
    [InlineData("b64", "é", "w6k=")]
    [InlineData("basename", "a/b/", "")]
    [InlineData("capfirst", "élan x", "Élan x")]
    [InlineData("center:5", "ab", "  ab ")]
    [InlineData("date:'%Y %j %%'", "1600000000", "2020 257 %")]
    [InlineData("dquote", "a\"$", "\"a\\\"\\$\"")]
    [InlineData("kebab", "HTTPServer fix_2", "http-server-fix-2")]
    [InlineData("joinwords:'-'", "My  new_Val", "My-new-Val")]
    [InlineData("length", "a😀", "2")]
    [InlineData("ljust:3", "a", "a  ")]
    [InlineData("lower", "ÄB", "äb")]
    [InlineData("md5", "abc", "900150983cd24fb0d6963f7d28e17f72")]
    [InlineData("raw", "* *", "* *")]
    [InlineData("rjust:3", "a", "  a")]
    [InlineData("safename", "é-1 x", "é_1_x")]
    [InlineData("sha1", "abc", "a9993e364706816aba3e25717850c26c9cd0d89d")]
    [InlineData("sha256|truncatechars:8", "abc", "ba7816bf")]
    [InlineData("sha512|truncatechars:8", "abc", "ddaf35a1")]
    [InlineData("snake", "myVar name", "my_var_name")]
    [InlineData("squote", "it's", @"'it'\''s'")]
    [InlineData("title", "they're 2nd o'neil", "They're 2nd O'Neil")]
    [InlineData("truncatewords:2", "a  b c", "a b")]
    [InlineData("upper", "äb", "ÄB")]
    [InlineData("url", "a b/é", "a%20b/%C3%A9")]
    [InlineData("urlpart", "a b/", "a%20b%2F")]
    [InlineData("urlplus", "a b/", "a+b%2F")]
    [InlineData("wordcount", " a b ", "2")]
    public void Each_codec_does_its_work(string codecs, string value, string expected) =>
        Assert.Equal(expected, Fill.With($"<x|{codecs}|raw>", "x=" + value));

    [Theory]
    [InlineData("echo <w|lowr>", "column 9: unknown codec 'lowr'; did you mean 'lower'?")]
    [InlineData("a\né <w|upper|center>", "line 2, column 12: the codec 'center' needs an argument")]
    [InlineData("<w|ljust:'x'>", "needs a number")]
    [InlineData("<w|upper:1>", "takes no argument")]
    public void An_error_points_at_its_column(string template, string message) =>
        Assert.Contains(message, Assert.Throws<TemplateException>(() => Fill.With(template, "x")).Message);

    [Fact]
    public void Values_come_from_the_first_source_that_has_them()
    {
        var filler = Fill.Prepare(new("<given=d> <low=d> <UP=d> <ANY> <date> <list...>"));
        var values = Assignments.FromArguments(filler.Fields, ["given=arg"]);
        values.AddFallbacks(filler.Fields, name => name == "list" ? @"\('a b' 'c'\)" : "env", DateTime.Now);
        Assert.Equal("arg env d env env 'a b' c", Assert.Single(filler.Fill(values)));
    }

    [Theory]
    [InlineData("password", true)]
    [InlineData("GITHUB_TOKEN", true)]
    [InlineData("api-key", true)]
    [InlineData("dbPass", true)]
    [InlineData("compass", false)]
    [InlineData("token-file", false)]
    public void Secrets_are_known_by_their_names(string name, bool secret) =>
        Assert.Equal(secret, Fill.Prepare(new($"<{name}>")).Fields[0].Secret);

    [Fact]
    public void Limits_are_refused_by_name()
    {
        static string Nested(int depth) =>
            string.Concat(Enumerable.Repeat("<[", depth)) + "<x>" + string.Concat(Enumerable.Repeat("]>", depth));
        Assert.Equal("v", Fill.With(Nested(32), "v"));
        Assert.Contains("32", Assert.Throws<TemplateException>(() => Template.Parse(Nested(33))).Message);
        Assert.Contains(
            "1 MiB",
            Assert.Throws<TemplateException>(() => Template.Parse(new string('é', (1 << 19) + 1))).Message
        );
        string[] many = [.. "abcdefg".SelectMany(name => Enumerable.Repeat($"{name}=v", 10))];
        Assert.Contains(
            "1,000,000",
            Assert.Throws<UsageException>(() => Fill.With("<a><b><c><d><e><f><g>", many)).Message
        );
    }

    // Each of these would take hours if any part were quadratic.
    [Theory]
    [InlineData("<a=")]
    [InlineData(@"\<a=")]
    [InlineData("<[")]
    [InlineData("<a|b:'")]
    [InlineData("<a></a>")]
    [InlineData(@"\")]
    public void Long_hostile_texts_come_back_whole(string unit)
    {
        var text = string.Concat(Enumerable.Repeat(unit, 400_000 / unit.Length)) + "<z>";
        Assert.Equal(text, Fill.With(TemplateWriter.Literal(text)));
    }

    [Fact]
    public void Any_literal_text_is_filled_back_exactly()
    {
        foreach (var seed in Checkout.Seeds(60_000))
        {
            var text = new Random(seed).Text(Awkward.ForTemplates, 12);
            var literal = TemplateWriter.Literal(text);
            Assert.True(
                Template.Parse(literal).Parts is [TextPart only] && only.Text == text,
                $"{Awkward.Show(text)} as {Awkward.Show(literal)}"
            );
            Assert.True(
                literal == text || Template.Parse(text).Parts is not [TextPart same] || same.Text != text,
                $"{Awkward.Show(text)} needs no backslash"
            );
        }
    }

    [Fact]
    public void Any_text_around_placeholders_stays_text()
    {
        foreach (var random in Checkout.Seeds(40_000).Select(seed => new Random(seed)))
        {
            var before = random.Text(Awkward.ForTemplates, 4);
            var between = random.Text(Awkward.ForTemplates, 4);
            var after = random.Text(Awkward.ForTemplates, 4);
            var written = TemplateWriter.Write([
                new TextPart(before),
                new Placeholder("b"),
                new TextPart(between),
                new Placeholder("z") { Choices = ["<|>"] },
                new TextPart(after),
            ]);
            var read = string.Concat(
                Template
                    .Parse(written)
                    .Parts.Select(part =>
                        part is TextPart text ? text.Text
                        : part is Placeholder found ? $"«{found.Name}{string.Concat(found.Choices)}»"
                        : "?"
                    )
            );
            Assert.True(
                read == $"{before}«b»{between}«z<|>»{after}",
                $"{Awkward.Show($"{before}«b»{between}«z»{after}")} as {Awkward.Show(written)}"
            );
        }
    }

    [Fact]
    public void A_custom_codec_runs_for_the_result_but_not_for_a_preview()
    {
        using var home = new Home();
        var config = new Core.Settings.Config
        {
            Codecs = new Dictionary<string, string> { ["shout"] = $"touch {home.At("ran")}; tr a-z A-Z; echo \"$1\"" },
        };
        var filler = new Filler(
            "say <x|shout:'!'>",
            new RenderOptions(Core.Shells.Dialects.Bash, new CodecSet(config))
        );
        var values = Assignments.FromArguments(filler.Fields, ["hi"]);
        Assert.Equal("say <hi|shout>", filler.Preview(values).Text);
        Assert.False(File.Exists(home.At("ran")));
        Assert.Equal("say 'HI!'", Assert.Single(filler.Fill(values)));
    }
}
