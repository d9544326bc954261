using Snip.Shells.Completing;
using Snip.Shells.Reading;

namespace Snip.Shells.Zsh;

/// <summary>The fork of the user's shell completes by itself, with shell/complete.zsh.</summary>
internal sealed class ZshCompleter : ShellCompleter
{
    public override string CodeForFork(CompletionCall call)
    {
        string[] arguments = [call.Pipe, call.GroupFile, call.Line];
        var quoted = string.Join(' ', arguments.Select(Dialects.Sh.Quoting.SingleQuoted));
        return $"builtin set -- {quoted}\n{Script("complete.zsh")}";
    }

    public override IReadOnlyList<string> Command(CompletionCall call) => ["cat", call.Pipe];

    public override IEnumerable<string> ReadAnswer(string output, CompletionCall call)
    {
        var earlierWords = call.Line[..^call.Words[^1].Length];
        var isWhole = output.EndsWith('\0') && output.StartsWith(earlierWords, StringComparison.Ordinal);
        return isWhole ? ShellLine.Values(output[earlierWords.Length..^1]) : [];
    }
}
