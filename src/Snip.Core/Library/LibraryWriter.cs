using Snip.Core.Documents;
using Snip.Core.Merging;
using Snip.Core.Search.Index;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Core.Library;

/// <summary>The changes that a user makes: each is one locked, atomic step that can be undone.</summary>
public sealed class LibraryWriter(AppPaths paths)
{
    public static SnipException BlankCommand() => new("the command is blank; there is nothing to save");

    public static void CheckStorable(Snippet snippet)
    {
        if (string.IsNullOrWhiteSpace(snippet.Command))
        {
            throw BlankCommand();
        }

        Limits.CheckCommandLength(snippet.Command);

        if (snippet.Command.Contains('\0'))
        {
            throw new SnipException("the command holds a NUL character, which no shell takes");
        }

        if (snippet.Name.Any(char.IsControl))
        {
            throw new SnipException("a name must be one line of plain text");
        }
    }

    public static void CheckIsNew(CollectionFile collection, Snippet snippet, IReadOnlyList<Snippet> others)
    {
        if (others.FirstOrDefault(other => other.Command == snippet.Command) is { } same)
        {
            throw new SnipException(
                $"{collection.Name} already has '{same.Title}' with this command; "
                    + $"change it with `snip edit {same.Reference}`"
            );
        }

        if (others.FirstOrDefault(other => other.Name.Length > 0 && other.Name == snippet.Name) is { } namesake)
        {
            throw new SnipException(
                $"the name '{snippet.Name}' is taken in {collection.Name}, by {MessageText.Excerpt(namesake.Command)}; "
                    + "choose another"
            );
        }
    }

    public void Add(CollectionFile collection, Snippet snippet) =>
        AddAll([(collection, snippet)], $"add '{snippet.Title}'");

    /// <summary>Adds all of them as one step, or none.</summary>
    /// <param name="summary">What `undo` will call the step.</param>
    /// <param name="stateFile">A file to write in the same step.</param>
    public void AddAll(
        IReadOnlyList<(CollectionFile Collection, Snippet Snippet)> additions,
        string summary,
        (string Path, byte[] Bytes)? stateFile = null
    )
    {
        foreach (var addition in additions)
        {
            CheckStorable(addition.Snippet);
        }

        using var change = new LibraryChange(paths);
        foreach (var group in additions.GroupBy(item => item.Collection, item => item.Snippet))
        {
            var excerpt = ReadAround([.. group], change, group.Key.Path);
            var present = excerpt.Document.Snippets.ToList();
            var edit = excerpt.Document.Edit();
            foreach (var snippet in group)
            {
                CheckIsNew(group.Key, snippet, present);
                present.Add(snippet);
                edit.Add(snippet);
            }

            change.Write(group.Key.Path, excerpt.PutBack(edit.Apply(), removed: []));
        }

        if (stateFile is var (path, bytes))
        {
            change.WriteBytes(path, bytes);
        }

        change.Commit(summary);
    }

    public void Remove(IReadOnlyList<(CollectionFile Collection, Snippet Snippet)> doomed)
    {
        using var change = new LibraryChange(paths);
        foreach (var group in doomed.GroupBy(item => item.Collection.Path, item => item.Snippet))
        {
            RemoveFrom(change, group.Key, [.. group]);
        }

        change.Commit(
            doomed is [var only]
                ? $"remove '{only.Snippet.Title}'"
                : $"remove {MessageText.Count(doomed.Count, "snippet")}"
        );
    }

    /// <param name="summary">What `undo` will call the step.</param>
    public void Move(IReadOnlyList<SnippetMove> moves, string summary)
    {
        using var change = new LibraryChange(paths);
        foreach (var move in moves)
        {
            move.Apply(change, paths);
        }

        change.Commit(summary);
    }

    /// <summary>Where these snippets stand in a document, which may have changed since they were read.</summary>
    public static List<int> Locate(CollectionDocument document, IReadOnlyList<Snippet> snippets)
    {
        var byCommand = document.Snippets.Index().ToLookup(stored => stored.Item.Command);
        var found = new HashSet<int>();
        foreach (var snippet in snippets)
        {
            var candidates = byCommand[snippet.Command]
                .Where(stored => !found.Contains(stored.Index))
                .OrderByDescending(stored =>
                    YamlNode.Same(SnippetYaml.ToNode(stored.Item), SnippetYaml.ToNode(snippet))
                )
                .ToList();
            if (candidates.Count == 0)
            {
                throw new SnipException(
                    $"'{snippet.Title}' has just been changed or removed elsewhere; nothing was done"
                );
            }

            found.Add(candidates[0].Index);
        }

        return [.. found];
    }

    /// <summary>
    /// Saves a file that was edited from a copy. What changed in the real one meanwhile is merged in.
    /// </summary>
    /// <param name="move">To be made afterwards, in the same step.</param>
    /// <returns>The conflicts, of which both versions were kept.</returns>
    public IReadOnlyList<string> SaveEdited(
        string path,
        byte[]? original,
        CollectionDocument edited,
        string summary,
        SnippetMove? move = null
    )
    {
        using var change = new LibraryChange(paths);
        var result = FileChange.Same(change.ReadBytes(path), original)
            ? new MergeResult(edited, Conflicts: [], Combined: [])
            : CollectionMerge.Merge(CollectionDocument.Parse(original, path), change.Read(path), edited);
        if (CollectionDocument.ParseIfSound(original, path) is { } before)
        {
            new Removals(paths).Note(before, result.Document);
            new UseCounts(paths).Carry(SnippetIdentity.EditedIds(before, edited));
        }

        change.Write(path, result.Document);
        move?.Apply(change, paths);
        change.Commit(summary);
        return result.Conflicts;
    }

    private static int CommentCount(CollectionDocument document) =>
        YamlComments.Find(document.File.Text, document.Root).Count;

    private void RemoveFrom(LibraryChange change, string path, List<Snippet> snippets)
    {
        var excerpt = ReadAround(snippets, change, path);
        var indexes = Locate(excerpt.Document, snippets);
        var edit = excerpt.Document.Edit();
        indexes.ForEach(index => edit.Remove(index));
        var edited = edit.Apply();

        var original = change.ReadBytes(path);
        change.Write(path, excerpt.PutBack(edited, indexes));

        // Sync counts the copies of a comment through the whole file. Those of a snippet are all in the excerpt.
        if (CommentCount(edited) == CommentCount(excerpt.Document))
        {
            new Removals(paths).Note(excerpt.Document, edited);
        }
        else
        {
            new Removals(paths).Note(path, original, change.ReadBytes(path));
        }
    }

    private CollectionExcerpt ReadAround(List<Snippet> snippets, LibraryChange change, string path)
    {
        LongCommandCheck.Run(path);
        var bytes = change.ReadBytes(path) ?? [];
        return new EarlierIndex(paths.Cache).Around(snippets, path, bytes)
            ?? CollectionExcerpt.Whole(CollectionDocument.Parse(bytes, path));
    }
}
