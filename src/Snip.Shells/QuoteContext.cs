namespace Snip.Shells;

public enum Enclosure
{
    Bare,
    SingleQuotes,
    DoubleQuotes,
    DollarQuotes,
    HereDocument,
    LiteralHereDocument,
    HereDocumentDelimiter,
    Arithmetic,
    Comment,

    /// <summary>In `${…}` before its operator: a name, an index or an offset.</summary>
    ExpansionName,

    /// <summary>In a quoted `${name:-…}` after the operator.</summary>
    QuotedExpansionWord,

    /// <summary>The same in `${name/…}`, where slashes and `&amp;` are operators.</summary>
    QuotedSubstitution,

    /// <summary>After PowerShell's `--%`, where quotes and escapes mean nothing.</summary>
    Verbatim,
}

/// <summary>What the characters just before a place would make of the next one.</summary>
public enum Pending
{
    Nothing,

    /// <summary>After the shell's escape character, which in PowerShell is the backtick.</summary>
    Backslash,
    Dollar,
    VariableName,

    /// <summary>After `$name:`, `$name[1]` or `$#`, where zsh alone reads on.</summary>
    ParameterSuffix,
}

/// <summary>Where the next character of a command lands, as its shell will see it.</summary>
public readonly record struct QuoteContext(Enclosure Enclosure)
{
    public Pending Pending { get; init; }

    public bool StartsWord { get; init; }

    /// <summary>In the word that names the command, where `a=b` and `if` are syntax.</summary>
    public bool InCommandWord { get; init; }

    /// <summary>Within `{…}`, where commas and dots expand.</summary>
    public bool InBraces { get; init; }

    /// <summary>Within an unquoted `${…}`, where much punctuation is an operator.</summary>
    public bool InExpansion { get; init; }

    /// <summary>In or after nested quoting, which can make history expansion lose track of single quotes.</summary>
    public bool IsNested { get; init; }

    /// <summary>In a here-document begun with `&lt;&lt;-`.</summary>
    public bool StripsTabs { get; init; }

    public bool StartsLine { get; init; }

    /// <summary>In an expression, where a bare word is code and not a string.</summary>
    public bool InExpression { get; init; }

    /// <summary>Where the language wants the name of a type, a function or a member, and takes no string.</summary>
    public bool InName { get; init; }

    /// <summary>The backticks around it, outermost first: true for a pair that stands in double quotes.</summary>
    public IReadOnlyList<bool> Backticks { get; init; } = [];
}
