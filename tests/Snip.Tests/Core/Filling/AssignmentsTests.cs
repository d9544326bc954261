using Snip.Core.Filling;

namespace Snip.Tests.Core.Filling;

public sealed class AssignmentsTests
{
    [Fact]
    public void Values_come_from_the_first_source_that_has_them()
    {
        var filler = Fill.Prepare(new("<given=d> <low=d> <UP=d> <ANY> <date> <list...>"));
        var values = ValueArguments.Read(filler, ["given=arg"]);
        values.AddFallbacks(filler.Fields, name => name == "list" ? @"\('a b' 'c'\)" : "env", DateTime.Now);
        Assert.Equal("arg env d env env 'a b' c", Assert.Single(filler.Fill(values)));
    }
}
