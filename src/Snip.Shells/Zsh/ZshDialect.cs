using Snip.Shells.Completing;
using Snip.Shells.Posix;

namespace Snip.Shells.Zsh;

internal sealed class ZshDialect : PosixInteractiveDialect
{
    public override string Name => "zsh";

    public override ShellQuoting Quoting { get; } = new ZshQuoting();

    public override HistoryFormat History => new ZshHistory();

    internal override ShellCompleter Completer => new ZshCompleter();

    protected override EvaluationRules Rules =>
        new()
        {
            ReadOptions = "du",
            HasKshBuiltins = true,
            ReadTakesArithmetic = true,
            HasBareSubscripts = true,
            HasGlobQualifiers = true,
        };

    public override CompletionRequest ReadCompletionWords(IEnumerable<string> words) =>
        CompletionRequest.FromUnquoted(words);

    public override string FormatCandidate(string text, string meaning, CompletionRequest request)
    {
        // `_describe` takes `text:meaning`.
        var escaped = ShellWords.Backslashed(text, ":\\");
        return meaning.Length > 0 ? $"{escaped}:{meaning}" : escaped;
    }
}
