using System.Text.Json.Nodes;

namespace Snip.Tests.Release;

/// <summary>A line of bash, with what the released program printed and how it exited.</summary>
internal sealed record RecordedCommand(string Line, string Out = "", int Status = 0)
{
    public bool Matches(Ran ran)
    {
        if (ran.Status != Status)
        {
            return false;
        }

        if (ran.Out == Out)
        {
            return true;
        }

        return IsJson(Out) && IsJson(ran.Out) && Covers(JsonNode.Parse(ran.Out), JsonNode.Parse(Out));
    }

    private static bool IsJson(string text) =>
        text is ['[' or '{', ..] && Record.Exception(() => JsonNode.Parse(text)) is null;

    // JSON may gain keys, and nothing else.
    private static bool Covers(JsonNode? actual, JsonNode? recorded) =>
        (actual, recorded) switch
        {
            (JsonObject now, JsonObject then) => then.All(pair =>
                now.ContainsKey(pair.Key) && Covers(now[pair.Key], pair.Value)
            ),
            (JsonArray now, JsonArray then) => now.Count == then.Count && now.Zip(then, Covers).All(same => same),
            _ => JsonNode.DeepEquals(actual, recorded),
        };
}

/// <summary>
/// Reads a file in Transcripts/. `$` starts a command, `|` a line of its stdout, `?` an exit code other than 0, and `\`
/// says that the output lacks its last newline.
/// </summary>
internal static class Transcript
{
    public static List<RecordedCommand> Read(string path)
    {
        var commands = new List<RecordedCommand>();
        foreach (var line in File.ReadLines(path).Where(line => line.Length > 0 && line[0] != '#'))
        {
            var text = line.Length > 2 ? line[2..] : "";
            if (line[0] == '$')
            {
                commands.Add(new RecordedCommand(text));
                continue;
            }

            var last = commands[^1];
            commands[^1] = line[0] switch
            {
                '|' => last with { Out = $"{last.Out}{text}\n" },
                '\\' => last with { Out = last.Out[..^1] },
                '?' => last with { Status = int.Parse(text) },
                _ => throw new FormatException($"{path} has a line of no known kind: {line}"),
            };
        }

        return commands;
    }
}
