using Snip.Shells.Reading;

namespace Snip.Shells.Posix;

/// <summary>What the dialects of bash and zsh have in common.</summary>
internal abstract class PosixInteractiveDialect : InteractiveDialect
{
    protected abstract EvaluationRules Rules { get; }

    public override ShellScanner CreateScanner() => new PosixScanner(Rules);

    internal override LineReader CreateReader(string text) => new PosixReader(text, isZsh: Name == "zsh");

    public override IReadOnlyList<string> RunArguments(string command) => ShDialect.RunArguments(command, Name);

    // The script puts `command` or `exec` before the words.
    public override string CallProgram(IEnumerable<string> words) => string.Join(' ', words.Select(Quoting.Word));

    public override string SpellKeys(IReadOnlyList<KeyStroke> strokes)
    {
        KeyStroke.CheckNoSignals(strokes);
        return KeyStroke.AsEscapes(strokes, @"\C-");
    }
}
