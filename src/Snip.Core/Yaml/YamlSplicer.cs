using System.Text;

namespace Snip.Core.Yaml;

/// <summary>
/// Collects changes to a YAML text that touch only what differs. The caller reads the result back to check it.
/// </summary>
/// <param name="cautious">
/// For a second try, which may look worse but is safer: items are written anew instead of copied, and no blank line
/// is left where it would become part of a `|+` block above it.
/// </param>
internal sealed class YamlSplicer(string text, string newLine, YamlWriter writer, bool cautious)
{
    private const int UsualGap = 2;
    private const int WidestGap = 8;

    private readonly YamlLayout layout = new(text);
    private readonly List<(int Start, int End, string Text)> splices = [];

    public static string Indent(string lines, int columns) =>
        string.Join('\n', lines.Split('\n').Select(line => line.Length == 0 ? line : new string(' ', columns) + line));

    public void Insert(int offset, string inserted) => Replace(offset, offset, inserted);

    public void RemoveComment(int start)
    {
        var ownLine = layout.StartsLine(start);
        Replace(
            text.AsSpan(0, start).TrimEnd(" \t").Length,
            ownLine ? layout.NextLine(start) : layout.LineEnd(start),
            ""
        );
    }

    public string Result()
    {
        var result = new StringBuilder(text.Length + splices.Sum(splice => splice.Text.Length));
        var done = 0;
        foreach (var (start, end, replacement) in splices.OrderBy(splice => splice.Start).ThenBy(splice => splice.End))
        {
            result
                .Append(text, done, Math.Max(0, start - done))
                .Append(replacement.Replace("\n", newLine, StringComparison.Ordinal));
            done = Math.Max(done, end);
        }

        return result.Append(text, done, text.Length - done).ToString();
    }

    /// <summary>Makes a map hold what the wanted one does. A value that is the very same node is left alone.</summary>
    public void Rewrite(YamlMap map, YamlMap wanted)
    {
        var gone = map.Pairs.Select(pair => wanted.Exactly(pair.Key.Value) is null).ToList();
        var added = wanted.Pairs.Where(pair => map.Exactly(pair.Key.Value) is null).ToList();
        if (map.IsAlias || (map.IsFlow && text[map.End - 1] != '}'))
        {
            Replace(map.Start, map.End, writer.Flow(wanted));
            return;
        }

        foreach (var pair in map.Pairs)
        {
            if (
                wanted.Exactly(pair.Key.Value) is { } value
                && !ReferenceEquals(value, pair.Value)
                && !YamlNode.Same(value, pair.Value)
            )
            {
                ReplaceValue(map, pair, value);
            }
        }

        if (map.IsFlow)
        {
            EditFlow(
                map,
                [.. map.Pairs.Select(pair => (pair.Key.Start, pair.Value.End))],
                gone,
                [.. added.Select(writer.FlowPair)]
            );
            return;
        }

        var column = layout.Column(map.Pairs[0].Key.Start);
        Insert(
            layout.NextLine(map.End),
            string.Concat(added.Select(pair => $"{new string(' ', column)}{writer.Pair(pair, column)}\n"))
        );
        for (var index = 0; index < gone.Count; index++)
        {
            if (gone[index])
            {
                RemovePair(map, index, pullUpNext: index + 1 < gone.Count && !gone[index + 1]);
            }
        }
    }

    /// <summary>Replaces items by none, one or several others, and appends more.</summary>
    public void Rewrite(
        YamlList list,
        IReadOnlyDictionary<int, IReadOnlyList<NewItem>> replaced,
        IReadOnlyList<NewItem> appended
    )
    {
        if (list.IsFlow)
        {
            RewriteFlowList(list, replaced, appended);
        }
        else
        {
            RewriteBlockList(list, replaced, appended);
        }
    }

    private void RewriteFlowList(
        YamlList list,
        IReadOnlyDictionary<int, IReadOnlyList<NewItem>> replaced,
        IReadOnlyList<NewItem> appended
    )
    {
        foreach (var (index, items) in replaced.Where(item => item.Value.Count > 0))
        {
            Replace(
                list.Items[index].Start,
                list.Items[index].End,
                string.Join(", ", items.Select(item => writer.Flow(item.Node)))
            );
        }

        var gone = list
            .Items.Select((_, index) => replaced.TryGetValue(index, out var items) && items.Count == 0)
            .ToList();
        EditFlow(
            list,
            [.. list.Items.Select(item => (item.Start, item.End))],
            gone,
            [.. appended.Select(item => writer.Flow(item.Node))]
        );
    }

    private void RewriteBlockList(
        YamlList list,
        IReadOnlyDictionary<int, IReadOnlyList<NewItem>> replaced,
        IReadOnlyList<NewItem> appended
    )
    {
        var last = layout.Place(list, list.Items.Count - 1);
        // New items copy the last one's distance from dash to text.
        var textFollowsDash = list.Items[^1].Start < layout.LineEnd(last.Dash);
        var gap = textFollowsDash ? Math.Clamp(list.Items[^1].Start - last.Dash, UsualGap, WidestGap) : UsualGap;
        var spacer = !cautious && list.Items.Count > 1 && layout.FollowsBlankLine(last.LeadStart) ? "\n" : "";
        foreach (var (index, items) in replaced)
        {
            var place = layout.Place(list, index);
            var removesInnerItem = items.Count == 0 && index < list.Items.Count - 1;
            var dropsBlankLines =
                cautious || (removesInnerItem && (index == 0 || layout.FollowsBlankLine(place.Start)));
            Replace(
                place.Start,
                dropsBlankLines ? layout.SkipBlankLines(place.End) : place.End,
                string.Concat(items.Select(item => Lines(item, place.Column, gap)))
            );
        }

        Insert(last.End, string.Concat(appended.Select(item => spacer + Lines(item, last.Column, gap))));
    }

    /// <summary>Turns a key's empty value into a list of these items.</summary>
    public void StartList(YamlMap map, YamlPair pair, IReadOnlyList<NewItem> items)
    {
        if (map.IsFlow)
        {
            ReplaceValue(map, pair, new YamlList([.. items.Select(item => item.Node)]));
            return;
        }

        Replace(AfterColon(pair), pair.Value.End, "");
        Insert(
            layout.NextLine(pair.Value.End),
            string.Concat(items.Select(item => Lines(item, layout.Column(pair.Key.Start) + writer.Step, UsualGap)))
        );
    }

    private string Lines(NewItem item, int column, int gap) =>
        item.Lines is { } lines && !cautious
            ? Indent(lines, column)
            : $"{new string(' ', column)}{writer.Item(item.Node, column, gap)}\n";

    private void Replace(int start, int end, string replacement) =>
        splices.Add((start, Math.Max(start, end), replacement));

    private int AfterColon(YamlPair pair) => layout.SkipTrivia(pair.Key.End) + 1;

    private void ReplaceValue(YamlMap map, YamlPair pair, YamlNode value)
    {
        if (pair.Value is YamlMap { IsAlias: false } inner && value is YamlMap { Pairs.Count: > 0 } wanted)
        {
            Rewrite(inner, wanted);
        }
        else if (map.IsFlow)
        {
            Replace(AfterColon(pair), pair.Value.End, " " + writer.Flow(value));
        }
        else
        {
            // A comment after the old value moves to the key's line, where a block cannot swallow it.
            var lineEnd = layout.LineEnd(pair.Value.End);
            var comment = text[pair.Value.End..lineEnd].TrimEnd();
            var written = writer.Value(value, layout.Column(pair.Key.Start));
            var firstLineEnd = written.Contains('\n') ? written.IndexOf('\n') : written.Length;
            Replace(AfterColon(pair), lineEnd, written.Insert(firstLineEnd, comment));
        }
    }

    private void RemovePair(YamlMap map, int index, bool pullUpNext)
    {
        var (key, value) = map.Pairs[index];
        if (layout.StartsLine(key.Start))
        {
            Replace(layout.LineStart(key.Start), layout.NextLine(value.End), "");
            return;
        }

        // The key shares its line with the item's dash.
        var next = pullUpNext ? map.Pairs[index + 1].Key.Start : value.End;
        Replace(key.Start, text.AsSpan(value.End, next - value.End).IsWhiteSpace() ? next : value.End, "");
    }

    private void EditFlow(YamlNode parent, List<(int Start, int End)> children, List<bool> gone, List<string> added)
    {
        int? CommaAfter(int child)
        {
            var next = layout.SkipTrivia(children[child].End);
            return text[next] == ',' ? next : null;
        }

        for (var child = 0; child < children.Count; child++)
        {
            if (gone[child])
            {
                var (start, end) = children[child];
                var from = text.AsSpan(0, start).TrimEnd(" \t").Length;
                var ownLine =
                    layout.StartsLine(start) && text.AsSpan(end, layout.LineEnd(end) - end).Trim(" \t,").IsEmpty;
                Replace(ownLine || !layout.StartsLine(start) ? from : start, ownLine ? layout.NextLine(end) : end, "");
                if (CommaAfter(child) is { } comma)
                {
                    Replace(comma, comma + 1, "");
                }
            }
        }

        var lastKept = gone.LastIndexOf(false);
        var lastStart = children.Count > 0 ? children[^1].Start : parent.Start;
        var separator =
            children.Count > 0 && layout.StartsLine(lastStart)
                ? ",\n" + new string(' ', layout.Column(lastStart))
                : ", ";
        if (lastKept < 0)
        {
            Insert(layout.SkipProperties(parent.Start) + 1, string.Join(separator, added));
            return;
        }

        Insert(children[lastKept].End, string.Concat(added.Select(child => separator + child)));
        if (lastKept < children.Count - 1 && CommaAfter(lastKept) is { } dangling)
        {
            Replace(dangling, dangling + 1, "");
        }
    }
}
