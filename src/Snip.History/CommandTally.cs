using System.Runtime.InteropServices;
using Snip.Core.Search.Index;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Shells;

namespace Snip.History;

/// <summary>The distinct commands that are worth recalling, and how often each ran.</summary>
/// <param name="Snippets">Literal templates, so that each has the id that it would be saved with.</param>
/// <param name="Total">How many commands were counted, with repeats and those left out.</param>
internal sealed record CommandTally(List<Snippet> Snippets, RunCounts[] Runs, int Total)
{
    public IndexContent Content => IndexContent.Of(Snippets);

    /// <param name="commands">Oldest first.</param>
    public static CommandTally Of(IEnumerable<CommandRun> commands)
    {
        var seen = new Dictionary<string, RunCounts>();
        var total = 0;
        foreach (var command in commands)
        {
            var trimmed = CommandLines.TrimEnd(command.Text.TrimStart());
            ref var runs = ref CollectionsMarshal.GetValueRefOrAddDefault(seen, trimmed, out _);
            runs = runs.Then(RunCounts.One(command, total));
            total++;
        }

        var kept = seen.Where(pair => RecallFilter.Allows(pair.Key)).ToList();
        var snippets = kept.ConvertAll(pair => new Snippet(TemplateWriter.Literal(pair.Key)));
        return new CommandTally(snippets, [.. kept.Select(pair => pair.Value)], total);
    }
}
