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

    // Finding it out looks at every folder of pages, so all collections share one answer.
    private readonly Lazy<long?> pagesVersion = new(() => manual.Version);

    public static ManualIndexer FromEnvironment(AppPaths paths) => new(ManPages.FromEnvironment(paths), paths.Cache);

    /// <summary>A public or large collection is left out: it has descriptions, and would take long.</summary>
    public void AddTo(Catalog library)
    {
        var wanted = library.Indexes.Where(index => !index.IsPublic && index.Count < Catalog.LargeCollection);
        foreach (var index in wanted)
        {
            var isFile = index.File.Kind != CollectionKind.Unsaved;
            AddTo(index, isFile ? IndexCache.PathFor(cacheFolder, index.File.Path + "\0manual") : null);
        }
    }

    /// <param name="path">Where the result is cached; null keeps nothing.</param>
    /// <returns>False if the pages would have to be read, and only what is stored was asked for.</returns>
    internal bool AddTo(CollectionIndex index, string? path, bool onlyStored = false)
    {
        if (index.Manual is not null || index.Count == 0 || pagesVersion.Value is not { } version)
        {
            return true;
        }

        // These words come from no single file, so the stamp holds what they depend on: the commands and the pages.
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

        var name = Path.GetFileName(part.Text);
        var summary = new Snippet(name) { Description = part.Page!.Summary };
        var introduction = new Snippet(name) { Description = part.Page.Introduction };
        return [summary, introduction];
    }

    private static bool IsInManual(CommandPart part) =>
        part.Item is not null || part is { Page: not null, Kind: not PartKind.Introducer };

    /// <summary>Null unless it is plain at a glance that the command runs just one program.</summary>
    private static string? OnlyProgram(string command)
    {
        var first = command.Split(' ', 2)[0];
        var isPlainName = first.Length > 0 && first.All(char.IsAsciiLetterLower);
        var mayRunOthers = Introducers.Includes(first) || command.AsSpan().ContainsAny(";|&(`{\n");
        return isPlainName && !mayRunOthers ? first : null;
    }

    private List<CommandPart> PartsInManual(string command)
    {
        // Reading a line takes most of the time, and is of no use if its only program has no page.
        if (OnlyProgram(command) is { } program && manual.Find(program) is null)
        {
            return [];
        }

        return Explainer.OfTemplate(command, manual).FindAll(IsInManual);
    }

    private IndexContent Explain(CollectionIndex index)
    {
        // By the page or the item that the sentences are from, which is quicker to look up than their text.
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
                    rows = [.. Enumerable.Range(sentences.Count, said.Length)];
                    rowsOf.Add(source, rows);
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
