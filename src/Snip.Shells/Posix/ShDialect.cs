using Snip.Shells.Reading;

namespace Snip.Shells.Posix;

internal sealed class ShDialect : ShellDialect
{
    public override string Name => "sh";

    public override ShellQuoting Quoting { get; } = new PosixQuoting(hasDollarQuotes: false);

    // A shell that snip does not know may be a bash or a ksh, so it gets the stricter rule of each pair.
    private static EvaluationRules Rules =>
        new()
        {
            HasKshBuiltins = true,
            TestTakesArithmetic = true,
            ExpandsRedirectionTwice = true,
            ParsesQuotedArrays = true,
        };

    /// <summary>The arguments for any shell of the sh family. Its name becomes `$0`.</summary>
    public static IReadOnlyList<string> RunArguments(string command, string shellName)
    {
        if (CommandArgument.Fits(command))
        {
            return CommandArgument.Whole(command);
        }

        var parts = CommandArgument.Split(command);
        var joined = string.Concat(Enumerable.Range(1, parts.Count).Select(number => $"${{{number}}}"));
        return ["-c", $"eval \"set --; {joined}\"", shellName, .. parts];
    }

    public override ShellScanner CreateScanner() => new PosixScanner(Rules);

    internal override LineReader CreateReader(string text) => new PosixReader(text);

    public override IReadOnlyList<string> RunArguments(string command) => RunArguments(command, Name);
}
