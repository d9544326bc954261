using Snip.Core.Filling;
using Snip.Core.Import.Syntaxes;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Screens;

namespace Snip.Commands.Steps;

/// <summary>A snippet as it was stored, and where.</summary>
internal sealed record SavedSnippet(Snippet Snippet, CollectionFile Collection);

/// <summary>Saves a new snippet, at once or through the form.</summary>
/// <param name="syntaxName">How its placeholders are written; null is the config's way.</param>
internal sealed class SnippetSaver(Workspace workspace, UserInterface ui, string? syntaxName)
{
    private readonly Dictionary<CollectionFile, Catalog> opened = [];

    public SavedSnippet Save(Draft draft)
    {
        var snippet = ToSnippet(draft) with { Created = DateTimeOffset.UtcNow };
        var collection = workspace.Layout.Resolve(draft.Collection);
        var written = new LibraryWriter(workspace.Paths).Add(collection, snippet);

        var bookkeeping = new Bookkeeping(workspace, ui.Warnings);
        bookkeeping.Reindex(collection, written);
        bookkeeping.AfterChange();
        return new SavedSnippet(snippet, collection);
    }

    /// <summary>Saves them as one step, which `undo` calls by the summary.</summary>
    public List<SavedSnippet> SaveAll(List<Draft> drafts, string summary)
    {
        var layout = workspace.Layout;
        var now = DateTimeOffset.UtcNow;
        var saved = drafts.ConvertAll(draft => new SavedSnippet(
            ToSnippet(draft) with
            {
                Created = now,
            },
            layout.Resolve(draft.Collection)
        ));
        new LibraryWriter(workspace.Paths).AddAll([.. saved.Select(one => (one.Collection, one.Snippet))], summary);
        new Bookkeeping(workspace, ui.Warnings).AfterChange();
        return saved;
    }

    /// <summary>Shows the form, but only returns what was typed there, to be saved later.</summary>
    /// <param name="others">What is going to be saved with it.</param>
    public Draft Revise(Draft draft, IReadOnlyList<Snippet> others)
    {
        var layout = workspace.Layout;
        void Check(Draft typed)
        {
            var snippet = Review(typed, layout);
            LibraryWriter.CheckStorable(snippet);
            LibraryWriter.CheckIsNew(layout.Resolve(typed.Collection), snippet, others);
        }

        var revised = ui.Screen.Run(new SaveForm(draft, typed => Review(typed, layout), Check)).Draft;
        return revised with { Snippet = ToSnippet(revised), Literal = false };
    }

    public SavedSnippet SaveThroughForm(Draft draft)
    {
        var layout = workspace.Layout;
        SavedSnippet? saved = null;
        ui.Screen.Run(new SaveForm(draft, typed => Review(typed, layout), typed => saved = Save(typed)));
        return saved!;
    }

    /// <summary>The snippet that would be saved. Throws what saving it would throw.</summary>
    private Snippet Review(Draft draft, LibraryLayout layout)
    {
        var snippet = ToSnippet(draft);
        var collection = layout.Resolve(draft.Collection);
        if (!opened.TryGetValue(collection, out var catalog))
        {
            catalog = new Catalog(workspace.Paths, [collection]);
            opened[collection] = catalog;
        }

        var rivals = catalog.Lookup($"{snippet.Id}").Concat(catalog.Lookup(snippet.Name));
        LibraryWriter.CheckIsNew(collection, snippet, [.. rivals.Select(entry => entry.Snippet)]);
        return snippet;
    }

    private Snippet ToSnippet(Draft draft)
    {
        if (draft.Literal)
        {
            return draft.Snippet with { Command = TemplateWriter.Literal(draft.Snippet.Command) };
        }

        // A template that can never be filled is refused now, not at its first use.
        var translation = Syntax.NamedOrOwn(syntaxName ?? workspace.Config.Syntax).Translate(draft.Snippet.Command);
        new CodecSet(workspace.Config).Check(Template.Parse(translation.Command));
        return draft.Snippet with { Command = translation.Command, Params = translation.Params };
    }
}
