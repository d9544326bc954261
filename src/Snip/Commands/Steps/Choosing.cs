using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Text;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Steps;

/// <summary>Getting from a query to snippets: through the picker, an external selector, or with nobody to ask.</summary>
internal static class Choosing
{
    /// <summary>One snippet to use, and whether it is wanted on the clipboard only.</summary>
    public static (Entry Entry, bool ToCopy) ChooseForUse(this Invocation call, string query, string verb)
    {
        var options = Options(call, query, verb) with { Manages = true };
        var catalog = call.OpenCatalog();
        if (!call.Screen.IsAvailable || call.Has(Shared.Only))
        {
            if (Unasked(call, catalog, new Query(query, options.Tags, options.Exact)) is { } only)
            {
                return (only, false);
            }
        }

        for (List<Line> notices = []; ; catalog = call.OpenCatalog())
        {
            if (catalog is { Count: 0, Problems.Count: 0 })
            {
                catalog = new Catalog(StarterSet.Name, StarterSet.Read());
                notices.Add(
                    new Line("No snippets yet, so these are examples. ", Style.Dim)
                        .Add(KeyChord.Display(call.Config.AddKey))
                        .Add(" saves your own.", Style.Dim)
                );
                notices.Add(new Line("To keep them: ", Style.Dim).Add("snip import --from starter"));
            }

            var (chosen, action, typed) = Pick(call, catalog, options with { Notices = notices });
            if (action is PickerAction.Choose or PickerAction.Copy)
            {
                return (chosen[0], action == PickerAction.Copy);
            }

            (options, notices) = (options with { Query = typed }, [Manage(call, action, chosen[0])]);
        }
    }

    public static IReadOnlyList<Entry> ChooseForChange(this Invocation call, string verb, bool several) =>
        call.OpenCatalog() is { Count: > 0 } catalog
            ? Pick(call, catalog, Options(call, "", verb) with { Several = several }).Chosen
            : throw NoSnippets();

    public static (IReadOnlyList<Entry> Chosen, PickerAction Action, string Query) Pick(
        Invocation call,
        Catalog catalog,
        PickerOptions options
    )
    {
        if (call.Config.Selector is { } selector and not "builtin")
        {
            // The keys have no other place to tell of a broken file or a failed sync.
            if (call.Screen.Surroundings is not null && call.TakeWarnings() is { Count: > 0 } warnings)
            {
                call.Screen.Stage.Run(Question.Notice(string.Join('\n', warnings)));
            }

            return (ExternalSelector.Choose(call, selector, catalog, options), PickerAction.Choose, options.Query);
        }

        var picker = call.Screen.Stage.Run(
            new Picker(
                catalog,
                options with
                {
                    Notices =
                    [
                        .. call.TakeWarnings().Select(warning => new Line(warning, Style.Problem)),
                        .. options.Notices,
                    ],
                }
            )
        );
        return (picker.Chosen, picker.Action, picker.QueryText);
    }

    public static SnipException NoSnippets() =>
        new("there are no snippets yet; save one with `snip add`, or see `snip import`");

    private static PickerOptions Options(Invocation call, string query, string verb) =>
        new(verb)
        {
            Query = query,
            Tags = call.Tags(Shared.Tag),
            Exact = call.Has(Shared.Exact),
        };

    // Null where the picker has to decide.
    private static Entry? Unasked(Invocation call, Catalog catalog, Query query)
    {
        var results = catalog.Search(query);
        if (results.CompleteCount == 1)
        {
            return results[0];
        }

        if (call.Screen.IsAvailable)
        {
            return null;
        }

        if (query.Text.Length > 0 && call.FindForUse(catalog, query.Text) is { } named)
        {
            return named;
        }

        var closest = results.Count > 0 ? " in full; `snip list` shows the closest" : "";
        throw catalog.Count == 0 ? NoSnippets()
        : results.CompleteCount == 0
            ? new SnipException($"no snippet matches '{Spelling.Excerpt(query.Text)}'{closest}")
        : new UsageException(
            $"{results.CompleteCount:N0} snippets match, and there is no terminal to choose in; "
                + "add words, or give a name or id from `snip list`"
        );
    }

    private static Line Manage(Invocation call, PickerAction action, Entry entry)
    {
        try
        {
            if (action == PickerAction.Edit)
            {
                return new Line(call.EditSnippets([entry]), Style.Dim);
            }

            new LibraryWriter(call.Places).Remove([(entry.Collection, entry.Snippet)]);
            call.AfterChange();
            return new Line($"Removed '{entry.Snippet.Title}'. `snip undo` brings it back.", Style.Dim);
        }
        catch (SnipException failure)
        {
            return new Line(failure.Message, Style.Problem);
        }
    }
}
