using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Sync;
using Snip.Core.Templates.Codecs;

namespace Snip.Commands.Steps;

/// <summary>The bookkeeping around a use or a change. None of it may cost the user the result, so its failures are only warnings.</summary>
internal static class Aftermath
{
    public static void AfterChange(this Invocation call) => Attempt(call, () => AutoSyncFor(call)?.AfterChange());

    public static void Reindex(this Invocation call, CollectionFile collection, CollectionDocument written) =>
        Attempt(call, () => Catalog.Refresh(call.Places, collection, written));

    public static void AfterUse(this Invocation call, Entry entry) => Attempt(call, () =>
        {
            if (entry.Collection.Kind != CollectionKind.Unsaved)
            {
                new UseCounts(call.Places).Record(entry.Snippet.Id);
            }

            AutoSyncFor(call)?.AfterRecall();
        });

    /// <summary>A snippet that was just saved from the prompt comes first in the picker for a while.</summary>
    public static void MarkRecent(this Invocation call, Snippet snippet) =>
        Attempt(call, () => new UseCounts(call.Places).Record(snippet.Id, count: 0));

    public static void Remember(this Invocation call, Filler filler, Assignments values) =>
        Attempt(call, () =>
            new RememberedValues(call.Places).Record(
                filler
                    .AskingOrder.Where(field => !field.Secret)
                    .SelectMany(field =>
                        values[field.Name]
                            .TakeLast(20)
                            .Reverse()
                            .Where(text =>
                                field.ValueOf(text, raw: false).Spelled == Spelled.AsText
                                && AccessTokens.Warning(text) is null
                            )
                            .Select(text => new RememberedValue(field.Name, text, values.Raw.Contains(field.Name)))
                    )
            )
        );

    public static void TellNotices(this Invocation call) =>
        Attempt(call, () => call.Warn(new Notices(call.Places).Take()));

    private static AutoSync? AutoSyncFor(Invocation call) =>
        call.Config.AutoSync ? new AutoSync(call.Places, [.. call.Self, "sync", "--background"]) : null;

    private static void Attempt(Invocation call, Action step)
    {
        try
        {
            step();
        }
        catch (SnipException failure)
        {
            call.Warn(failure.Message);
        }
    }
}
