using Snip.Core.Yaml;

namespace Snip.Core.Documents;

/// <summary>
/// Splices changes into a document's text, one kind at a time. The text is parsed again after each, so that their
/// splices cannot collide.
/// </summary>
/// <param name="cautious">Writes in a plainer form, for where the usual one did not read back as it was meant.</param>
internal sealed class CollectionSplicer(CollectionDocument original, bool cautious)
{
    private const string ListKey = CollectionDocument.ListKey;
    private const int UsualIndent = 2;
    private const int WidestIndent = 8;

    /// <summary>The document with the changes so far.</summary>
    public CollectionDocument Document { get; private set; } = original;

    /// <summary>Makes the snippets at these indexes hold this data.</summary>
    public void Rewrite(Dictionary<int, YamlMap> snippets) =>
        Splice(splicer =>
        {
            foreach (var (index, wanted) in snippets)
            {
                splicer.Rewrite((YamlMap)Document.Nodes[index], wanted);
            }
        });

    public void Replace(Dictionary<int, IReadOnlyList<NewItem>> snippets) =>
        Splice(splicer => splicer.Rewrite(Document.List!, snippets, []));

    public void Append(List<NewItem> items)
    {
        if (HasListToExtend())
        {
            Splice(splicer => splicer.Rewrite(Document.List!, new Dictionary<int, IReadOnlyList<NewItem>>(), items));
            return;
        }

        var root = RootWithListKey();
        Splice(splicer => splicer.StartList(root, root.Pairs.First(pair => pair.Is(ListKey)), items));
    }

    /// <summary>Sets keys beside `snippets`, or removes them by null.</summary>
    public void SetTopLevel(List<(string Key, YamlNode? Value)> changes)
    {
        var root = RootWithListKey();
        Splice(splicer => splicer.Rewrite(root, root.With(changes)));
    }

    // An empty list is replaced by a new block list, unless that would lose a comment between its brackets.
    private bool HasListToExtend()
    {
        if (Document.Nodes.Count > 0 || Document.Root is YamlList)
        {
            return true;
        }

        return Document.List is { } empty && Document.File.Text.AsSpan(empty.Start..empty.End).Contains('#');
    }

    private YamlMap RootWithListKey()
    {
        if ((Document.Root as YamlMap)?[ListKey] is null)
        {
            Splice(AddListKey);
        }

        return (YamlMap)Document.Root!;
    }

    // Gives the file a `snippets` key, around its bare list if it has one.
    private void AddListKey(YamlSplicer splicer)
    {
        var text = Document.File.Text;
        switch (Document.Root)
        {
            case YamlMap map:
                YamlNode empty = map.IsFlow ? new YamlList([]) : new YamlScalar("", IsPlain: true);
                splicer.Rewrite(map, map.With(ListKey, empty));
                break;
            case YamlList { IsFlow: true } list:
                splicer.Insert(list.Start, $"{{{ListKey}: ");
                splicer.Insert(list.End, "}");
                break;
            case YamlList list:
                splicer.Insert(new YamlLayout(text).Place(list, 0).LeadStart, $"{ListKey}:\n");
                break;
            case { } nothing:
                splicer.Insert(nothing.Start, $"{ListKey}: ");
                break;
            default:
                var documentEnd = text.IndexOf("\n...", StringComparison.Ordinal);
                splicer.Insert(documentEnd >= 0 ? documentEnd + 1 : text.Length, $"{ListKey}:\n");
                break;
        }
    }

    private void Splice(Action<YamlSplicer> change)
    {
        var file = Document.File;
        var writer = new YamlWriter(Indent(), file.Encoding.IsSingleByte, BlockText: !cautious, IsJson());
        var splicer = new YamlSplicer(file.Text, file.NewLine, writer, cautious);
        change(splicer);

        var bytes = (file with { Text = splicer.Result() }).ToBytes();
        Limits.CheckFileLength(Document.Path, bytes.Length);
        Document = CollectionDocument.Parse(bytes, Document.Path);
    }

    // New text is indented as the list is below its key.
    private int Indent()
    {
        if (Document is not { Root: YamlMap { IsFlow: false } root, List: { IsFlow: false, IsAlias: false } list })
        {
            return UsualIndent;
        }

        var layout = new YamlLayout(Document.File.Text);
        var indent = layout.Place(list, 0).Column - layout.Column(root.Pairs[0].Key.Start);
        return Math.Clamp(indent, UsualIndent, WidestIndent);
    }

    // JSON is YAML in brackets whose keys have quotes.
    private bool IsJson()
    {
        var firstMap = Document.Root as YamlMap ?? Document.Nodes.OfType<YamlMap>().FirstOrDefault();
        return Document.Root is { IsFlow: true } && firstMap is { Pairs: [{ Key.IsPlain: false }, ..] };
    }
}
