using System.CommandLine;

namespace Snip.Commands.Parsing;

/// <summary>An option with no value.</summary>
internal sealed class Flag : Option<bool>
{
    public Flag(string name, string? alias, string description)
        : base(name, alias is null ? [] : [alias])
    {
        Description = description;
        Arity = ArgumentArity.Zero;
    }
}
