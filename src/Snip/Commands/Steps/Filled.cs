using Snip.Core.Filling;

namespace Snip.Commands.Steps;

/// <summary>A snippet with all its values.</summary>
internal sealed record Filled(Filler Filler, Assignments Values)
{
    public IEnumerable<string> Commands => Filler.Fill(Values);

    public string Text => string.Join('\n', Commands);

    public bool HoldsSecret =>
        Filler.Fields.Any(secret => secret.Secret && Values[secret.Name].Any(text => text.Length > 0));
}
