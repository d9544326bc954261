using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Search.Index;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Platform;
using Snip.Shells.Reading;

namespace Snip.History.Manuals;

/// <summary>Gives collections their <see cref="ManualWords"/>, from the cache or from the pages.</summary>
public sealed class ManualIndexer(ManPages manual, string cacheFolder)
{
    private static readonly CollectionFile Sentences = new("manual", "", CollectionKind.Unsaved);

    public static ManualIndexer FromEnvironment(AppPaths paths) => new(ManPages.FromEnvironment(paths), paths.Cache);

    /// <summary>A public or large collection is left out: it has descriptions, and would take long.</summary>
    public void AddTo(Catalog library)
    {
        foreach (
            var index in library.Indexes.Where(index => index is { IsPublic: false, Count: < Catalog.LargeCollection })
        )
        {
            var isFile = index.File.Kind != CollectionKind.Unsaved;
            AddTo(index, isFile ? IndexCache.PathFor(cacheFolder, index.File.Path + "\0manual") : null);
        }
    }

    /// <param name="path">Where the result is cached; null keeps nothing.</param>
    /// <returns>False if the pages would have to be read, and only what is stored was asked for.</returns>
    internal bool AddTo(CollectionIndex index, string? path, bool onlyStored = false)
    {
        if (index.Manual is not null || index.Count == 0 || manual.Version is not { } version)
        {
            return true;
        }

        var stamp = default(FileStamp) with { Inode = index.HashOfIds(), Modified = version };
        byte[] Build()
        {
            var bytes = IndexBuilder.Build(Explain(index), stamp);
            if (path is not null)
            {
                IndexCache.TryStore(path, bytes);
            }

            return bytes;
        }

        var stored = path is null ? null : IndexPages.Map(path, stamp, Build);
        if (stored is null && onlyStored)
        {
            return false;
        }

        index.Manual = new ManualWords(new CollectionIndex(Sentences, stored ?? new IndexPages(Build())));
        return true;
    }

    private static Snippet[] SentencesOf(CommandPart part)
    {
        if (part.Item is { } item)
        {
            return [new Snippet(string.Join(", ", item.Names)) { Description = item.Text }];
        }

        var program = new Snippet(Path.GetFileName(part.Text));
        return
        [
            program with
            {
                Description = part.Page!.Summary,
            },
            program with
            {
                Description = part.Page.Introduction,
            },
        ];
    }

    private static bool IsInManual(CommandPart part) =>
        part.Item is not null || part is { Page: not null, Kind: not PartKind.Introducer };

    private List<CommandPart> PartsInManual(string command)
    {
        // Reading a line takes most of the time. One that runs a single program without a page needs none.
        var first = command.Split(' ', 2)[0];
        var isSingle =
            first.All(char.IsAsciiLetterLower)
            && !Introducers.Includes(first)
            && !command.AsSpan().ContainsAny(";|&(`{\n");
        return isSingle && first.Length > 0 && manual.Find(first) is null
            ? []
            : Explainer.OfTemplate(command, manual).FindAll(IsInManual);
    }

    private IndexContent Explain(CollectionIndex index)
    {
        var rowsOf = new Dictionary<object, int[]>(ReferenceEqualityComparer.Instance);
        var sentences = new List<Snippet>();
        var links = new List<int>();
        List<int> linkStarts = [0];
        for (var row = 0; row < index.Count; row++)
        {
            foreach (var part in PartsInManual(index.Row(row).Command))
            {
                var source = part.Item ?? (object)part.Page!;
                if (!rowsOf.TryGetValue(source, out var rows))
                {
                    var said = SentencesOf(part);
                    rows = rowsOf[source] = [.. Enumerable.Range(sentences.Count, said.Length)];
                    sentences.AddRange(said);
                }

                links.AddRange(rows);
            }

            linkStarts.Add(links.Count);
        }

        return IndexContent.Of(sentences) with
        {
            Links = links,
            LinkStarts = linkStarts,
        };
    }
}
