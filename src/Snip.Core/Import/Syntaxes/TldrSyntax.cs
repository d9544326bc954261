using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Import.Syntaxes;

/// <summary>tldr: between `{{` and `}}` stands a hint, which becomes a name, or a sample, which becomes a default.</summary>
internal static partial class TldrSyntax
{
    public static Translation Translate(string command)
    {
        var (builder, parts, done) = (new TranslationBuilder(), new List<Part>(), 0);
        var lookalikes = new Lookalikes(command);
        while (
            command.IndexOf("{{", done, StringComparison.Ordinal) is >= 0 and var open
            && Close(command, open + 2) is >= 0 and var close
        )
        {
            var inside = Unescape(command[(open + 2)..close]);
            parts.Add(new TextPart(Unescape(command[done..open])));
            parts.Add(
                inside.Length == 0 || lookalikes.IsForeignTemplate(inside)
                    ? new TextPart($"{{{{{inside}}}}}")
                    : Meaning(inside, OptionBefore(parts), builder)
            );
            done = close + 2;
        }

        return builder.Build([.. parts, new TextPart(Unescape(command[done..]))]);
    }

    private static string Unescape(string text) =>
        text.Replace(@"\{\{", "{{", StringComparison.Ordinal).Replace(@"\}\}", "}}", StringComparison.Ordinal);

    // The outer braces delimit, as in `{{stash@{0}}}`.
    private static int Close(string command, int start)
    {
        var close = command.IndexOf("}}", start, StringComparison.Ordinal);
        var unclosed =
            close < 0 ? 0 : command.AsSpan(start..close).Count('{') - command.AsSpan(start..close).Count('}');
        close += close > 0 && command[close - 1] == '\\' && command.AsSpan(close).StartsWith("}}}") ? 1 : 0;
        while (unclosed-- > 0 && command.AsSpan(close).StartsWith("}}}"))
        {
            close++;
        }

        return close;
    }

    // `--port {{2222}}` says what the sample is.
    private static string? OptionBefore(List<Part> parts) =>
        LongOption().Match(string.Concat(parts.TakeLast(2).Select(part => (part as TextPart)?.Text ?? "\0")))
            is { Success: true } option
            ? option.Groups[1].Value
            : null;

    private static Part Meaning(string inside, string? option, TranslationBuilder builder)
    {
        var sides = (inside is ['[', .., ']'] ? inside[1..^1] : inside).Split('|');
        if (inside is ['[', .., ']'] && sides is [_, var longOption])
        {
            return new TextPart(longOption);
        }

        if (
            sides.Length > 1
            && sides.All(side =>
                side.Length > 0 && side.Trim() == side && side.Count('['.Equals) == side.Count(']'.Equals)
            )
            && sides.Any(side => side != "...")
        )
        {
            return builder.Named(inside, [.. sides.Where(side => side != "...")], preferred: option ?? "choice");
        }

        if (Several().Match(inside) is { Success: true } several)
        {
            return builder.Named(inside, preferred: NameFor(several.Groups[1].Value)) with { Repeatable = true };
        }

        var kind =
            inside.All(char.IsAsciiDigit) ? "number"
            : inside.Contains("://", StringComparison.Ordinal) ? "url"
            : inside is ['/' or '~' or '.', ..] ? "path"
            : null;
        return Hint().Match(inside) is { Success: true } hint
            ? builder.Named(inside, preferred: NameFor(hint.Groups[1].Value))
            : builder.Named(
                inside,
                [inside],
                preferred: option ?? kind ?? (Wordy().IsMatch(inside) ? inside : "value")
            );
    }

    private static string NameFor(string hint) =>
        hint.LastIndexOf("path/to/", StringComparison.Ordinal) is >= 0 and var at
            ? hint[(at + "path/to/".Length)..]
            : hint;

    [GeneratedRegex(@"\A([\w/.-]+?)_?1?(?:\.\w+)? \S.* \.\.\.\z")]
    private static partial Regex Several();

    [GeneratedRegex(@"\A(\p{L}[\w-]*|(\w*/)*path/to/[\w./-]+)(\[[\w.|]+\])?\z")]
    private static partial Regex Hint();

    [GeneratedRegex(@"\A\p{L}[\w .-]{0,24}\z")]
    private static partial Regex Wordy();

    [GeneratedRegex(@"--(\p{L}[\w-]+)[ =]['""]?\z", RegexOptions.RightToLeft)]
    private static partial Regex LongOption();
}
