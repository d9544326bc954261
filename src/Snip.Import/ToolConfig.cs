using Snip.Core.Yaml;

namespace Snip.Import;

/// <summary>Another tool's YAML config. A broken one counts as none, since it must not stop the import.</summary>
internal static class ToolConfig
{
    /// <param name="read">Takes what is wanted from its keys.</param>
    public static T? Read<T>(string? path, Func<YamlFields, T?> read)
        where T : class
    {
        try
        {
            var root = File.Exists(path) ? YamlReader.Read(new SourceFile(path, "/").Text(), path) : null;
            return root is YamlMap map ? read(new YamlFields(map, path!)) : null;
        }
        catch (SnipException)
        {
            return null;
        }
    }
}
