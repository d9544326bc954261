using Snip.Core.Filling;

namespace Snip.Steps.Recalling;

/// <summary>A snippet with all its values.</summary>
internal sealed record FilledSnippet(Filler Filler, Assignments Values, CommandPermissions Permissions)
{
    public IEnumerable<string> Commands => Filler.Fill(Values);

    public string Text => string.Join('\n', Commands);

    public bool HoldsSecret => Filler.MaskedNames(Values).Count > 0;

    /// <summary>A mask covers text that someone else wrote, which goes into the command unquoted.</summary>
    public bool HidesForeignText => Filler.MaskedNames(Values).Any(IsForeign);

    public string Masked => string.Join('\n', Filler.FillMasked(Values, Filler.MaskedNames(Values)));

    /// <summary>The command with only the user's own secrets masked, so that no mask hides others' code.</summary>
    public string ForReview =>
        string.Join(
            '\n',
            Filler.FillMasked(Values, Filler.MaskedNames(Values).Where(name => !IsForeign(name)).ToHashSet())
        );

    private bool IsForeign(string name) => Values[name].All(text => Permissions.IsForeign(name, text));
}
