using Snip.Shells.Completing;
using Snip.Shells.Reading;

namespace Snip.Shells.Fish;

internal sealed class FishDialect : InteractiveDialect
{
    public override string Name => "fish";

    public override ShellQuoting Quoting { get; } = new FishQuoting();

    public override HistoryFormat History => new FishHistory();

    internal override ShellCompleter Completer => new FishCompleter();

    public override ShellScanner CreateScanner() => new FishScanner();

    internal override LineReader CreateReader(string text) => new FishReader(text);

    public override IReadOnlyList<string> RunArguments(string command)
    {
        if (CommandArgument.Fits(command))
        {
            return CommandArgument.Whole(command);
        }

        var parts = CommandArgument.Split(command);
        var joined = string.Concat(Enumerable.Range(1, parts.Count).Select(number => $"$argv[{number}]"));
        return ["-c", $"eval \"{joined}\"", "--", .. parts];
    }

    public override string CallProgram(IEnumerable<string> words) =>
        "command " + string.Join(' ', words.Select(Quoting.Word));

    // fish 3 can bind a NUL only by its name, and only by itself.
    public override string SpellKeys(IReadOnlyList<KeyStroke> strokes) =>
        strokes is [{ Characters: "\0" }] ? "--key nul" : KeyStroke.AsEscapes(strokes, @"\c");

    public override string NameKeys(IReadOnlyList<KeyStroke> strokes) =>
        Quoting.SingleQuoted(string.Join(',', strokes.Select(NameOf)));

    // `commandline` ends what it prints with a newline of its own.
    protected override PromptLine ReadWidgetFields(PromptLine line, string extra)
    {
        var hasNewline = line.Cursor > 0 && line.Text.EndsWith('\n');
        var typed = hasNewline ? line with { Text = line.Text[..^1], Cursor = line.Cursor - 1 } : line;
        return base.ReadWidgetFields(typed, extra);
    }

    public override CompletionRequest ReadCompletionWords(IEnumerable<string> words) =>
        CompletionRequest.FromTyped(words);

    public override string FormatCandidate(string text, string meaning, CompletionRequest request) =>
        $"{text}\t{meaning}";

    private static string NameOf(KeyStroke stroke)
    {
        var key = stroke.Key switch
        {
            "," => "comma",
            "-" => "minus",
            var other => other,
        };
        return (stroke.Control ? "ctrl-" : "") + (stroke.Alt ? "alt-" : "") + (stroke.Shift ? "shift-" : "") + key;
    }
}
