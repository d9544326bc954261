namespace Snip.History.Manuals;

public enum PartKind
{
    Program,

    /// <summary>A program that only starts another, such as `sudo`.</summary>
    Introducer,
    Subcommand,
    Flag,
    Operand,

    /// <summary>The shell's own: an operator, a redirection, a keyword or an assignment.</summary>
    Shell,
}

/// <summary>One part of a command line, with what the manual says of it.</summary>
/// <param name="Text">As it was typed; a flag with its value. `-xz` is two parts, `-x` and `-z`.</param>
public sealed record CommandPart(PartKind Kind, string Text)
{
    /// <summary>"" where the manual lacks the part.</summary>
    public string Sentence => Item?.Sentence ?? Page?.Summary ?? "";

    internal ManualItem? Item { get; init; }

    /// <summary>Of a program, or of a subcommand that has its own.</summary>
    internal ManualPage? Page { get; init; }
}
