using Snip.Platform;

namespace Snip.Core.Settings;

/// <summary>The config that explains every setting. The keys that the reader knows come from it too.</summary>
public static class ConfigTemplate
{
    public static string Text => EmbeddedFiles.Text(typeof(ConfigTemplate).Assembly, "config.yaml");

    /// <summary>From the lines such as `# height: 18`.</summary>
    public static IReadOnlyList<string> Keys { get; } = [.. Text.Split('\n').Select(KeyIn).OfType<string>()];

    private static string? KeyIn(string line) => line.Split(' ') is ["#", [.. var key, ':'], ..] ? key : null;
}
