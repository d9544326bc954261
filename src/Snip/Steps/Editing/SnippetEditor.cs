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
    /// <returns>What to tell the user.</returns>
    public string EditSnippets(IReadOnlyList<Entry> entries)
    {
        var path = entries[0].Collection.Path;
        var title = entries[0].Snippet.Title;
        var original = Files.Read(path);
        var document = CollectionDocument.Parse(original, path);
        var positions = LibraryWriter.Locate(document, [.. entries.Select(entry => entry.Snippet)]);
        var aliased = AliasedDraft.Of(document, positions);
        var text = aliased?.Text ?? TextOf(document, positions);

        string SaveDraft(byte[] bytes, string draft)
        {
            var edited = aliased is null
                ? PutBack(document, positions, CollectionDocument.Parse(bytes, draft))
                : aliased.PutBack(TextFile.Decode(bytes, draft), draft, whole => Check(document, whole, []));
            Save(path, original, edited, $"edit '{title}'");
            foreach (var other in aliased?.AlsoChanged(edited) ?? [])
            {
                ui.Warnings.Add($"'{other.Title}' changed too, through an anchor");
            }

            var hasSameCount = edited.Snippets.Count == document.Snippets.Count;
            return $"Saved '{(hasSameCount ? edited.Snippets[positions[0]].Title : title)}'.";
        }

        return editor.Edit(SnippetDraft, Encoding.UTF8.GetBytes(text), line: 1, SaveDraft) ?? Unchanged;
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
    }

    private void Save(string path, byte[]? original, CollectionDocument edited, string summary)
    {
        var conflicts = writer.SaveEdited(path, original, edited, summary);
        ui.Warnings.Add(conflicts.Select(conflict => $"it was changed elsewhere meanwhile: {conflict}"));
        ui.Warnings.Add(CollectionDocument.Parse(edited.File, path).Warnings.Take(MostFileWarnings));
        bookkeeping.AfterChange();
    }
}
