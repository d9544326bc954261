using Snip.Commands.Frame;
using Snip.Core.Filling;
using Snip.Core.Import.Syntaxes;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Screens;

namespace Snip.Commands.Steps;

/// <summary>Saving a new snippet, at once or through the form.</summary>
internal static class Saving
{
    public static Syntax Syntax(this Invocation call) =>
        (call.Text(Shared.OtherSyntax) ?? call.Config.Syntax) is { } name
            ? Core.Import.Syntaxes.Syntax.Named(name)
            : Core.Import.Syntaxes.Syntax.Own;

    /// <returns>The snippet as stored, and its collection.</returns>
    public static (Snippet Snippet, CollectionFile Collection) Save(this Invocation call, Draft draft)
    {
        var (snippet, collection) = (
            ToSnippet(call, draft) with
            {
                Created = DateTimeOffset.UtcNow,
            },
            call.Layout.Resolve(draft.Collection)
        );
        call.Reindex(collection, new LibraryWriter(call.Places).Add(collection, snippet));
        call.AfterChange();
        return (snippet, collection);
    }

    public static (Snippet Snippet, CollectionFile Collection) SaveThroughForm(this Invocation call, Draft draft)
    {
        var (layout, catalogs) = (call.Layout, new Dictionary<CollectionFile, Catalog>());
        Snippet Review(Draft typed)
        {
            var (snippet, collection) = (ToSnippet(call, typed), layout.Resolve(typed.Collection));
            var catalog = catalogs.GetValueOrDefault(collection)
                ?? (catalogs[collection] = new Catalog(call.Places, [collection]));
            LibraryWriter.CheckIsNew(
                collection,
                snippet,
                [.. catalog.Lookup($"{snippet.Id}").Concat(catalog.Lookup(snippet.Name)).Select(entry => entry.Snippet)]
            );
            return snippet;
        }

        (Snippet, CollectionFile) saved = default;
        call.Screen.Stage.Run(new SaveForm(draft, Review, typed => saved = call.Save(typed)));
        return saved;
    }

    private static Snippet ToSnippet(Invocation call, Draft draft)
    {
        if (draft.Literal)
        {
            return draft.Snippet with { Command = TemplateWriter.Literal(draft.Snippet.Command) };
        }

        // A template that can never be filled is refused now, not at its first use.
        var translation = call.Syntax().Translate(draft.Snippet.Command);
        new CodecSet(call.Config).Check(Template.Parse(translation.Command));
        return draft.Snippet with { Command = translation.Command, Params = translation.Params };
    }
}
