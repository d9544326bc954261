using Snip.Shells;

namespace Snip.Core.Templates.Codecs;

public enum Spelled
{
    /// <summary>Text, to be quoted for its place.</summary>
    AsText,

    /// <summary>One shell word already: `squote` or `dquote` made it.</summary>
    AsWord,

    /// <summary>Goes in as it is: the author wrote it, or quoting is off.</summary>
    AsWritten,
}

public readonly record struct Value(string Text, Spelled Spelled = Spelled.AsText);

public enum CodecArgument
{
    None,
    Text,
    Number,
}

public readonly record struct CodecInput(
    IReadOnlyList<Value> Values,
    string Argument,
    bool Repeatable,
    ShellDialect Shell
)
{
    /// <summary>Quotes that the codec adds are read by a second shell, such as that of `ssh` or `sh -c`.</summary>
    public bool ForSecondShell { get; init; }
}

/// <param name="Example">A placeholder that uses it.</param>
/// <param name="Sample">Values to show it on, separated by `;`.</param>
public sealed record Codec(
    string Name,
    string Summary,
    string Example,
    string Sample,
    Func<CodecInput, IReadOnlyList<Value>> Apply
)
{
    public CodecArgument Argument { get; init; }

    /// <summary>One of the user's own, which runs a command.</summary>
    public bool RunsCommand { get; init; }
}
