using Snip.Core.Snippets;
using Snip.Core.Yaml;

namespace Snip.Core.Documents;

/// <summary>Changes to a document, spliced into its text. Indexes are those of the document as it was.</summary>
public sealed class CollectionEdit(CollectionDocument document)
{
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
        var wantedSettings = SettingsOf(document).With(topLevel);
        var obstacle = "another snippet would change with it, as through a YAML anchor";
        foreach (var cautious in (bool[])[false, true])
        {
            try
            {
                var result = Splice(cautious);
                var hasWantedItems = YamlNode.SameWhenMerged(new YamlList(result.Nodes), wantedItems);
                if (hasWantedItems && YamlNode.Same(SettingsOf(result), wantedSettings))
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

    // All that stands beside `snippets`.
    private static YamlMap SettingsOf(CollectionDocument collection) =>
        (collection.Root as YamlMap)?.With(CollectionDocument.ListKey, null) ?? new YamlMap([]);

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

    private CollectionDocument Splice(bool cautious)
    {
        var splicer = new CollectionSplicer(document, cautious);
        if (rewritten.Count > 0)
        {
            splicer.Rewrite(rewritten);
        }

        if (replaced.Count > 0)
        {
            splicer.Replace(replaced);
        }

        if (appended.Count > 0)
        {
            splicer.Append(appended);
        }

        var settings = SettingsOf(splicer.Document);
        if (!YamlNode.Same(settings, settings.With(topLevel)))
        {
            splicer.SetTopLevel(topLevel);
        }

        return splicer.Document;
    }
}
