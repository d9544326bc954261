using Snip.Core.Filling;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Shells;

namespace Snip.Tests.Support;

internal static class Fill
{
    public static Filler Prepare(Snippet snippet, ShellDialect? shell = null) =>
        new(snippet.Command, new RenderOptions(shell ?? Dialects.Bash, new CodecSet(new Config())), snippet.Params);

    public static string With(string template, params string[] arguments) =>
        With(new Snippet(template), Dialects.Bash, arguments);

    public static string With(Snippet snippet, ShellDialect shell, params string[] arguments)
    {
        var filler = Prepare(snippet, shell);
        var values = ValueArguments.Read(filler, arguments);
        values.AddFallbacks(filler.Fields, _ => null, new DateTime(2026, 12, 20, 9, 30, 0));
        Assert.Empty(filler.Missing(values));
        return string.Join('\n', filler.Fill(values));
    }
}
