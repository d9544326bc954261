using Snip.Platform.Text;

namespace Snip.Core.Yaml;

/// <summary>
/// A new item for a list: its data, and where it comes from a block list, its own lines at column 0, comments and all.
/// </summary>
public readonly record struct NewItem(YamlNode Node, string? Lines = null)
{
    /// <param name="withHeading">Include the comment lines directly above it.</param>
    public static NewItem From(string text, YamlList list, int index, bool withHeading)
    {
        if (list.IsFlow || list.IsAlias || HasAlias(list.Items[index]))
        {
            return new NewItem(list.Items[index]);
        }

        var place = new YamlLayout(text).Place(list, index);
        return new NewItem(list.Items[index], LinesOf(text, place, withHeading ? place.LeadStart : place.Start));
    }

    /// <summary>An item's lines from an offset on, moved to column 0.</summary>
    internal static string LinesOf(string text, ItemPlace place, int start) =>
        string.Concat(
            TextFile
                .Utf8Text(text[start..place.End])
                .Lines()
                .Select(line =>
                    line[Math.Min(place.Column, line.Length - line.AsSpan().TrimStart(' ').Length)..] + "\n"
                )
        );

    internal static bool HasAlias(YamlNode node) =>
        node.IsAlias
        || (node is YamlList list && list.Items.Any(HasAlias))
        || (node is YamlMap map && map.Pairs.Any(pair => pair.Key.IsAlias || HasAlias(pair.Value)));
}
