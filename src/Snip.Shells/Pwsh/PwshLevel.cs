namespace Snip.Shells.Pwsh;

internal enum PwshMode
{
    /// <summary>Before a command, where a value names the program if it follows a pipe or has arguments.</summary>
    Command,

    /// <summary>After `=`, `(` or `return`, where a bare word would run but a value is meant as a string.</summary>
    Operand,
    Arguments,
    Expression,

    /// <summary>An argument such as `$file.Name` or `$list[0]`.</summary>
    ExpressionArgument,
}

/// <summary>What the scanner knows of the whole line, or of the inside of one pair of brackets.</summary>
internal sealed class PwshLevel
{
    public PwshMode Mode { get; set; }

    public Enclosure Enclosure { get; set; }

    public PwshWord? Word { get; set; }

    /// <summary>The mode that each of its statements starts in.</summary>
    public PwshMode FirstMode { get; init; }

    /// <summary>Within a `$(…)` that is part of a string or a word.</summary>
    public bool IsNested { get; init; }

    /// <summary>The command takes `a,b` as a list of two. A program takes it as one word.</summary>
    public bool TakesLists { get; set; }

    public bool FollowsPipe { get; set; }

    /// <summary>Between the brackets of an index, a type or an attribute.</summary>
    public bool InSquareBrackets { get; init; }

    /// <summary>In a type's brackets, or right after `function` and its like.</summary>
    public bool ExpectsName { get; set; }

    public bool FollowsComma { get; set; }

    public bool IsInExpression => Mode is PwshMode.Expression or PwshMode.ExpressionArgument;
}
