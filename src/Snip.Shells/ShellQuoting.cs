namespace Snip.Shells;

public enum QuoteKind
{
    SingleQuotes,
    DoubleQuotes,
}

/// <summary>Writes texts so that one shell reads them back exactly.</summary>
public abstract class ShellQuoting
{
    /// <summary>One word, in quotes only if it needs them.</summary>
    public abstract string Word(string text);

    public abstract string SingleQuoted(string text);

    public abstract string DoubleQuoted(string text);

    public string Quoted(string text, QuoteKind kind) =>
        kind == QuoteKind.SingleQuotes ? SingleQuoted(text) : DoubleQuoted(text);

    /// <summary>One quoted word for a second shell that this one's user starts, as with `ssh` or `sh -c`.</summary>
    public virtual string ForSecondShell(string text, QuoteKind kind) => Dialects.Sh.Quoting.Quoted(text, kind);

    /// <summary>A value for its place in a command. Throws if no quoting makes it safe there.</summary>
    /// <param name="beforeRedirection">A redirection follows, which would take a number for a file descriptor.</param>
    public string Value(string value, QuoteContext context, bool beforeRedirection = false)
    {
        if (value.Contains('\0'))
        {
            throw new UnsafeValueException("no shell can pass on a NUL character");
        }

        return value.Length == 0 ? "" : QuoteValue(value, context, beforeRedirection);
    }

    /// <summary>Puts a word that is quoted already into an unquoted place.</summary>
    public abstract string QuotedWord(string word, QuoteContext context);

    /// <summary>
    /// For a shell whose commands expand wildcards even in quotes: the value that a writer is to quote.
    /// </summary>
    internal virtual string WithoutWildcards(string value, CommandWriter writer) => value;

    /// <summary>As <see cref="Value"/>, for a value that is not empty and has no NUL.</summary>
    protected abstract string QuoteValue(string value, QuoteContext context, bool beforeRedirection);
}
