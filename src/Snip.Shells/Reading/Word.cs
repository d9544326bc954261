namespace Snip.Shells.Reading;

/// <summary>One word, operator or comment of a line. Its offsets are in the whole text that was read.</summary>
/// <param name="Text">As it was typed.</param>
/// <param name="Value">With its quoting undone. What the shell would expand stays as it was typed.</param>
public sealed record Word(int Start, string Text, string Value)
{
    public int End => Start + Text.Length;

    public WordKind Kind { get; internal set; }

    public Expands Expands { get; internal init; }

    /// <summary>False where the text ends inside one of its quotes or brackets.</summary>
    public bool IsClosed { get; internal init; } = true;

    /// <summary>The variables and substitutions in it, as they were typed.</summary>
    public IReadOnlyList<string> Expansions { get; internal init; } = [];

    /// <summary>What is inside its substitutions, blocks, lists and tables.</summary>
    public IReadOnlyList<ShellLine> Inner { get; internal init; } = [];

    /// <summary>Known to stand for its <see cref="Value"/> and to run nothing. Any doubt makes it false.</summary>
    public bool IsPlain => Expands == Expands.Nothing && IsClosed;

    /// <summary>A redirection or what belongs to one, none of which the program gets as an argument.</summary>
    public bool Redirects =>
        Kind is WordKind.Redirection or WordKind.Target or WordKind.HereString or WordKind.HereDocument;

    /// <summary>A redirection whose target is the next word, unlike `2>&amp;1`.</summary>
    public bool TakesTarget => Kind == WordKind.Redirection && Text is not [.., '&', _];

    /// <summary>Also `|&amp;`, and Nushell's `e>|`.</summary>
    public bool IsPipe => Kind == WordKind.Operator && Text is not "||" and ([.., '|'] or "|&");
}

/// <summary>What a shell may do to a word before a program gets it.</summary>
[Flags]
public enum Expands
{
    Nothing = 0,

    /// <summary>A `~` for a home folder.</summary>
    Home = 1,

    /// <summary>A glob or braces.</summary>
    Pattern = 2,

    /// <summary>A variable by its bare name, such as `$HOME`.</summary>
    Variable = 4,

    /// <summary>All else, which may run something: substitutions, `${a[b]}`, blocks, bash's `!`.</summary>
    Code = 8,
}
