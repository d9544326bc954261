using Snip.Shells.Reading;

namespace Snip.Shells;

/// <summary>The words that only introduce a command, as `X=1 sudo -u me ` does in `X=1 sudo -u me psql`.</summary>
public static class CommandLead
{
    /// <summary>Where the command proper starts. A last word that is still being typed counts as the command.</summary>
    public static int Length(string command, ShellDialect shell) =>
        Parts(command, shell) is [.., var last] ? last.End : 0;

    /// <summary>Puts a lead before a command, without saying twice what both of them say. </summary>
    public static string Join(string lead, string command, ShellDialect shell)
    {
        // From the right, so that the offsets of the other parts hold. The space makes a part of `sudo -i`.
        foreach (var own in Parts(command + " ", shell).AsEnumerable().Reverse())
        {
            if (Parts(lead, shell).Find(part => part.Name == own.Name) is not { } typed)
            {
                continue;
            }

            if (typed.Options.Count == 0 && (own.Options.Count > 0 || own.End > command.Length))
            {
                lead = lead.Remove(typed.Start, typed.End - typed.Start);
                continue;
            }

            var further = own.Options.Where(option => !typed.Options.Exists(other => Overrules(other, option)));
            lead = lead.Insert(typed.NameEnd, string.Concat(further.Select(option => " " + option)));
            command = command[..own.Start] + command[Math.Min(own.End, command.Length)..];
        }

        return lead + command;
    }

    // `-n5` and `-tn 5` overrule `-n 2`, and the `5` of `timeout 5` any other time.
    private static bool Overrules(string typed, string own) =>
        (typed.Split(' ', '=')[0], own.Split(' ', '=')[0]) switch
        {
            (['-', not '-', ..] letters, ['-', not '-' and var letter, ..]) => letters.Contains(letter),
            ([not '-', ..], [not '-', ..]) => true,
            var (name, other) => name == other,
        };

    private static List<Part> Parts(string text, ShellDialect shell)
    {
        var parts = new List<Part>();
        var words = shell.Read(text).Commands is [var first, ..] ? first.Words : [];
        for (var at = 0; at < words.Count; at++)
        {
            var word = words[at];
            var end = at + 1 < words.Count ? words[at + 1].Start : text.Length;
            if (word.Kind == WordKind.Introducer)
            {
                parts.Add(new Part(Path.GetFileName(word.Value), word.Start, word.End, end, []));
            }
            else if (word.Kind == WordKind.Assignment)
            {
                parts.Add(new Part(word.Text.Split('=')[0] + "=", word.Start, word.End, end, []));
            }
            else if (word.Kind == WordKind.Argument && parts is [.., var last])
            {
                var isValue =
                    last.Options is [.., var flag] && !flag.Contains(' ') && Introducers.TakesValue(last.Name, flag);
                List<string> options = isValue
                    ? [.. last.Options[..^1], $"{last.Options[^1]} {word.Text}"]
                    : [.. last.Options, word.Text];
                parts[^1] = last with { Options = options, End = end };
            }
            else
            {
                return parts;
            }
        }

        // With no command after it, the last part leads one only if nothing but a space follows it.
        if (parts.Count > 0 && (words[^1].End == text.Length || !text.AsSpan(words[^1].End).IsWhiteSpace()))
        {
            parts.RemoveAt(parts.Count - 1);
        }

        return parts;
    }

    /// <summary>A variable, or a program with its own arguments. It ends where the next word starts.</summary>
    /// <param name="Options">Each flag with its value, and each operand.</param>
    private sealed record Part(string Name, int Start, int NameEnd, int End, List<string> Options);
}
