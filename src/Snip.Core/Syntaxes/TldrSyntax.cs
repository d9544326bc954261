using System.Text.RegularExpressions;
using Snip.Core.Templates;

namespace Snip.Core.Syntaxes;

/// <summary>tldr: a hint like `{{path/to/file}}` becomes a name, and a sample like `{{22}}` a default.</summary>
internal static partial class TldrSyntax
{
    public static Translation Translate(string command)
    {
        var builder = new TranslationBuilder();
        var lookalikes = new Lookalikes(command);
        var parts = new List<Part>();
        var done = 0;
        while (true)
        {
            var open = command.IndexOf("{{", done, StringComparison.Ordinal);
            if (open < 0 || FindClose(command, open + 2) is not { } close)
            {
                break;
            }

            var inside = Unescape(command[(open + 2)..close]);
            parts.Add(new TextPart(Unescape(command[done..open])));
            parts.Add(
                inside.Length == 0 || lookalikes.IsForeignTemplate(inside)
                    ? new TextPart($"{{{{{inside}}}}}")
                    : ToPart(inside, OptionBefore(parts), builder)
            );
            done = close + 2;
        }

        return builder.Build([.. parts, new TextPart(Unescape(command[done..]))]);
    }

    private static string Unescape(string text) =>
        text.Replace(@"\{\{", "{{", StringComparison.Ordinal).Replace(@"\}\}", "}}", StringComparison.Ordinal);

    // In `{{stash@{0}}}` the last two braces close, and the one before them belongs to the text.
    private static int? FindClose(string command, int start)
    {
        var close = command.IndexOf("}}", start, StringComparison.Ordinal);
        if (close < 0)
        {
            return null;
        }

        var inside = command.AsSpan(start..close);
        var extraBraces = Math.Max(0, inside.Count('{') - inside.Count('}'));
        if (inside.EndsWith('\\'))
        {
            extraBraces++;
        }

        while (extraBraces > 0 && command.AsSpan(close).StartsWith("}}}"))
        {
            close++;
            extraBraces--;
        }

        return close;
    }

    // `--port {{2222}}` says what the sample is. The option may be a part of its own, from `{{[-p|--port]}}`.
    private static string? OptionBefore(List<Part> parts)
    {
        var texts = parts.TakeLast(2).Select(part => part is TextPart text ? text.Text : "<placeholder>");
        var option = LongOption().Match(string.Concat(texts));
        return option.Success ? option.Groups[1].Value : null;
    }

    private static Part ToPart(string inside, string? option, TranslationBuilder builder)
    {
        var isBracketed = inside is ['[', .., ']'];
        var sides = (isBracketed ? inside[1..^1] : inside).Split('|');
        if (isBracketed && sides is [_, var longOption])
        {
            return new TextPart(longOption);
        }

        var choices = sides.Where(side => side != "...").ToList();
        if (sides.Length > 1 && choices.Count > 0 && choices.TrueForAll(CanBeChoice))
        {
            return builder.Named(inside, choices, preferred: option ?? "choice");
        }

        if (Several().Match(inside) is { Success: true } several)
        {
            return builder.Named(inside, preferred: NameForHint(several.Groups[1].Value)) with { Repeatable = true };
        }

        if (Hint().Match(inside) is { Success: true } hint)
        {
            return builder.Named(inside, preferred: NameForHint(hint.Groups[1].Value));
        }

        return builder.Named(inside, [inside], preferred: option ?? NameForSample(inside));
    }

    // The bar in `a | b` is a pipe, and the one in `a.tar[.gz|.xz]` is part of a hint.
    private static bool CanBeChoice(string text) =>
        text.Length > 0 && text.Trim() == text && text.AsSpan().Count('[') == text.AsSpan().Count(']');

    private static string NameForSample(string sample)
    {
        if (sample.All(char.IsAsciiDigit))
        {
            return "number";
        }

        if (sample.Contains("://", StringComparison.Ordinal))
        {
            return "url";
        }

        if (sample is ['/' or '~' or '.', ..])
        {
            return "path";
        }

        return Wordy().IsMatch(sample) ? sample : "value";
    }

    private static string NameForHint(string hint)
    {
        const string Prefix = "path/to/";
        var at = hint.LastIndexOf(Prefix, StringComparison.Ordinal);
        return at < 0 ? hint : hint[(at + Prefix.Length)..];
    }

    [GeneratedRegex(@"\A([\w/.-]+?)_?1?(?:\.\w+)? \S.* \.\.\.\z")]
    private static partial Regex Several();

    [GeneratedRegex(@"\A(\p{L}[\w-]*|(\w*/)*path/to/[\w./-]+)(\[[\w.|]+\])?\z")]
    private static partial Regex Hint();

    [GeneratedRegex(@"\A\p{L}[\w .-]{0,24}\z")]
    private static partial Regex Wordy();

    [GeneratedRegex(@"--(\p{L}[\w-]+)[ =]['""]?\z", RegexOptions.RightToLeft)]
    private static partial Regex LongOption();
}
