using System.CommandLine;

namespace Snip.Commands.Frame;

internal sealed class Flag : Option<bool>
{
    public Flag(string name, string? alias, string description)
        : base(name, alias is null ? [] : [alias]) => (Description, Arity) = (description, ArgumentArity.Zero);
}
