namespace Snip.History.Proposals;

public enum WordKind
{
    /// <summary>Also one that starts another, such as `sudo`, and a keyword such as `for`.</summary>
    Program,

    /// <summary>`commit` in `git commit`.</summary>
    Subcommand,
    Flag,

    /// <summary>`NAME=value` before the program.</summary>
    Assignment,
    Argument,

    /// <summary>A pipe, a redirection, a bracket or what ends a command.</summary>
    Operator,
}

/// <summary>One word of a command line.</summary>
/// <param name="Text">As it was typed, with its quotes.</param>
/// <param name="Value">What the program receives. Null where the shell expands something in it, as in `*.c`.</param>
public sealed record CommandWord(int Start, string Text, string? Value)
{
    public WordKind Kind { get; init; }

    /// <summary>The index of the program that this word belongs to; null before there is one.</summary>
    public int? Program { get; init; }

    public int End => Start + Text.Length;

    internal bool IsRedirection => Kind == WordKind.Operator && Text.AsSpan().ContainsAny('<', '>') && !IsPipe;

    /// <summary>Also Nushell's `e>|`, which pipes the errors.</summary>
    internal bool IsPipe => Kind == WordKind.Operator && Text is "|" or "|&" or [>= 'a' and <= 'z', .., '>', '|'];

    /// <summary>A redirection whose target is the next word, unlike `2>&amp;1`.</summary>
    internal bool TakesTarget => IsRedirection && !char.IsAsciiDigit(Text[^1]);

    /// <summary>An operator after which another command starts.</summary>
    internal bool EndsCommand => Kind == WordKind.Operator && !IsRedirection;
}
