namespace Snip.Shells.Reading;

public enum WordKind
{
    /// <summary>Also a flag, an item of a list, and a part of an expression.</summary>
    Argument,
    Program,

    /// <summary>A program such as `sudo`, which starts the next. Its own flags follow it as arguments.</summary>
    Introducer,

    /// <summary>Such as `if` and `done`, and PowerShell's `&amp;` before a program.</summary>
    Keyword,

    /// <summary>`NAME=value` before the program.</summary>
    Assignment,

    /// <summary>
    /// A name with its sign, whose value is the next word: `$a =`, `'K' =` in a PowerShell table, `K:` in a Nushell
    /// record. The word's value is the name alone.
    /// </summary>
    Key,

    /// <summary>A comma between items, in PowerShell and Nushell.</summary>
    Comma,

    /// <summary>Such as `>`, `&lt;&lt;` and `2>&amp;1`.</summary>
    Redirection,

    /// <summary>The file after a redirection, or the word that will end a here-document.</summary>
    Target,

    /// <summary>The word after `&lt;&lt;&lt;`.</summary>
    HereString,

    /// <summary>A here-document's lines. Its text has the end line too, and its value does not.</summary>
    HereDocument,
    Comment,

    /// <summary>What ends a command: a pipe, `;`, `&amp;`, `&amp;&amp;`, a line end, a subshell's bracket.</summary>
    Operator,
}
