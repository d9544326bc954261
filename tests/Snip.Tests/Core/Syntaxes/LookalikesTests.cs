using Snip.Core.Syntaxes;
using Snip.Shells;

namespace Snip.Tests.Core.Syntaxes;

public sealed class LookalikesTests
{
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
}
