using Snip.Core.Shells.Completing;
using Snip.Core.Shells.Posix;

namespace Snip.Core.Shells.Zsh;

internal sealed class ZshDialect : InteractiveDialect
{
    public override string Name => "zsh";

    public override ShellQuoting Quoting { get; } = new ZshQuoting();

    public override HistoryFormat History => new ZshHistory();

    public override IHandBack HandBack => new DescriptorHandBack();

    private static EvaluationRules Rules =>
        new()
        {
            ReadOptions = "du",
            HasKshBuiltins = true,
            ReadTakesArithmetic = true,
            HasBareSubscripts = true,
            HasGlobQualifiers = true,
        };

    public override ShellCompleter Completer => new ZshCompleter();

    public override ShellScanner CreateScanner() => new PosixScanner(Rules);

    public override IReadOnlyList<string> RunArguments(string command) => ShDialect.RunArguments(command, Name);

    public override string CallProgram(IEnumerable<string> words) =>
        @"\builtin command " + string.Join(' ', words.Select(Quoting.Word));

    public override string SpellKeys(IReadOnlyList<KeyStroke> strokes)
    {
        KeyStroke.CheckNoSignals(strokes);
        return KeyStroke.AsEscapes(strokes, @"\C-");
    }

    public override PromptLine? ReadWidgetInput(string input)
    {
        if (WidgetFields.Parse(input) is not { } fields)
        {
            return null;
        }

        // The extra field is anything at all if paste mode is on.
        return fields.ToPromptLine() with
        {
            OnPromptLine = true,
            PasteModeIsOn = fields.Extra.Length > 0,
        };
    }

    public override string WidgetAnswer(string beforeCursor, string afterCursor, string note) =>
        WidgetFields.Answer(beforeCursor, afterCursor, note);

    public override CompletionRequest ReadCompletionWords(IEnumerable<string> words) =>
        CompletionRequest.FromUnquoted(words);

    public override string FormatCandidate(string text, string meaning, CompletionRequest request)
    {
        // `_describe` takes `text:meaning`.
        var escaped = ShellWords.Backslashed(text, ":\\");
        return meaning.Length > 0 ? $"{escaped}:{meaning}" : escaped;
    }
}
