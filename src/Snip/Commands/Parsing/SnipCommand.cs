using System.CommandLine;

namespace Snip.Commands.Parsing;

/// <summary>A command line for the help, and what it does.</summary>
internal sealed record Example(string Command, string Effect);

/// <summary>
/// One command. The parser's subcommand, the help, the reference, the man page and Tab completion are all made from
/// what it says here.
/// </summary>
internal abstract class SnipCommand
{
    public virtual Argument? Argument => null;

    public virtual IReadOnlyList<Option> Options => [];

    public virtual string Details => "";

    public virtual IReadOnlyList<Example> Examples => [];

    /// <summary>Whether a word such as `-xzf` is text, as in a query or a value, and not a mistyped option.</summary>
    public virtual bool TakesDashedText => false;

    public virtual Completes Completes => Completes.Nothing;

    /// <summary>Only a command reads <paramref name="parsed"/>. It hands its steps the values that they need.</summary>
    /// <returns>The exit code.</returns>
    public abstract int Run(ParseResult parsed, Workspace workspace, UserInterface ui);
}
