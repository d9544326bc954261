using System.Text.Json;

namespace Snip.Sync.Remotes;

/// <summary>Reads a server's answer, which may have any shape.</summary>
internal static class JsonReading
{
    public static JsonElement? Child(this JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object
        && element.TryGetProperty(name, out var child)
        && child.ValueKind != JsonValueKind.Null
            ? child
            : null;

    public static string? Text(this JsonElement element, string name)
    {
        try
        {
            return element.Child(name)?.ToString();
        }
        catch (InvalidOperationException broken)
        {
            throw new SnipException($"the answer's {name} is not valid text; try again later", broken);
        }
    }

    public static bool IsTrue(this JsonElement element, string name) =>
        element.Child(name)?.ValueKind == JsonValueKind.True;
}
