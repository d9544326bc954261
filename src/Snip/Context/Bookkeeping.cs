using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Secrets;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Templates.Codecs;
using Snip.History;

namespace Snip.Context;

/// <summary>
/// Use counts, remembered values and auto-sync. None of these may cost the user the result, so a failure
/// is only a warning.
/// </summary>
/// <param name="autoSyncIfOn">Asked only when needed, since it reads the config, which may be broken.</param>
internal sealed class Bookkeeping(AppPaths paths, Func<AutoSync?> autoSyncIfOn, Warnings warnings)
{
    private const int MostValuesPerField = 20;

    public void AfterChange() => Attempt(() => autoSyncIfOn()?.AfterChange());

    /// <param name="query">What the user had typed on choosing it.</param>
    public void AfterUse(Entry entry, string query = "")
    {
        if (entry.Collection.Kind != CollectionKind.Unsaved)
        {
            Attempt(() => new UseCounts(paths).Record(entry.Snippet.Id));
            Attempt(() => new PlaceUses(paths).Record(entry.Snippet.Id));
            Attempt(() => new QueryChoices(paths).Record(query, entry.Snippet.Id));
        }
        else if (entry.IsHistory)
        {
            var id = HistoryCatalog.IdOf(entry.Snippet.Command);
            Attempt(() => new QueryChoices(paths).Record(query, id, isHistory: true));
        }

        Attempt(() => autoSyncIfOn()?.AfterRecall());
    }

    public void RememberLearned(List<RememberedValue> values) =>
        Attempt(() => new RememberedValues(paths).Record(values));

    /// <summary>A snippet that was just saved from the prompt comes first in the picker for a while.</summary>
    public void MarkRecent(Snippet snippet) => Attempt(() => new UseCounts(paths).Record(snippet.Id, count: 0));

    public void RememberValues(SnippetId snippet, Filler filler, Assignments values)
    {
        var remembered = new RememberedValues(paths);
        var secrets = filler.SecretsIn(values);
        var kept = filler
            .AskingOrder.SelectMany(field => WorthKeeping(field, values, secrets))
            .Select(value => value with { UsedIn = snippet.ToString() })
            .ToList();
        Attempt(() => remembered.Record(kept));
        Attempt(() => new PlaceUses(paths).Record(kept));

        // Version 1.0 knew fewer names for secrets, and may have stored these.
        var names = filler.AskingOrder.Select(field => field.Name);
        Attempt(() => remembered.Forget([.. names.Where(secrets.Has).Where(SecretNames.Includes)]));
    }

    private static IEnumerable<RememberedValue> WorthKeeping(Field field, Assignments values, SecretValues secrets) =>
        values[field.Name]
            .TakeLast(MostValuesPerField)
            .Reverse()
            .Where(text => field.ValueOf(text, raw: false).Spelled == Spelled.AsText)
            .Where(text => !field.Hides(text, secrets) && !SecretFinder.HoldsSecret(text))
            .Select(text => new RememberedValue(field.Name, text, values.Raw.Contains(field.Name)));

    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (SnipException failure)
        {
            warnings.Add(failure.Message);
        }
    }
}
