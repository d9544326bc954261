using Snip.Core.Filling;
using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.Core.Filling;

public sealed class FillerTests
{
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

    [Fact]
    public void Too_many_combinations_are_refused()
    {
        string[] many = [.. "abcdefg".SelectMany(name => Enumerable.Repeat($"{name}=v", 10))];
        var refusal = Assert.Throws<UsageException>(() => Fill.With("<a><b><c><d><e><f><g>", many));
        Assert.Contains("1,000,000", refusal.Message);
    }

    [Theory]
    [InlineData("bash", "cp «'a b'»/x «c»")]
    [InlineData("pwsh", "cp \"«a b»/x\" «c»")]
    [InlineData("nu", "cp «'a b»/x' «c»")]
    public void A_preview_tells_where_each_value_lies_after_quoting(string shell, string expected)
    {
        var filler = Fill.Prepare(new Snippet("cp <from>/x <to>"), Dialects.Recognize(shell));
        var preview = filler.Preview(ValueArguments.Read(filler, ["a b", "c"]));

        var marked = preview.Text;
        foreach (var value in preview.Values.Reverse())
        {
            marked = marked.Insert(value.End, "»").Insert(value.Start, "«");
        }

        Assert.Equal(expected, marked);
    }
}
