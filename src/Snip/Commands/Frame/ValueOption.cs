using System.CommandLine;

namespace Snip.Commands.Frame;

/// <summary>An option that takes a text. How it is read decides whether it may be given twice.</summary>
internal sealed class ValueOption : Option<string[]>
{
    public ValueOption(string name, string? alias, string value, string description)
        : base(name, alias is null ? [] : [alias]) =>
        (HelpName, Description, Arity, CustomParser) = (
            value,
            description,
            ArgumentArity.OneOrMore,
            CommandLine.Unshield
        );

    public Completes Completes { get; init; }

    /// <summary>A function, so that listing them costs nothing until they are asked for.</summary>
    public Func<IEnumerable<string>>? Choices { get; init; }
}
