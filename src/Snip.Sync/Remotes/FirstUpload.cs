using System.Text.Json;
using Snip.Core.Library;
using Snip.Sync.Merging;

namespace Snip.Sync.Remotes;

/// <summary>What creating a Gist and creating a GitLab snippet have in common.</summary>
public static class FirstUpload
{
    internal const string Title = "snip library";

    /// <summary>An id goes into addresses, so it may hold nothing else.</summary>
    public static bool IsId(string text) =>
        text.Length > 0 && text.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_');

    /// <summary>Neither service creates something with no file in it.</summary>
    internal static IReadOnlyDictionary<string, string?> Of(IReadOnlyDictionary<string, string?> files) =>
        files.Count > 0
            ? files
            : new Dictionary<string, string?> { [LibraryLayout.DefaultFile] = new Ledger().ToString() };

    internal static string? Id(JsonElement created) => created.Text("id") is { } id && IsId(id) ? id : null;
}
