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

    public override PromptLine? ReadWidgetInput(string input)
    {
        if (WidgetFields.Parse(input) is not { } fields)
        {
            return null;
        }

        // `commandline` ends what it prints with a newline of its own.
        if (fields.BeforeCursor.EndsWith('\n') && fields.Line.EndsWith('\n'))
        {
            fields = fields with { BeforeCursor = fields.BeforeCursor[..^1], Line = fields.Line[..^1] };
        }

        // The extra field is anything at all if paste mode is on.
        return fields.ToPromptLine() with
        {
            OnPromptLine = true,
            PasteModeIsOn = fields.Extra.Length > 0,
        };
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
