using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.Screens.Saving;

namespace Snip.Steps.Saving;

/// <summary>A snippet as it was stored, and where.</summary>
internal sealed record SavedSnippet(Snippet Snippet, CollectionFile Collection)
{
    private const int MostPlaceholdersNamed = 20;

    public string Confirmation
    {
        get
        {
            var names = Template.ParseOrText(Snippet.Command).Names.Take(MostPlaceholdersNamed);
            var placeholders = string.Join(", ", names.Select(name => $"<{name}>"));
            var with = placeholders.Length > 0 ? $", with {placeholders}" : "";
            return $"Saved to {Collection.Name} as {Snippet.Reference}{with}.";
        }
    }
}

/// <summary>Saves a new snippet, at once or through the form.</summary>
/// <param name="syntaxName">How its placeholders are written; null is the config's way.</param>
internal sealed class SnippetSaver(Workspace workspace, UserInterface ui, string? syntaxName)
{
    private readonly Dictionary<CollectionFile, Catalog> opened = [];

    public SavedSnippet Save(Draft draft)
    {
        var snippet = ToSnippet(draft) with { Created = DateTimeOffset.UtcNow };
        var collection = workspace.Layout.Resolve(draft.Collection);
        workspace.Writer.Add(collection, snippet);
        workspace.Bookkeeping.AfterChange();
        return new SavedSnippet(snippet, collection);
    }

    /// <summary>Saves them as one step, which `undo` calls by the summary.</summary>
    /// <param name="stateFile">A file to write in the same step.</param>
    public List<SavedSnippet> SaveAll(List<Draft> drafts, string summary, (string Path, byte[] Bytes)? stateFile)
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
        workspace.Writer.AddAll([.. saved.Select(one => (one.Collection, one.Snippet))], summary, stateFile);
        workspace.Bookkeeping.AfterChange();
        return saved;
    }

    /// <summary>Shows the form, but only returns what was typed there, to be saved later.</summary>
    /// <param name="others">What is going to be saved with it.</param>
    public Draft Revise(Draft draft, IReadOnlyList<Snippet> others)
    {
        var layout = workspace.Layout;
        var form = new SaveForm(draft, ToSnippet, typed => Review(typed, layout));
        return Ask(form, revised =>
        {
            var snippet = Review(revised, layout);
            LibraryWriter.CheckStorable(snippet);
            LibraryWriter.CheckIsNew(layout.Resolve(revised.Collection), snippet, others);
            return revised with { Snippet = snippet, Literal = false };
        });
    }

    public SavedSnippet SaveThroughForm(Draft draft)
    {
        var layout = workspace.Layout;
        var hints = Advisor().Start(draft.Snippet.Command) with
        {
            Collections = [.. layout.Collections.Select(collection => collection.Name)],
        };
        var form = new SaveForm(draft, ToSnippet, typed => Review(typed, layout)) { Hints = hints };
        return Ask(form, Save);
    }

    /// <summary>Saves it with every proposed placeholder, and the proposed description if it has none.</summary>
    public SavedSnippet SaveWithProposals(Draft draft)
    {
        var snippet = Advisor().TakeAll(ToSnippet(draft));
        return Save(draft with { Snippet = snippet, Literal = false, IsOwnSyntax = true });
    }

    // The form stays until its draft is taken, so that nothing typed is lost to a failure.
    private T Ask<T>(SaveForm form, Func<Draft, T> take)
    {
        while (true)
        {
            var entered = ui.Screen.Run(form).Draft;
            try
            {
                return take(entered);
            }
            catch (SnipException refused)
            {
                form.Refuse(refused.Message);
            }
        }
    }

    private LineAdvisor Advisor() =>
        new(workspace.Paths, workspace.Config, workspace.History, workspace.OpenCatalogQuietly);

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

        var snippet = draft.Snippet;
        if (!draft.IsOwnSyntax)
        {
            var translation = Syntax.NamedOrOwn(syntaxName ?? workspace.Config.Syntax).Translate(snippet.Command);
            snippet = snippet with { Command = translation.Command, Params = translation.Params };
        }

        // A template that can never be filled is refused now, not at its first use.
        new CodecSet(workspace.Config).Check(Template.Parse(snippet.Command));
        return snippet;
    }
}
