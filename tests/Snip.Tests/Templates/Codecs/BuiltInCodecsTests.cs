namespace Snip.Tests.Templates.Codecs;

public sealed class BuiltInCodecsTests
{
    [Theory]
    [InlineData("first", "a")]
    [InlineData("last", "c")]
    [InlineData("length", "3")]
    [InlineData("join:','", "a,b,c")]
    public void A_reducing_codec_makes_one_value_of_several(string codec, string expected) =>
        Assert.Equal(expected, Fill.With($"<x...|{codec}>", "x=a", "x=b", "x=c"));
}
