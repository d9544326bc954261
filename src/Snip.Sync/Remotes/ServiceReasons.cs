using System.Text;
using System.Text.Json;

namespace Snip.Sync.Remotes;

/// <summary>What a service says in the body of a refusal.</summary>
internal static class ServiceReasons
{
    private const int LongestPlainText = 4000;
    private static readonly string[] ReasonKeys = ["message", "error", "error_description", "errors"];

    /// <summary>Empty where it says nothing that is worth showing, as in a web page.</summary>
    public static string Of(byte[] content)
    {
        try
        {
            using var answer = JsonDocument.Parse(content);
            var root = answer.RootElement;
            var reasons = ReasonKeys.Select(key => root.Child(key)).OfType<JsonElement>().DefaultIfEmpty(root);
            return string.Join(": ", reasons.Select(Describe).Where(reason => reason.Length > 0));
        }
        catch (Exception plain) when (plain is JsonException or InvalidOperationException)
        {
            var text = Encoding.UTF8.GetString(content.AsSpan(0, Math.Min(content.Length, LongestPlainText))).Trim();
            return text.StartsWith('<') ? "" : text;
        }
    }

    // GitHub lists objects such as {"field": "files", "code": "missing"}; GitLab maps each field to its faults.
    private static string Describe(JsonElement reason) =>
        reason.ValueKind switch
        {
            JsonValueKind.Array => string.Join("; ", reason.EnumerateArray().Select(Describe)),
            JsonValueKind.Object => string.Join(
                ", ",
                reason
                    .EnumerateObject()
                    .Where(part => part.Name != "documentation_url")
                    .Select(part =>
                        part.Name == "message" ? Describe(part.Value) : $"{part.Name} {Describe(part.Value)}"
                    )
            ),
            _ => reason.ToString(),
        };
}
