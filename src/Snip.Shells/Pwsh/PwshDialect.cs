using System.Text;
using Snip.Shells.Reading;

namespace Snip.Shells.Pwsh;

/// <summary>PowerShell 7, with PSReadLine as its line editor.</summary>
internal sealed class PwshDialect : InteractiveDialect
{
    // By itself, pwsh exits with 1 whatever status a program failed with.
    private const string PassOnStatus = "\n\nif (-not $?) { exit $(if ($LASTEXITCODE) { $LASTEXITCODE } else { 1 }) }";

    public override string Name => "pwsh";

    public override ShellQuoting Quoting { get; } = new PwshQuoting();

    public override HistoryFormat History => new PSReadLineHistory();

    // PowerShell cannot choose a descriptor's number, so the script says which it got.
    public override IHandBack HandBack
    {
        get
        {
            var isNamed = int.TryParse(Environment.GetEnvironmentVariable("SNIP_HAND_BACK"), out var number);
            return new DescriptorHandBack(isNamed ? number : DescriptorHandBack.UsualNumber);
        }
    }

    public override ShellScanner CreateScanner() => new PwshScanner();

    internal override LineReader CreateReader(string text) => new PwshReader(text);

    public override IReadOnlyList<string> RunArguments(string command)
    {
        var script = command + PassOnStatus;
        if (CommandArgument.Fits(script))
        {
            return ["-NoProfile", "-Command", script];
        }

        // pwsh puts a space between these arguments, so each is a string of its own.
        var parts = CommandArgument.Split(script).Select(part => Quoting.SingleQuoted(part) + ",");
        return ["-NoProfile", "-Command", "Invoke-Expression (-join (", .. parts, "''))"];
    }

    /// <summary>The words as a list, since the script starts snip in two ways.</summary>
    public override string CallProgram(IEnumerable<string> words) => $"@({string.Join(", ", words.Select(InAscii))})";

    public override string SpellKeys(IReadOnlyList<KeyStroke> strokes)
    {
        if (strokes.Count > 2)
        {
            throw new UsageException("PowerShell cannot bind a sequence of more than two keys; choose a shorter one");
        }

        return Quoting.SingleQuoted(string.Join(',', strokes.Select(SpellKey)));
    }

    public override CompletionRequest ReadCompletionWords(IEnumerable<string> words) =>
        CompletionRequest.FromUnquoted(words);

    /// <summary>What to insert, what to list, and the meaning.</summary>
    public override string FormatCandidate(string text, string meaning, CompletionRequest request)
    {
        var isOption = text.StartsWith('-') && ShellWords.IsPlain(text);
        return $"{(isOption ? text : Quoting.Word(text))}\t{text}\t{meaning}";
    }

    private static string SpellKey(KeyStroke stroke)
    {
        var name = stroke.Key switch
        {
            "space" => "Spacebar",
            ['f', _, ..] => (stroke.Shift ? "Shift+" : "") + stroke.Key.ToUpperInvariant(),

            // PSReadLine tells Ctrl-_ and Ctrl-/ apart no more than terminals do, and calls both by this name.
            "/" when stroke.Control => "_",
            [var letter] when stroke.Shift => $"{char.ToUpperInvariant(letter)}",
            _ => stroke.Key,
        };
        return (stroke.Control ? "Ctrl+" : "") + (stroke.Alt ? "Alt+" : "") + name;
    }

    // PowerShell decodes the script with the console's encoding, which need not be UTF-8.
    private static string InAscii(string word)
    {
        var quoted = new StringBuilder("\"");
        foreach (var rune in word.EnumerateRunes())
        {
            quoted.Append(InAscii(rune));
        }

        return quoted.Append('"').ToString();
    }

    private static string InAscii(Rune rune) =>
        rune.IsAscii ? PwshSyntax.Escape((char)rune.Value, isNested: false) : PwshSyntax.ByNumber(rune.Value);
}
