using System.Text.RegularExpressions;
using Snip.Core.State;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Sync.Remotes;

/// <summary>Why git failed, in one line. The cause can stand anywhere, as after a hook's banner.</summary>
internal static partial class GitComplaint
{
    private const int FirstLines = 5;
    private const int LastLines = 12;
    private const int MostErrorsBetween = 8;
    private const int LongestLine = 400;

    // What git and ssh say whatever the cause.
    private static readonly string[] Routine =
    [
        "hint:",
        "Cloning into",
        "Warning: Permanently added",
        "error: failed to push some refs",
        "Please make sure you have the correct access rights",
        "and the repository exists",
    ];

    public static string Of(RunResult run)
    {
        if (run.TimedOut)
        {
            return "it timed out";
        }

        var lines = Colours()
            .Replace(Connection.WithoutCredentials(run.Error), "")
            .Split(['\n', '\r'], StringSplitOptions.TrimEntries)
            .Where(line => !IsProgress(line) && !Routine.Any(start => line.StartsWith(start, StringComparison.Ordinal)))
            .Select(line => Prefix().Replace(line, "").TrimEnd('.'))
            .Where(line => line.Any(char.IsLetterOrDigit))
            .Distinct()
            .ToList();
        return lines.Count == 0
            ? $"it exited with status {run.Status}"
            : string.Join("; ", Shorten(lines).Select(line => MessageText.Excerpt(line, LongestLine)));
    }

    /// <summary>A refused push also has the remote's verdict, in its porcelain output.</summary>
    public static string OfPush(RunResult push)
    {
        var verdicts = push.Text.Split('\n').Where(line => line.StartsWith('!')).Select(line => line.Split('\t')[^1]);
        return Of(push with { Error = string.Join('\n', verdicts.Prepend(push.Error)) });
    }

    /// <summary>As in `Receiving objects:  42% (21/50)`.</summary>
    public static bool IsProgress(string line) => line.Contains("% (", StringComparison.Ordinal);

    private static List<string> Shorten(List<string> lines)
    {
        if (lines.Count <= FirstLines + MostErrorsBetween + LastLines)
        {
            return lines;
        }

        var errors = lines[FirstLines..^LastLines].Where(line => ErrorWord().IsMatch(line)).Take(MostErrorsBetween);
        return [.. lines[..FirstLines], "…", .. errors.SelectMany(line => new[] { line, "…" }), .. lines[^LastLines..]];
    }

    [GeneratedRegex(@"\e\[[0-9;]*[A-Za-z]")]
    private static partial Regex Colours();

    [GeneratedRegex(@"^(remote|fatal):\s*")]
    private static partial Regex Prefix();

    // Such as `fatal: no such remote` or `Permission denied`.
    [GeneratedRegex(
        @"error|fatal|fail|reject|refus|denied|declin|forbid|must|needs|requir|missing|invalid|\bnot\b|cannot|exceed",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ErrorWord();
}
