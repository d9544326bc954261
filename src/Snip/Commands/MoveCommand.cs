using System.CommandLine;
using Snip.Core.Filling;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Platform.Text;
using Snip.Steps.Recalling;

namespace Snip.Commands;

internal sealed class MoveCommand : SnipCommand
{
    private readonly Argument<string[]> words = Arguments.Many("REF... COLLECTION");

    public override Argument Argument => words;

    public override IReadOnlyList<Option> Options => [CommonOptions.Collection];

    public override string Details =>
        "They keep their use counts and values, and the params that their file gave them. "
        + "The collection must exist; `snip add -c` starts a new one.";

    public override IReadOnlyList<Example> Examples =>
        [new("snip mv recent 4k2m9x0d work", "By name and by id"), new("snip mv -c work up main", "From work to main")];

    public override Completes Completes => Completes.SnippetsAndCollection;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        if (parsed.GetRequiredValue(words) is not [.. { Length: > 0 } references, var name])
        {
            throw new UsageException("give the names or ids of the snippets, and then the collection to move them to");
        }

        var target = workspace.Layout.Require(name);
        var catalog = workspace.OpenCatalog(parsed.GetValue(CommonOptions.Collection));
        var lookup = new SnippetLookup(catalog, workspace.Paths);
        var entries = lookup.ForRemoving(references).FindAll(entry => entry.Collection != target);
        if (entries.Count == 0)
        {
            ui.Say($"Nothing was moved: that is in {target.Name} already.");
            return 0;
        }

        bool HasForeignParts(Entry entry) => new Authorship(workspace.Paths, entry).HasForeignParts;

        var moves = entries
            .GroupBy(entry => (entry.Collection, IsForeign: HasForeignParts(entry)), entry => entry.Snippet)
            .Select(group => new SnippetMove(group.Key.Collection, target, [.. group], group.Key.IsForeign));
        var what = entries is [var only] ? $"'{only.Snippet.Title}'" : MessageText.Count(entries.Count, "snippet");
        workspace.Writer.Move([.. moves], $"move {what} to {target.Name}");
        workspace.Bookkeeping.AfterChange();
        ui.Say($"Moved {what} to {target.Name}.");
        return 0;
    }
}
