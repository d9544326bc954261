namespace Snip.Tests.Core.Templates.Codecs;

public sealed class BuiltInCodecsTests
{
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
    [InlineData("first", "a")]
    [InlineData("last", "c")]
    [InlineData("length", "3")]
    [InlineData("join:','", "a,b,c")]
    public void A_reducing_codec_makes_one_value_of_several(string codec, string expected) =>
        Assert.Equal(expected, Fill.With($"<x...|{codec}>", "x=a", "x=b", "x=c"));
}
