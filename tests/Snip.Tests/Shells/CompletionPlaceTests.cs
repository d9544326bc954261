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
    [InlineData("a 'b; c' --d=\"e\\`f\" *.g $h '' ~/i ", "a|bx|--d=ex|x|x|''|~/i|")]
    [InlineData("a 'b>c", "a|b")]
    [InlineData("'a b' ", null)]
    [InlineData("$a ", null)]
    [InlineData("a $(b) ", null)]
    [InlineData("a > ", null)]
    [InlineData("a >b", null)]
    [InlineData("a <<E\nb ", null)]
    [InlineData("a # b ", null)]
    public void Completion_gets_the_words_of_the_command_at_the_cursor(string before, string? expected) =>
        Assert.Equal(expected?.Split('|'), CompletionPlace.Find(before, "", "", Dialects.Bash)?.Words);

    [Fact]
    public void What_the_shell_is_not_told_of_the_typed_text_still_narrows_the_candidates()
    {
        var place = CompletionPlace.Find("git stash show ", "stash@{1", "", Dialects.Bash)!;
        Assert.Equal("stash@", place.Words[^1]);
        Assert.Equal(["stash@{1}"], place.ValuesFrom(["stash@{0}", "stash@{1}"]));
    }
}
