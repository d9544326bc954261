using Snip.Core.Yaml;

namespace Snip.Core.Snippets;

/// <summary>Changes to a document, spliced into its text. Indexes are those of the document as it was.</summary>
public sealed class CollectionEdit(CollectionDocument document)
{
    private const string ListKey = CollectionDocument.ListKey;

    private readonly Dictionary<int, IReadOnlyList<NewItem>> replaced = [];
    private readonly Dictionary<int, YamlMap> rewritten = [];
    private readonly List<NewItem> appended = [];
    private readonly List<(string Key, YamlNode? Value)> topLevel = [];

    public CollectionEdit Add(Snippet snippet) => Add(new NewItem(SnippetYaml.ToNode(snippet)));

    public CollectionEdit Add(NewItem item)
    {
        appended.Add(item);
        return this;
    }

    public CollectionEdit Remove(int index) => Replace(index, []);

    /// <summary>Puts other items in a snippet's place. Comments inside it go with it; those above it stay.</summary>
    public CollectionEdit Replace(int index, IReadOnlyList<NewItem> items)
    {
        rewritten.Remove(index);
        replaced[index] = items;
        return this;
    }

    /// <summary>Sets one key of a snippet, or removes it by null, and leaves the rest of its text alone.</summary>
    public CollectionEdit Set(int index, string key, YamlNode? value)
    {
        rewritten[index] = (rewritten.GetValueOrDefault(index) ?? (YamlMap)document.Nodes[index]).With(key, value);
        return this;
    }

    /// <summary>Makes a snippet hold this data, and leaves the text of what is the same alone.</summary>
    public CollectionEdit Rewrite(int index, YamlMap wanted)
    {
        rewritten[index] = wanted;
        return this;
    }

    /// <summary>
    /// Sets a key beside `snippets`, such as `params`. A bare list gets its `snippets:` line for that.
    /// </summary>
    public CollectionEdit SetTopLevel(string key, YamlNode? value)
    {
        topLevel.Add((key, value));
        return this;
    }

    /// <summary>
    /// The changed document. It is read back from its bytes, and holds exactly what was meant or is refused.
    /// </summary>
    public CollectionDocument Apply()
    {
        var wantedItems = WantedItems();
        var wantedRest = WithTopLevel(Rest(document));
        var obstacle = "another snippet would change with it, as through a YAML anchor";
        foreach (var cautious in (bool[])[false, true])
        {
            try
            {
                var result = Splice(cautious);
                if (
                    YamlNode.SameWhenMerged(new YamlList(result.Nodes), wantedItems)
                    && YamlNode.Same(Rest(result), wantedRest)
                )
                {
                    return result;
                }
            }
            catch (FileFaultException fault)
            {
                // A missing anchor means that the change removed one, which the first obstacle explains better.
                if (fault.Kind != FileFaultKind.MissingAnchor)
                {
                    obstacle = fault.Reason;
                }
            }
            catch (System.Text.EncoderFallbackException)
            {
                obstacle = "its encoding lacks a character";
            }
        }

        throw new SnipException(
            $"cannot change {document.Path} safely ({obstacle}); "
                + "it is unchanged, so make this change in the file by hand"
        );
    }

    private static YamlMap Rest(CollectionDocument of) => (of.Root as YamlMap)?.With(ListKey, null) ?? new YamlMap([]);

    private static YamlSplicer SplicerFor(CollectionDocument current, bool cautious)
    {
        var layout = new YamlLayout(current.File.Text);
        var step = current is { Root: YamlMap { IsFlow: false } root, List: { IsFlow: false, IsAlias: false } list }
            ? layout.Place(list, 0).Column - layout.Column(root.Pairs[0].Key.Start)
            : 2;
        var json =
            current.Root is { IsFlow: true }
            && (current.Root as YamlMap ?? current.Nodes.OfType<YamlMap>().FirstOrDefault())
                is { Pairs: [{ Key.IsPlain: false }, ..] };
        var writer = new YamlWriter(
            Math.Clamp(step, 2, 8),
            current.File.Encoding.IsSingleByte,
            BlockText: !cautious,
            json
        );
        return new YamlSplicer(current.File.Text, current.File.NewLine, writer, cautious);
    }

    private static CollectionDocument Reread(CollectionDocument current, string text)
    {
        var bytes = (current.File with { Text = text }).ToBytes();
        if (bytes.Length > Limits.FileBytes)
        {
            throw new SnipException(Limits.FileTooLong(current.Path));
        }

        return CollectionDocument.Parse(bytes, current.Path);
    }

    // An empty list is replaced by a new block list, unless that would lose a comment between its brackets.
    private static bool HasListToExtend(CollectionDocument current)
    {
        if (current.Nodes.Count > 0 || current.Root is YamlList)
        {
            return true;
        }

        return current.List is { } empty && current.File.Text.AsSpan(empty.Start..empty.End).Contains('#');
    }

    // Gives the file a `snippets` key, around its bare list if it has one.
    private static CollectionDocument WithListKey(CollectionDocument current, bool cautious)
    {
        var text = current.File.Text;
        var layout = new YamlLayout(text);
        var splicer = SplicerFor(current, cautious);
        switch (current.Root)
        {
            case YamlMap map when map[ListKey] is not null:
                return current;
            case YamlMap map:
                splicer.Rewrite(
                    map,
                    map.With(ListKey, map.IsFlow ? new YamlList([]) : new YamlScalar("", IsPlain: true))
                );
                break;
            case YamlList { IsFlow: true } list:
                splicer.Insert(list.Start, $"{{{ListKey}: ");
                splicer.Insert(list.End, "}");
                break;
            case YamlList list:
                splicer.Insert(layout.Place(list, 0).LeadStart, $"{ListKey}:\n");
                break;
            case { } nothing:
                splicer.Insert(nothing.Start, $"{ListKey}: ");
                break;
            default:
                var documentEnd = text.IndexOf("\n...", StringComparison.Ordinal);
                splicer.Insert(documentEnd >= 0 ? documentEnd + 1 : text.Length, $"{ListKey}:\n");
                break;
        }

        return Reread(current, splicer.Result());
    }

    private YamlList WantedItems()
    {
        var wanted = new List<YamlNode>();
        foreach (var (index, node) in document.Nodes.Index())
        {
            if (replaced.TryGetValue(index, out var items))
            {
                wanted.AddRange(items.Select(item => item.Node));
            }
            else
            {
                wanted.Add(rewritten.GetValueOrDefault(index) ?? node);
            }
        }

        wanted.AddRange(appended.Select(item => item.Node));
        return new YamlList(wanted);
    }

    private YamlMap WithTopLevel(YamlMap map) => map.With(topLevel);

    // Each step reads the last one's text, so that their splices cannot collide.
    private CollectionDocument Splice(bool cautious)
    {
        var current = document;
        void Step(Action<YamlSplicer> change)
        {
            var splicer = SplicerFor(current, cautious);
            change(splicer);
            current = Reread(current, splicer.Result());
        }

        if (rewritten.Count > 0)
        {
            Step(splicer =>
                rewritten.ToList().ForEach(change => splicer.Rewrite((YamlMap)current.Nodes[change.Key], change.Value))
            );
        }

        if (replaced.Count > 0)
        {
            Step(splicer => splicer.Rewrite(current.List!, replaced, []));
        }

        if (appended.Count > 0 && HasListToExtend(current))
        {
            Step(splicer => splicer.Rewrite(current.List!, new Dictionary<int, IReadOnlyList<NewItem>>(), appended));
        }
        else if (appended.Count > 0)
        {
            current = WithListKey(current, cautious);
            var root = (YamlMap)current.Root!;
            Step(splicer => splicer.StartList(root, root.Pairs.First(pair => pair.Is(ListKey)), appended));
        }

        if (!YamlNode.Same(Rest(current), WithTopLevel(Rest(current))))
        {
            current = WithListKey(current, cautious);
            Step(splicer => splicer.Rewrite((YamlMap)current.Root!, WithTopLevel((YamlMap)current.Root!)));
        }

        return current;
    }
}
