using System.Text;
using System.Text.RegularExpressions;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.History.Proposals;

namespace Snip.Benchmark;

/// <summary>How well the save form's proposals agree with the `{{…}}` marks that a corpus's authors made.</summary>
internal static partial class Proposing
{
    public static void Report(List<Snippet> corpus)
    {
        var marks = 0;
        var found = 0;
        var proposals = 0;
        var right = 0;
        foreach (
            var (line, marked) in corpus
                .Select(snippet => WrittenOut(snippet.Command))
                .Where(one => one.Marked.Count > 0)
        )
        {
            var spots = new LineSpots(Template.Parse(TemplateWriter.Literal(line))).Proposed;
            var proposed = spots
                .SelectMany(spot => spot.Starts.Select(start => new Place(start, start + spot.Text.Length)))
                .ToList();
            marks += marked.Count;
            found += marked.Count(mark => proposed.Exists(mark.Overlaps));
            proposals += proposed.Count;
            right += proposed.Count(proposal => marked.Exists(proposal.Overlaps));
        }

        if (marks == 0)
        {
            Console.WriteLine("Proposals are measured on a corpus with {{…}} marks. Name one to get that table.");
            return;
        }

        Console.WriteLine(
            "| Marked places | Found (target 75%) | Proposals that were marked (target 55%) |\n|--:|--:|--:|"
        );
        Console.WriteLine($"| {marks:N0} | {100.0 * found / marks:F0}% | {100.0 * right / proposals:F0}% |");
    }

    // The text between the braces stands for the value. `{{[-a|--all]}}` is two spellings of a flag, and no value.
    private static (string Line, List<Place> Marked) WrittenOut(string command)
    {
        var line = new StringBuilder();
        var marked = new List<Place>();
        var done = 0;
        foreach (Match mark in Mark().Matches(command))
        {
            line.Append(command[done..mark.Index]);
            done = mark.Index + mark.Length;
            var text = mark.Groups[1].Value;
            if (text is ['[', .. var spellings, ']'])
            {
                line.Append(spellings.Split('|')[^1]);
                continue;
            }

            var value = text.EndsWith("...", StringComparison.Ordinal) ? text.Split(' ')[0] : text.Split('|')[0];
            marked.Add(new Place(line.Length, line.Length + value.Length));
            line.Append(value);
        }

        return (line.Append(command[done..]).ToString(), marked);
    }

    [GeneratedRegex(@"\{\{(.+?)\}\}(?!\})")]
    private static partial Regex Mark();

    private sealed record Place(int Start, int End)
    {
        public bool Overlaps(Place other) => Start < other.End && other.Start < End;
    }
}
