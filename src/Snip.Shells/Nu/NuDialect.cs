using System.Text;
using Snip.Shells.Completing;
using Snip.Shells.Reading;

namespace Snip.Shells.Nu;

internal sealed class NuDialect : InteractiveDialect
{
    // What Linux takes in one argument, less a space and the final NUL.
    private const int MostCommandBytes = (128 * 1024) - 2;

    public override string Name => "nu";

    public override ShellQuoting Quoting { get; } = new NuQuoting();

    public override HistoryFormat History => new NuHistory();

    public override IHandBack HandBack => new NuHandBack();

    internal override ShellCompleter Completer => new NuCompleter();

    public override string DefaultFindKey => "alt-r";

    public override string DefaultAddKey => "alt-n";

    public override bool HasKeySequences => false;

    public override ShellScanner CreateScanner() => new NuScanner();

    internal override LineReader CreateReader(string text) => new NuReader(text);

    public override IReadOnlyList<string> RunArguments(string command)
    {
        // Without eval, a command cannot be passed in parts and joined again.
        if (Encoding.UTF8.GetByteCount(command) > MostCommandBytes)
        {
            throw new SnipException("a new Nushell takes at most 128 KiB of command; save `snip fill` to a script");
        }

        return CommandArgument.Whole(command);
    }

    // The script puts `^` before the words, or hands them to sh.
    public override string CallProgram(IEnumerable<string> words) =>
        string.Join(' ', words.Select(Quoting.DoubleQuoted));

    public override string SpellKeys(IReadOnlyList<KeyStroke> strokes)
    {
        if (strokes is not [{ Control: true } stroke])
        {
            return NameKeys(strokes);
        }

        // Without kitty's protocol, the editor names these by the digits that send the same codes.
        var key = stroke.Key switch
        {
            @"\" => "4",
            "]" => "5",
            "^" => "6",
            "_" or "/" => "7",
            _ => stroke.Key,
        };
        return NameKeys([stroke with { Key = key }]);
    }

    public override string NameKeys(IReadOnlyList<KeyStroke> strokes)
    {
        if (strokes is not [var stroke])
        {
            throw new UsageException("Nushell cannot bind a sequence of keys; name one key, like 'alt-s' or 'f2'");
        }

        var keycode = stroke.Key.Length == 1 ? $"char_{stroke.Key}" : stroke.Key;
        var modifiers = new List<string>();
        if (stroke.Control)
        {
            modifiers.Add("control");
        }

        if (stroke.Alt)
        {
            modifiers.Add("alt");
        }

        if (stroke.Shift)
        {
            modifiers.Add("shift");
        }

        var modifier = string.Join('_', modifiers.DefaultIfEmpty("none"));
        return $"modifier: {modifier}, keycode: {Quoting.DoubleQuoted(keycode)}";
    }

    public override CompletionRequest ReadCompletionWords(IEnumerable<string> words) =>
        CompletionRequest.FromTyped(words.Select(word => word is ['"' or '\'', .., '"' or '\''] ? word[1..^1] : word));

    // Nushell inserts a candidate as it is.
    public override string FormatCandidate(string text, string meaning, CompletionRequest request) =>
        $"{(ShellWords.IsPlain(text) ? text : Quoting.DoubleQuoted(text))}\t{meaning}";

    public override CommandWriter CreateWriter() => new NuWriter();
}
