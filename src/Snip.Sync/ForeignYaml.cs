using System.Text;
using Snip.Core.Yaml;

namespace Snip.Sync;

/// <summary>
/// Tells a repository's other YAML, such as a site's settings, from a collection. A collection that is merely broken
/// does not count, so that it is reported.
/// </summary>
internal static class ForeignYaml
{
    public static bool Is(byte[] bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        try
        {
            return YamlReader.Read(text + "\n", "") switch
            {
                YamlMap map => map["snippets"] is null
                    && !map.Pairs.All(pair => pair.Is("params") || pair.Is("version")),
                YamlList list => list.Items.Count > 0 && list.Items.All(item => (item as YamlMap)?["command"] is null),
                _ => false,
            };
        }
        catch (FileFaultException)
        {
            return text.Contains("\n---", StringComparison.Ordinal)
                && !text.Contains("snippets:", StringComparison.OrdinalIgnoreCase);
        }
    }
}
