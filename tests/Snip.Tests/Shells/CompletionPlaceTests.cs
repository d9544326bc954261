using Snip.Shells;
using Snip.Shells.Completing;

namespace Snip.Tests.Shells;

public sealed class CompletionPlaceTests
{
    [Theory]
    [InlineData("a | X=1 sudo b 'c d' \\\n --e='f ", "sudo|b|'c d'|--e=f\\ ")]
    [InlineData("frob watch & touch ran ", "touch|ran|")]
    [InlineData("for a in b; do c >d 2>&1 ", "c|")]
    [InlineData("for a in ", "for|a|in|")]
    [InlineData("a \"$(b ", "b|")]
    [InlineData("a; ", "")]
    [InlineData("a $(b) ", null)]
    [InlineData("a > ", null)]
    [InlineData("a >b", null)]
    [InlineData("a <<E\nb ", null)]
    [InlineData("a # b ", null)]
    public void Completion_gets_the_words_of_the_command_at_the_cursor(string before, string? expected) =>
        Assert.Equal(expected?.Split('|'), CompletionPlace.Find(before, "", "", Dialects.Bash)?.Words);
}
