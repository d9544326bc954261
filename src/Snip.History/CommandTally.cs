using Snip.Core.Search.Index;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Shells;

namespace Snip.History;

/// <summary>The distinct commands that are worth recalling, and how often each ran.</summary>
/// <param name="Snippets">Literal templates, so that each has the id that it would be saved with.</param>
/// <param name="Sequence">The row of each command that ran, oldest first, or <see cref="LeftOut"/>.</param>
internal sealed record CommandTally(List<Snippet> Snippets, RunCounts[] Runs, int[] Sequence)
{
    public const int LeftOut = -1;

    public IndexContent Content => IndexContent.Of(Snippets);

    /// <param name="commands">Oldest first.</param>
    public static CommandTally Of(IEnumerable<CommandRun> commands, HiddenCommands hidden)
    {
        var rows = new Dictionary<string, int>();
        var snippets = new List<Snippet>();
        var runs = new List<RunCounts>();
        var sequence = new List<int>();
        int Add(string command)
        {
            if (!RecallFilter.Allows(command) || hidden.Contains(command))
            {
                return LeftOut;
            }

            snippets.Add(new Snippet(TemplateWriter.Literal(command)));
            runs.Add(new RunCounts { IsShort = RecallFilter.IsShort(command) });
            return runs.Count - 1;
        }

        foreach (var command in commands)
        {
            var trimmed = CommandLines.Trim(command.Text);
            if (!rows.TryGetValue(trimmed, out var row))
            {
                row = Add(trimmed);
                rows.Add(trimmed, row);
            }

            sequence.Add(row);
            if (row != LeftOut)
            {
                runs[row] = runs[row].Then(RunCounts.One(command));
            }
        }

        return new CommandTally(snippets, [.. runs], [.. sequence]);
    }
}
