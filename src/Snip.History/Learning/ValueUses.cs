using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>
/// Where each value stands in a history. A word that follows `git switch` elsewhere is a branch, also when it is given
/// to a script that nothing is known of.
/// </summary>
internal sealed class ValueUses(IEnumerable<PastCommand> commands)
{
    private const int MostUses = 10;

    private readonly ILookup<string, (TypedCommand Command, int Index)> byValue = commands
        .SelectMany(command => command.Variables.Select(variable => (command.Typed, Variable: variable)))
        .ToLookup(use => use.Variable.Value, use => (use.Typed, use.Variable.Index));

    public IEnumerable<VaryingPart> Of(string value) =>
        byValue[value].Take(MostUses).Select(use => new VaryingPart(use.Command, use.Index, [value]));
}
