using System.Numerics;
using System.Text;
using Snip.Platform.Text;
using Snip.Shells;

namespace Snip.Core.Templates.Codecs;

public static class BuiltInCodecs
{
    public static IReadOnlyList<Codec> All { get; } =
    [
        With("add", CodecArgument.Text, "add a number, or append text", "1", "41", Add),
        Each("addslashes", "escape backslashes and quotes", "it's", text => ShellWords.Backslashed(text, "\\'\"")),
        Each("b64", "Base64", "hi", text => Convert.ToBase64String(Encoding.UTF8.GetBytes(text))),
        Each("basename", "the last part of a path", "/etc/hosts", text => text[(text.LastIndexOf('/') + 1)..]),
        Each("capfirst", "first letter in upper case", "ada", Casing.CapitalizeFirst),
        With("center", CodecArgument.Number, "pad on both sides", "6", "ab", Center),
        With("date", CodecArgument.Text, "Unix time as local strftime", "'%Y'", "1797759000", Strftime.FromUnixTime),
        Word("dquote", "one word in double quotes", "$5", QuoteKind.DoubleQuotes),
        Reduce("first", "the first value", input => input.Values[0]),
        new("join", "all values as one", "<x...|join:','>", "a;b", Join) { Argument = CodecArgument.Text },
        With(
            "joinwords",
            CodecArgument.Text,
            "join words, keeping their case",
            "'-'",
            "My new_Val",
            (text, separator) => string.Join(separator, WordsOf(text.Replace('-', ' ').Replace('_', ' ')))
        ),
        Each("kebab", "words joined by -", "Fix myParser", text => Casing.JoinWords(text, '-')),
        Reduce("last", "the last value", input => input.Values[^1]),
        Reduce("length", "count values, or characters", input => new Value(
            $"{(input.Repeatable ? input.Values.Count : input.Values[0].Text.EnumerateRunes().Count())}"
        )),
        With("ljust", CodecArgument.Number, "pad on the right", "4", "ab", (text, width) =>
            text + Padding(text, width)
        ),
        Each("lower", "lower case", "ABC", text => text.ToLowerInvariant()),
        Hash("md5", "MD5", Checksums.Md5),
        new("raw", "no quoting", "<x|raw>", "-l *.log", input =>
            [.. input.Values.Select(value => value with { Spelled = Spelled.AsWritten })]
        ),
        With("rjust", CodecArgument.Number, "pad on the left", "4", "ab", (text, width) => Padding(text, width) + text),
        Each("safename", "_ for all but letters, digits", "a b/c", text =>
            string.Concat(
                text.EnumerateRunes().Select(rune => Rune.IsLetter(rune) || Rune.IsNumber(rune) ? $"{rune}" : "_")
            )
        ),
        Hash("sha1", "SHA-1", Checksums.Sha1),
        Hash("sha256", "SHA-256", Checksums.Sha256),
        Hash("sha512", "SHA-512", Checksums.Sha512),
        Each("snake", "words joined by _", "Fix myParser", text => Casing.JoinWords(text, '_')),
        Word("squote", "one word in single quotes", "hi", QuoteKind.SingleQuotes),
        Each("title", "Title Case", "ada's 1st try", Casing.Title),
        With("truncatechars", CodecArgument.Number, "the first characters", "3", "abcdef", (text, count) =>
            string.Concat(text.EnumerateRunes().Take(int.Parse(count)))
        ),
        With("truncatewords", CodecArgument.Number, "the first words", "2", "a b c", (text, count) =>
            string.Join(' ', WordsOf(text).Take(int.Parse(count)))
        ),
        Each("upper", "upper case", "abc", text => text.ToUpperInvariant()),
        Each("url", "percent-encode, keeping /", "a b/c", text =>
            Uri.EscapeDataString(text).Replace("%2F", "/", StringComparison.Ordinal)
        ),
        Each("urlpart", "percent-encode everything", "a b/c", Uri.EscapeDataString),
        Each("urlplus", "percent-encode, + for space", "a b/c", text =>
            Uri.EscapeDataString(text).Replace("%20", "+", StringComparison.Ordinal)
        ),
        Each("wordcount", "count words", "a b c", text => $"{WordsOf(text).Length}"),
    ];

    // A word that `squote` made is plain text again once another codec has changed it.
    private static List<Value> Transform(CodecInput input, Func<string, string> change, Spelled? spelled = null)
    {
        var length = 0L;
        var results = new List<Value>();
        foreach (var value in input.Values)
        {
            var text = change(value.Text);
            length += text.Length;
            Limits.CheckFilledLength(length);
            var kept = value.Spelled == Spelled.AsWritten ? Spelled.AsWritten : Spelled.AsText;
            results.Add(new Value(text, spelled ?? kept));
        }

        return results;
    }

    private static Codec Each(string name, string summary, string sample, Func<string, string> change) =>
        new(name, summary, $"<x|{name}>", sample, input => Transform(input, change));

    private static Codec With(
        string name,
        CodecArgument kind,
        string summary,
        string argument,
        string sample,
        Func<string, string, string> change
    ) =>
        new(name, summary, $"<x|{name}:{argument}>", sample, input =>
            Transform(input, text => change(text, input.Argument))
        )
        {
            Argument = kind,
        };

    private static Codec Word(string name, string summary, string sample, QuoteKind quote) =>
        new(name, summary, $"<x|{name}>", sample, input =>
            Transform(input, text => QuoteWord(text, input, quote), Spelled.AsWord)
        );

    private static string QuoteWord(string text, CodecInput input, QuoteKind quote)
    {
        var quoting = input.Shell.Quoting;
        return input.ForSecondShell ? quoting.ForSecondShell(text, quote) : quoting.Quoted(text, quote);
    }

    private static Codec Reduce(string name, string summary, Func<CodecInput, Value> reduce) =>
        new(name, summary, $"<x...|{name}>", "a;b", input => [reduce(input)]);

    private static Codec Hash(string name, string algorithm, Func<byte[], string> hash) =>
        Each(name, $"{algorithm} in hex", "hi", text => hash(Encoding.UTF8.GetBytes(text)));

    private static IReadOnlyList<Value> Join(CodecInput input)
    {
        Limits.CheckFilledLength((long)input.Argument.Length * input.Values.Count);
        return
        [
            new Value(
                string.Join(input.Argument, input.Values.Select(value => value.Text)),
                JoinedSpelling(input.Values)
            ),
        ];
    }

    // The joined value is quoted if any of its parts would have been.
    private static Spelled JoinedSpelling(IReadOnlyList<Value> values)
    {
        if (values.Any(value => value.Spelled == Spelled.AsText))
        {
            return Spelled.AsText;
        }

        return values.Any(value => value.Spelled == Spelled.AsWord) ? Spelled.AsWord : Spelled.AsWritten;
    }

    private static string Add(string text, string more) =>
        BigInteger.TryParse(text, out var left) && BigInteger.TryParse(more, out var right)
            ? (left + right).ToString()
            : text + more;

    private static string Padding(string text, string width) =>
        new(' ', Math.Max(0, int.Parse(width) - text.EnumerateRunes().Count()));

    // The odd space goes where Python's str.center puts it, as snippet-cli's templates expect.
    private static string Center(string text, string width)
    {
        var padding = Padding(text, width);
        return padding.Insert((padding.Length / 2) + (padding.Length & int.Parse(width) & 1), text);
    }

    private static string[] WordsOf(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
