using System.Text;
using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Core.Text;
using Snip.Core.Yaml;

namespace Snip.Commands.Steps;

/// <summary>Editing snippets and collections. No lock is held while the editor is open; saving merges what changed meanwhile.</summary>
internal static class Editing
{
    private const string Unchanged = "Nothing was changed.";
    private const string NewCollection = "snippets:\n  # - command: echo hello <name>\n  #   description: Say hello\n";

    /// <param name="entries">From one collection.</param>
    /// <returns>What to tell the user.</returns>
    public static string EditSnippets(this Invocation call, IReadOnlyList<Entry> entries)
    {
        var (path, title) = (entries[0].Collection.Path, entries[0].Snippet.Title);
        var original = Files.Read(path);
        var document = CollectionDocument.Parse(original, path);
        var positions = LibraryWriter.Locate(document, [.. entries.Select(entry => entry.Snippet)]);
        if (AliasedDraft.Of(document, positions) is { } aliased)
        {
            return EditAliased(call, aliased, document, original, title) ? $"Saved '{title}'." : Unchanged;
        }

        var text = string.Concat(
            positions
                .Select(position => document.Item(position))
                .Select(item => item.Lines ?? new YamlWriter().Item(item.Node, 0) + "\n")
        );
        return call.Edit("snippet.yaml", Encoding.UTF8.GetBytes(text), 1, (bytes, draft) =>
        {
            var edited = CollectionDocument.Parse(bytes, draft);
            if (edited.Nodes.Count == 0 || edited.Root is YamlMap { Pairs.Count: > 1 })
            {
                throw new FileFaultException(
                    draft,
                    1,
                    edited.Nodes.Count == 0
                        ? "the snippet is gone; `snip rm` is the way to remove it"
                        : "only snippets can be edited here"
                );
            }

            CheckTemplates(call, document, edited);
            CheckNoNewDuplicates(document, edited, document.Snippets.Where((_, index) => !positions.Contains(index)));
            var edit = document.Edit();
            if (positions is [var only] && document.Item(only).Lines is null && edited.Nodes is [YamlMap wanted])
            {
                // In a list in brackets the editor saw only the data, so comments and aliases must be left in place.
                edit.Rewrite(only, wanted);
            }
            else
            {
                positions.ForEach(position => edit.Remove(position));
                edit.Replace(positions[0], edited.AllItems());
            }

            Save(call, path, original, edit.Apply(), $"edit '{title}'");
        }) ? $"Saved '{title}'." : Unchanged;
    }

    public static string EditCollection(this Invocation call, CollectionFile collection)
    {
        var original = Files.ReadIfThere(collection.Path);
        var (before, line) = (CollectionDocument.Parse("", collection.Path), 0);
        try
        {
            before = CollectionDocument.Parse(original, collection.Path);
        }
        catch (FileFaultException broken) when (!broken.Reason.Contains("upgrade snip", StringComparison.Ordinal))
        {
            line = broken.Line;
        }

        return call.Edit(
            Path.GetFileName(collection.Path).TrimStart('.'),
            original ?? Encoding.UTF8.GetBytes(NewCollection),
            line,
            (bytes, draft) =>
            {
                var edited = CollectionDocument.Parse(bytes, draft);
                CheckTemplates(call, line > 0 ? edited : before, edited);
                CheckNoNewDuplicates(line > 0 ? edited : before, edited, []);
                Save(call, collection.Path, original, edited, $"edit {collection.Name}");
            }
        )
            ? $"Saved {collection.Name}."
            : Unchanged;
    }

    private static bool EditAliased(
        Invocation call,
        AliasedDraft aliased,
        CollectionDocument document,
        byte[] original,
        string title
    )
    {
        void Check(CollectionDocument edited)
        {
            CheckTemplates(call, document, edited);
            CheckNoNewDuplicates(document, edited, []);
        }

        return call.Edit("snippet.yaml", Encoding.UTF8.GetBytes(aliased.Text), 1, (bytes, draft) =>
        {
            var edited = aliased.PutBack(TextFile.Decode(bytes, draft), draft, Check);
            Save(call, document.Path, original, edited, $"edit '{title}'");
            call.Warn(aliased.AlsoChanged(edited).Select(other => $"'{other.Title}' changed too, through an anchor"));
        });
    }

    private static void Save(Invocation call, string path, byte[]? original, CollectionDocument edited, string summary)
    {
        call.Warn(
            new LibraryWriter(call.Places)
                .SaveEdited(path, original, edited, summary)
                .Select(conflict => $"it was changed elsewhere meanwhile: {conflict}")
        );
        call.Warn(CollectionDocument.Parse(edited.File, path).Warnings.Take(3));
        call.AfterChange();
    }

    private static void CheckTemplates(Invocation call, CollectionDocument before, CollectionDocument edited)
    {
        var (known, codecs) = (
            before.Snippets.Select(snippet => snippet.Command).ToHashSet(),
            new CodecSet(call.Config)
        );
        foreach (
            var (index, snippet) in edited.Snippets.Index().Where(snippet => !known.Contains(snippet.Item.Command))
        )
        {
            try
            {
                codecs.Check(Template.Parse(snippet.Command));
            }
            catch (TemplateException fault)
            {
                throw new FileFaultException(edited.Path, edited.Nodes[index].Line, $"in the command, {fault.Message}");
            }
        }
    }

    // Duplicates that were there before, as after a sync's conflict, are not this edit's mistake.
    private static void CheckNoNewDuplicates(
        CollectionDocument before,
        CollectionDocument edited,
        IEnumerable<Snippet> others
    )
    {
        foreach (
            var (what, key) in (ReadOnlySpan<(string, Func<Snippet, string>)>)
                [("command", snippet => snippet.Command), ("name", snippet => snippet.Name)]
        )
        {
            var allowed = before.Snippets.CountBy(key).ToDictionary();
            var seen = others.CountBy(key).ToDictionary();
            foreach (var (index, value) in edited.Snippets.Select(key).Index())
            {
                if (
                    value.Length > 0
                    && (seen[value] = seen.GetValueOrDefault(value) + 1) > Math.Max(1, allowed.GetValueOrDefault(value))
                )
                {
                    throw new FileFaultException(
                        edited.Path,
                        edited.Nodes[index].Line,
                        $"another snippet in the collection has this {what} already"
                    );
                }
            }
        }
    }
}
