using Snip.Shells.Completing;

namespace Snip.Shells.Nu;

/// <summary>Nushell cannot fork itself, so a new one reads the user's config and completes.</summary>
internal sealed class NuCompleter : ShellCompleter
{
    public override IReadOnlyList<string> Command(CompletionCall call)
    {
        // The last word comes with backslashes, which Nushell does not have outside quotes.
        var word = CompletionPlace.Unquote(call.Words[^1]);
        var typed = word.Contains(' ') ? "`" + word : word;
        var line = Dialects.Nu.Quoting.DoubleQuoted(string.Join(' ', call.Words.SkipLast(1).Append(typed)));

        var code = $"{line} | commandline complete | str join (char nl) | print -n $'(char nul)($in)(char nul)'";

        // Unlike --commands, this starts as the user's shell did: with the config and the autoload folders.
        return [call.Program, "--no-history", "--execute", $"{code}; exit"];
    }

    public override IEnumerable<string> ReadAnswer(string output, CompletionCall call) =>
        AnswerLines(output).Select(Unquote);

    private static string Unquote(string candidate) =>
        candidate.TrimEnd() switch
        {
            ['`', .. var text, '`'] => text,
            ['\'' or '"', ..] => CompletionPlace.Unquote(candidate),
            var bare => bare,
        };
}
