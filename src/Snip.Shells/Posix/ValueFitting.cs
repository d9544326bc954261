using System.Text;

namespace Snip.Shells.Posix;

/// <summary>Keeps what stands before a quoted value, and any backticks around it, from changing that value.</summary>
/// <param name="hasLetterEscapes">A backslash and a letter outside `$'…'` make an escape such as `\n`.</param>
internal sealed class ValueFitting(bool hasLetterEscapes)
{
    /// <param name="quoted">The value as it is written for its enclosure.</param>
    public string Fit(string value, string quoted, QuoteContext context)
    {
        var fitted = Separate(value, quoted, context);
        foreach (var inDoubleQuotes in context.Backticks.Reverse())
        {
            fitted = ForBackticks(fitted, inDoubleQuotes);
        }

        return fitted;
    }

    // The shell takes one level of backslashes off what is between backticks. `\!` is left as it is, since history
    // expansion reads the line before that.
    private static string ForBackticks(string text, bool inDoubleQuotes)
    {
        var escaped = new StringBuilder(text.Length);
        for (var at = 0; at < text.Length; at++)
        {
            var isBackslash = text[at] == '\\' && !text.AsSpan(at).StartsWith(@"\!");
            if (isBackslash || text[at] == '`' || (text[at] == '"' && inDoubleQuotes))
            {
                escaped.Append('\\');
            }

            escaped.Append(text[at]);
        }

        return escaped.ToString();
    }

    /// <summary>What ends a variable's name before a value, as in `"$a""b"`; empty where nothing is needed.</summary>
    private static string EndOfVariable(char next, QuoteContext context)
    {
        var extendsName =
            context.Pending == Pending.VariableName && (char.IsLetterOrDigit(next) || next is '_' or '[' or ':');
        if (!extendsName && context.Pending != Pending.ParameterSuffix)
        {
            return "";
        }

        return context.Enclosure switch
        {
            Enclosure.DoubleQuotes or Enclosure.QuotedExpansionWord or Enclosure.QuotedSubstitution => "\"\"",
            Enclosure.HereDocument => "$(:)",
            _ => "",
        };
    }

    // At a prompt, a line that starts with ^ edits the previous command, even inside quotes.
    private static string HideLeadingCaret(string quoted, QuoteContext context)
    {
        if (!context.StartsLine || quoted is not ['^', ..])
        {
            return quoted;
        }

        return context.Enclosure switch
        {
            Enclosure.SingleQuotes => "''" + quoted,
            Enclosure.DoubleQuotes => "\"\"" + quoted,
            Enclosure.DollarQuotes => @"\x5e" + quoted[1..],
            _ => quoted,
        };
    }

    // Keeps a `$`, a backslash or a variable just before the value from acting on its first character.
    private string Separate(string value, string quoted, QuoteContext context)
    {
        if (context.Pending == Pending.Dollar)
        {
            // `$<name>` asks for a variable by its name.
            return value.All(ShellScanner.IsVariableCharacter)
                ? value
                : throw new UnsafeValueException(@"only a variable's name can follow $; write \$ for a dollar sign");
        }

        if (context.Pending == Pending.Backslash)
        {
            return AfterBackslash(quoted, context);
        }

        var separator = value.Length > 0 ? EndOfVariable(value[0], context) : "";
        return separator.Length > 0 ? separator + quoted : HideLeadingCaret(quoted, context);
    }

    private string AfterBackslash(string quoted, QuoteContext context)
    {
        var readsEscapes = hasLetterEscapes || context.Enclosure == Enclosure.DollarQuotes;
        if (char.IsLetterOrDigit(quoted[0]) && !readsEscapes)
        {
            return quoted;
        }

        if (context.Backticks.Count > 0)
        {
            throw new UnsafeValueException("a backslash before it inside backticks would undo its quoting");
        }

        return @"\" + quoted;
    }
}
