using System.Text;

namespace Snip.Core.Templates.Quoting;

/// <summary>A value that no spelling makes safe in its place.</summary>
public sealed class UnsafeValueException(string reason) : UsageException(reason);

/// <summary>Spells a value for its place, so that the command receives exactly that text.</summary>
public static class Quoter
{
    private static readonly string[] Keywords =
    [
        "if",
        "then",
        "else",
        "elif",
        "fi",
        "do",
        "done",
        "case",
        "esac",
        "for",
        "while",
        "until",
        "select",
        "function",
        "coproc",
        "in",
        "foreach",
        "end",
        "repeat",
    ];

    /// <param name="beforeRedirection">A `&lt;` or `&gt;` follows directly, which would take a number for a file descriptor.</param>
    public static string Quote(string value, Place place, ShellKind shell, bool beforeRedirection = false)
    {
        if (value.Length == 0)
        {
            return "";
        }

        if (value.Contains('\0'))
        {
            throw new UnsafeValueException("no shell can pass on a NUL character");
        }

        if (
            place.StripsTabs
            && ((place.StartsLine && value[0] == '\t') || value.Contains("\n\t", StringComparison.Ordinal))
        )
        {
            throw new UnsafeValueException("a <<- here-document drops the tabs at the start of a line");
        }

        place =
            place.Pending == Pending.ZshParameter && shell != ShellKind.Zsh
                ? place with
                {
                    Pending = Pending.Nothing,
                }
                : place;
        return Fit(value, Spell(value, place, shell, beforeRedirection), place, shell);
    }

    /// <summary>Puts a word that is quoted already into an unquoted place.</summary>
    public static string PlaceWord(string word, Place place, ShellKind shell) => Fit(word, word, place, shell);

    private static string Fit(string value, string spelled, Place place, ShellKind shell) =>
        place.Backticks.Reverse().Aggregate(Separate(value, spelled, place, shell), ForBackticks);

    private static string Spell(string value, Place place, ShellKind shell, bool beforeRedirection) =>
        place.Enclosure switch
        {
            Enclosure.Bare => Bare(value, place, shell, beforeRedirection),
            Enclosure.SingleQuotes => Words.Inside(value, '\'', shell, bangOutside: place.IsNested),
            Enclosure.DoubleQuotes => Words.Inside(value, '"', shell, bangOutside: true),
            Enclosure.DollarQuotes => Words.InsideDollarQuotes(value),
            Enclosure.HereDocument => Words.Backslashed(value, "\\$`"),
            Enclosure.LiteralHereDocument => value,
            Enclosure.Comment when value.AsSpan().ContainsAny('\n', '\r') => throw new UnsafeValueException(
                "a line break would end the comment that it is in"
            ),

            // At zsh's prompt `#` starts no comment unless an option says so.
            Enclosure.Comment => shell == ShellKind.Zsh ? Words.Quote(value, shell) : value,
            Enclosure.Arithmetic when IsArithmetic(value) => value,
            Enclosure.Arithmetic => throw new UnsafeValueException(
                "only numbers, names and + - * / % can go inside $((…))"
            ),
            Enclosure.QuotedExpansionWord or Enclosure.QuotedSubstitution => InQuotedExpansion(value, place, shell),
            Enclosure.ExpansionName when IsName(value, "") => value,
            Enclosure.ExpansionName => throw new UnsafeValueException(
                "only a name or a number can go there inside ${…}"
            ),
            _ => IsName(value, "")
                ? value
                : throw new UnsafeValueException("only letters and digits can name a here-document's end line"),
        };

    private static string InQuotedExpansion(string value, Place place, ShellKind shell)
    {
        var substitutes = place.Enclosure == Enclosure.QuotedSubstitution;
        var disputed = substitutes ? "!\"}(/&\\'" : "!\"}(";
        return IsName(value, substitutes ? "." : "./") ? value
            : value.Any(character => char.IsControl(character) || disputed.Contains(character))
                ? throw new UnsafeValueException("shells disagree on how to quote that inside \"${…}\"")
            : Words.DoubleQuoted(value, shell);
    }

    private static string Bare(string value, Place place, ShellKind shell, bool beforeRedirection)
    {
        if (place.StartsWord && value.StartsWith("~/", StringComparison.Ordinal))
        {
            return "~/"
                + (
                    Words.IsPlain(value[2..]) && !place.InBraces
                        ? value[2..]
                        : Words.SingleQuoted(value[2..], shell, place.IsNested)
                );
        }

        var needsQuotes =
            !Words.IsPlain(value)
            || (value[0] == '=' && shell == ShellKind.Zsh)
            || (value[0] == '%' && shell == ShellKind.Fish && place.StartsWord)
            || (place.InBraces && (value.Contains(',') || value.Contains("..", StringComparison.Ordinal)))
            || (place.InExpansion && !IsName(value, "."))
            || (place.InCommandWord && (value.Contains('=') || Keywords.Contains(value)))
            || (beforeRedirection && value.All(char.IsAsciiDigit))
            || place.Pending is Pending.VariableName or Pending.ZshParameter;
        return needsQuotes ? Words.SingleQuoted(value, shell, place.IsNested) : value;
    }

    // Keeps the author's last characters from taking the value's first as their own.
    private static string Separate(string value, string spelled, Place place, ShellKind shell) =>
        (place.Pending, place.Enclosure) switch
        {
            // `$<name>` asks for a variable by its name.
            (Pending.Dollar, _) => IsName(value, "")
                ? value
                : throw new UnsafeValueException(@"only a variable's name can follow $; write \$ for a dollar sign"),
            (Pending.Backslash, _)
                when char.IsLetterOrDigit(spelled[0])
                    && shell != ShellKind.Fish
                    && place.Enclosure != Enclosure.DollarQuotes => spelled,
            (Pending.Backslash, _) when place.Backticks.Count > 0 => throw new UnsafeValueException(
                "a backslash before it inside backticks would undo its quoting"
            ),
            (Pending.Backslash, _) => @"\" + spelled,
            (
                Pending.VariableName
                    or Pending.ZshParameter,
                Enclosure.DoubleQuotes
                    or Enclosure.QuotedExpansionWord
                    or Enclosure.QuotedSubstitution
            ) when Extends(place.Pending, value[0]) => "\"\"" + spelled,
            (Pending.VariableName or Pending.ZshParameter, Enclosure.HereDocument)
                when Extends(place.Pending, value[0]) => "$(:)" + spelled,

            // At a prompt, a line that starts with ^ edits the previous command, even inside quotes.
            (_, Enclosure.SingleQuotes or Enclosure.DoubleQuotes) when place.StartsLine && spelled[0] == '^' => (
                place.Enclosure == Enclosure.SingleQuotes ? "''" : "\"\""
            ) + spelled,
            (_, Enclosure.DollarQuotes) when place.StartsLine && spelled[0] == '^' => @"\x5e" + spelled[1..],
            _ => spelled,
        };

    // The shell takes a level of backslashes off first. One before `!` is left single, since history expansion reads the raw line.
    private static string ForBackticks(string text, bool inDoubleQuotes)
    {
        var escaped = new StringBuilder(text.Length);
        for (var at = 0; at < text.Length; at++)
        {
            var special =
                text[at] == '`'
                || (text[at] == '"' && inDoubleQuotes)
                || (text[at] == '\\' && !text.AsSpan(at).StartsWith(@"\!"));
            escaped.Append('\\', special ? 1 : 0).Append(text[at]);
        }

        return escaped.ToString();
    }

    private static bool Extends(Pending parameter, char character) =>
        parameter == Pending.ZshParameter || char.IsLetterOrDigit(character) || character is '_' or '[' or ':';

    private static bool IsName(string value, string others) =>
        value.All(character => char.IsLetterOrDigit(character) || character == '_' || others.Contains(character));

    private static bool IsArithmetic(string value)
    {
        var depth = 0;
        foreach (var bracket in value.Where(character => character is '(' or ')'))
        {
            if ((depth += bracket == '(' ? 1 : -1) < 0)
            {
                return false;
            }
        }

        return depth == 0 && IsName(value, " .+-*/%()");
    }
}
