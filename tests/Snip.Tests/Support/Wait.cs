using System.Diagnostics;

namespace Snip.Tests.Support;

internal static class Wait
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static void Until(Func<bool> condition, Func<string> failure)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(15))
        {
            if (clock.Elapsed > Patience)
            {
                Assert.Fail(failure());
            }
        }
    }
}
