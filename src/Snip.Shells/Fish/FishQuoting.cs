using System.Text;
using Snip.Shells.Posix;

namespace Snip.Shells.Fish;

/// <summary>fish joins quoted parts as sh does, but has escapes outside quotes and no history expansion.</summary>
internal sealed class FishQuoting() : PosixQuoting(hasDollarQuotes: false, hasLetterEscapes: true)
{
    // A fish user's second shell may be fish or sh. They disagree on \ and ` inside quotes, so those stand apart.
    public override string ForSecondShell(string text, QuoteKind kind)
    {
        var word = new StringBuilder();
        var start = 0;
        for (var at = text.IndexOfAny(['\\', '`']); at >= 0; at = text.IndexOfAny(['\\', '`'], start))
        {
            if (at > start)
            {
                word.Append(base.ForSecondShell(text[start..at], kind));
            }

            word.Append(text[at] == '`' ? "'`'" : @"\\");
            start = at + 1;
        }

        if (start < text.Length || text.Length == 0)
        {
            word.Append(base.ForSecondShell(text[start..], kind));
        }

        return word.ToString();
    }

    protected override QuoteMarks SingleMarks(bool escapesBang) => new('\'', @"\'", EscapeControl);

    protected override QuoteMarks DoubleMarks() => new('"', "\\\"$", EscapeControl);

    // `%self` expands to the shell's process id.
    protected override bool ExpandsAtStart(char first, QuoteContext context) => first == '%' && context.StartsWord;

    private static string? EscapeControl(char character) =>
        QuoteMarks.IsControl(character) ? QuoteMarks.Escape(character) : null;
}
