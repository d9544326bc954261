using System.Text.RegularExpressions;

namespace Snip.Import.Notes;

/// <summary>A code block that lacks its closing fence. Both are indexes of lines.</summary>
/// <param name="End">The first line that seems not to be code.</param>
internal readonly record struct OpenFence(int Start, int End);

/// <summary>By Markdown's rules, a block that was left open takes in the sections after it.</summary>
internal static partial class OpenFences
{
    public static List<OpenFence> In(string[] lines)
    {
        var fences = lines.Select((line, at) => new FenceLine(at, line)).Where(fence => fence.Marks != "").ToList();
        var lacksOne = fences.Count % 2 == 1;
        var open = new List<OpenFence>();
        FenceLine? opening = null;
        foreach (var fence in fences)
        {
            if (opening is null)
            {
                opening = fence;
            }
            else if (fence.Matches(opening))
            {
                // A closing fence names no language, and hardly stands between a sentence and a further line.
                var opensNext = fence.Language != "" || (lacksOne && FollowsProse(lines, fence.At));
                if (opensNext)
                {
                    open.Add(new OpenFence(opening.At, EndOfCode(lines, opening.At, fence.At)));
                    lacksOne = false;
                }

                opening = opensNext ? fence : null;
            }
        }

        return opening is null
            ? open
            : [.. open, new OpenFence(opening.At, EndOfCode(lines, opening.At, lines.Length))];
    }

    private static bool FollowsProse(string[] lines, int fence) =>
        !IsBlank(lines, fence + 1) && IsProse(lines, IsBlank(lines, fence - 1) ? fence - 2 : fence - 1);

    private static int EndOfCode(string[] lines, int opening, int limit) =>
        Enumerable.Range(opening + 1, limit - opening - 1).FirstOrDefault(at => IsProse(lines, at), limit);

    // One `#` may start a comment, but that would have its command right below.
    private static bool IsProse(string[] lines, int at) =>
        lines[at].StartsWith("##", StringComparison.Ordinal)
        || (lines[at].StartsWith("# ", StringComparison.Ordinal) && IsBlank(lines, at - 1) && IsBlank(lines, at + 1))
        || (IsBlank(lines, at - 1) && (CommandLooks.IsSentence(lines[at]) || Lead().IsMatch(lines[at])));

    private static bool IsBlank(string[] lines, int at) => string.IsNullOrWhiteSpace(lines.ElementAtOrDefault(at));

    // Such as `Then:` or `2. Restart it:`.
    [GeneratedRegex(@"\A\s*(\d+\. |[-*] )?\p{Lu}.*:\s*\z")]
    private static partial Regex Lead();

    // Such as "```sh", "> ~~~" or "1. ```".
    [GeneratedRegex(@"\A(?<indent>[\s>]*([-*+] +|\d+[.)] +)?)(?<marks>(?>`{3,}|~{3,}))(?<language>[^`]*)\z")]
    private static partial Regex Fence();

    private sealed class FenceLine(int at, string text)
    {
        // A line that is indented by this much more is code, whatever it holds.
        private const int CodeIndent = 4;

        private readonly GroupCollection parts = Fence().Match(text).Groups;

        public int At => at;

        public string Marks => parts["marks"].Value;

        public string Language => parts["language"].Value.Trim();

        private int Indent => parts["indent"].Length;

        public bool Matches(FenceLine opening) =>
            Marks.StartsWith(opening.Marks, StringComparison.Ordinal) && Indent < opening.Indent + CodeIndent;
    }
}
