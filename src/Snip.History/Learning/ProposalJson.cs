using System.Text.Json;
using Snip.Core.Json;
using Snip.Core.Templates;

namespace Snip.History.Learning;

/// <summary>The JSON of `learn --json`. Keys may be added, never changed or removed.</summary>
public static class ProposalJson
{
    public static IEnumerable<string> Array(IEnumerable<Proposal> proposals) => JsonText.Array(proposals, WriteKeys);

    private static void WriteKeys(Utf8JsonWriter json, Proposal proposal)
    {
        json.WriteString("command", proposal.Command);
        json.WriteString("description", proposal.Description);
        json.WriteNumber("uses", proposal.Uses);
        json.WriteStartArray("placeholders");
        foreach (var name in Template.ParseOrText(proposal.Command).Names)
        {
            json.WriteStringValue(name);
        }

        json.WriteEndArray();
    }
}
