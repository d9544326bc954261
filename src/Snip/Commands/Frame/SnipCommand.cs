using System.CommandLine;

namespace Snip.Commands.Frame;

/// <summary>What a command's words, or an option's value, are completed from.</summary>
internal enum Completes
{
    Nothing,
    Snippets,
    Files,
    Tags,
    Collections,
    Commands,
}

/// <summary>One command. Help, the manual's reference, the man page and Tab completion are all made from what it says here.</summary>
internal abstract class SnipCommand
{
    /// <summary>What follows the name, less the options.</summary>
    public virtual string Arguments => "";

    public virtual string Details => "";

    public virtual IReadOnlyList<Option> Options => [];

    public virtual IReadOnlyList<(string Command, string Effect)> Examples => [];

    public virtual int MostWords => 0;

    /// <summary>Whether a word such as `-xzf` is text, as in a query or a value, and not a mistyped option.</summary>
    public virtual bool TakesDashedWords => false;

    public virtual Completes Completes => Completes.Nothing;

    public virtual IReadOnlyList<string> WordChoices => [];

    /// <summary>The exit code.</summary>
    public abstract int Run(Invocation call);
}
