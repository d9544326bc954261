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

    public static void Remember(this Invocation call, Filler filler, Assignments values) => Attempt(call, () =>
        {
            var remembered = new RememberedValues(call.Places);
            var secrets = filler.SecretsIn(values);
            remembered.Record(filler.AskingOrder.SelectMany(field => WorthRemembering(field, values, secrets)));

            // Version 1.0 knew fewer names for secrets, and may have stored these.
            remembered.Forget([
                .. filler.AskingOrder.Select(field => field.Name).Where(secrets.Has).Where(SecretNames.Includes),
            ]);
        });

    public static void TellNotices(this Invocation call) =>
        Attempt(call, () => call.Warn(new Notices(call.Places).Take()));

    private static IEnumerable<RememberedValue> WorthRemembering(Field field, Assignments values, Secrets secrets) =>
        values[field.Name]
            .TakeLast(20)
            .Reverse()
            .Where(text => field.ValueOf(text, raw: false).Spelled == Spelled.AsText)
            .Where(text => !field.Hides(text, secrets) && AccessTokens.Warning(text) is null)
            .Select(text => new RememberedValue(field.Name, text, values.Raw.Contains(field.Name)));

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
