using System.Text;
using Snip.Core.Documents;
using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Yaml;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Steps.Editing;

/// <summary>
/// Edits snippets and collections in the user's editor. No lock is held while it is open; saving merges in what
/// changed meanwhile.
/// </summary>
internal sealed class SnippetEditor(
    AppPaths paths,
    Config config,
    LibraryWriter writer,
    Bookkeeping bookkeeping,
    UserInterface ui
)
{
    private const string Unchanged = "Nothing was changed.";
    private const string SnippetDraft = "snippet.yaml";
    private const string NewCollection = "snippets:\n  # - command: echo hello <name>\n  #   description: Say hello\n";
    private const int MostFileWarnings = 3;

    private readonly DraftEditor editor = new(paths, ui);

    /// <param name="entries">From one collection.</param>
    /// <param name="layout">The collections that the draft may move them to.</param>
    /// <returns>What to tell the user.</returns>
    public string EditSnippets(IReadOnlyList<Entry> entries, LibraryLayout layout)
    {
        var collection = entries[0].Collection;
        var path = collection.Path;
        var title = entries[0].Snippet.Title;
        var original = Files.Read(path);
        var document = CollectionDocument.Parse(original, path);
        var positions = LibraryWriter.Locate(document, [.. entries.Select(entry => entry.Snippet)]);
        positions.Sort();
        var aliased = AliasedDraft.Of(document, positions);
        var text = aliased?.Text ?? TextOf(document, positions);
        var last = (YamlMap)document.Nodes[positions[^1]];
        var isAsWritten = aliased is not null || document.Item(positions[^1]).Lines is not null;
        var fields = new DraftFields(text, last with { IsFlow = last.IsFlow && isAsWritten }, collection, layout);

        SnippetMove MoveOf(CollectionDocument edited, CollectionFile target)
        {
            var others = document.Snippets.Where((_, index) => !positions.Contains(index));
            var staying = LibraryWriter.Locate(edited, [.. others]).ToHashSet();
            var drafted = edited.Snippets.Where((_, index) => !staying.Contains(index));
            var isForeign = entries.Any(entry => new Authorship(paths, entry).HasForeignParts);
            return new SnippetMove(collection, target, [.. drafted], isForeign);
        }

        string SaveSnippets(TextFile file, string draft, CollectionFile? target)
        {
            var edited = aliased is null
                ? PutBack(document, positions, CollectionDocument.Parse(file.ToBytes(), draft))
                : aliased.PutBack(file, draft, whole => Check(document, whole, []));
            Save(path, original, edited, $"edit '{title}'", target is null ? null : MoveOf(edited, target));
            foreach (var other in aliased?.AlsoChanged(edited) ?? [])
            {
                ui.Warnings.Add($"'{other.Title}' changed too, through an anchor");
            }

            var hasSameCount = edited.Snippets.Count == document.Snippets.Count;
            var saved = $"Saved '{(hasSameCount ? edited.Snippets[positions[0]].Title : title)}'";
            return target is null ? $"{saved}." : $"{saved}, and moved it to {target.Name}.";
        }

        string SaveDraft(byte[] bytes, string draft) =>
            fields.Save(TextFile.Decode(bytes, draft), draft, (file, target) => SaveSnippets(file, draft, target));

        return editor.Edit(SnippetDraft, fields.Draft, line: 1, SaveDraft) ?? Unchanged;
    }

    /// <returns>What to tell the user.</returns>
    public string EditCollection(CollectionFile collection)
    {
        var original = Files.ReadIfThere(collection.Path);
        CollectionDocument? before = null;
        var line = 0;
        try
        {
            before = CollectionDocument.Parse(original, collection.Path);
        }
        catch (FileFaultException broken) when (broken.Kind != FileFaultKind.NewerFormat)
        {
            line = broken.Line;
        }

        string SaveDraft(byte[] bytes, string draft)
        {
            // In a file that could not be read before, nobody can tell which mistakes are new.
            var edited = CollectionDocument.Parse(bytes, draft);
            Check(before ?? edited, edited, []);
            Save(collection.Path, original, edited, $"edit {collection.Name}");
            return $"Saved {collection.Name}.";
        }

        var name = Path.GetFileName(collection.Path).TrimStart('.');
        return editor.Edit(name, original ?? Encoding.UTF8.GetBytes(NewCollection), line, SaveDraft) ?? Unchanged;
    }

    private static string TextOf(CollectionDocument document, List<int> positions)
    {
        var items = positions.Select(position => document.Item(position));
        return string.Concat(items.Select(item => item.Lines ?? new YamlWriter().Item(item.Node, 0) + "\n"));
    }

    /// <summary>The collection with the draft's snippets in place of those at these positions.</summary>
    private CollectionDocument PutBack(CollectionDocument document, List<int> positions, CollectionDocument draft)
    {
        if (draft.Nodes.Count == 0)
        {
            throw new FileFaultException(draft.Path, 1, "the snippet is gone; `snip rm` is the way to remove it");
        }

        if (draft.Root is YamlMap { Pairs.Count: > 1 })
        {
            throw new FileFaultException(draft.Path, 1, "only snippets can be edited here");
        }

        Check(document, draft, [.. document.Snippets.Where((_, index) => !positions.Contains(index))]);
        var edit = document.Edit();
        if (positions is [var only] && document.Item(only).Lines is null && draft.Nodes is [YamlMap wanted])
        {
            // In a list in brackets the editor saw only the data, so comments and aliases must be left in place.
            edit.Rewrite(only, wanted);
        }
        else
        {
            positions.ForEach(position => edit.Remove(position));
            edit.Replace(positions[0], draft.AllItems());
        }

        return edit.Apply();
    }

    private void Check(CollectionDocument before, CollectionDocument edited, IReadOnlyList<Snippet> others)
    {
        var check = new EditCheck(before, edited);
        check.Templates(new CodecSet(config));
        check.Duplicates(others);
        check.StrayCollectionKey();
    }

    private void Save(
        string path,
        byte[]? original,
        CollectionDocument edited,
        string summary,
        SnippetMove? move = null
    )
    {
        var conflicts = writer.SaveEdited(path, original, edited, summary, move);
        ui.Warnings.Add(conflicts.Select(conflict => $"it was changed elsewhere meanwhile: {conflict}"));
        ui.Warnings.Add(CollectionDocument.Parse(edited.File, path).Warnings.Take(MostFileWarnings));
        bookkeeping.AfterChange();
    }
}
