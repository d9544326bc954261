using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.History.Learning;
using Snip.History.Manuals;
using Snip.History.Proposals;
using Snip.Screens.Saving;
using Snip.Terminal;

namespace Snip.Steps.Saving;

/// <summary>Proposes a description and placeholders for a line that is being saved.</summary>
internal sealed class LineAdvisor(AppPaths paths, Config config, UserHistory history, Func<Catalog> openLibrary)
{
    /// <summary>Starts the work for the form, which is woken as each part is done.</summary>
    public SaveHints Start(string line)
    {
        var description = InBackground(() => Describe(line));
        return new SaveHints(description, InBackground(() => FindVarying(line)))
        {
            // Afterwards, so that a stale index is not built twice.
            Tags = description.ContinueWith(_ => openLibrary().Tags.ToList(), TaskScheduler.Default),
        };
    }

    /// <summary>The snippet with every proposal taken. It keeps a description that it has.</summary>
    public Snippet TakeAll(Snippet snippet)
    {
        var spots = new LineSpots(Template.Parse(snippet.Command), FindVarying(snippet.Command).In);
        return snippet with
        {
            Command = spots.Proposed.Any() ? spots.TemplateWith(spots.Proposed) : snippet.Command,
            Description = snippet.Description.Length > 0 ? snippet.Description : Describe(spots.Line),
        };
    }

    private static Task<T> InBackground<T>(Func<T> work)
    {
        var task = Task.Run(work);
        task.ContinueWith(_ => ScreenRunner.Wake(), TaskScheduler.Default);
        return task;
    }

    private string Describe(string line)
    {
        var describer = new Describer(openLibrary(), ManPages.FromEnvironment(paths));
        return describer.Describe(new TypedCommand(line));
    }

    private VaryingWords FindVarying(string line)
    {
        history.PurgeCache();
        return new VaryingWords(config.History ? history.ReadCommands() : [], line);
    }
}
