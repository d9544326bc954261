using Snip.Shells.Reading;

namespace Snip.Shells;

/// <summary>The words that only introduce a command, as `X=1 sudo -u me ` does in `X=1 sudo -u me psql`.</summary>
public static class CommandLead
{
    /// <summary>Where the command proper starts. A last word that is still being typed counts as the command.</summary>
    public static int Length(string command, ShellDialect shell) =>
        Parts(command, shell) is [.., var last] ? last.End : 0;

    /// <summary>Puts a lead before a command, without saying twice what both of them say.</summary>
    public static string Join(string lead, string command, ShellDialect shell)
    {
        var typed = Parts(lead, shell);

        // From the right, so that the offsets of the other parts hold. The space makes a part of `sudo -i`.
        foreach (var own in Parts(command + " ", shell).AsEnumerable().Reverse())
        {
            if (typed.Find(part => part.Name == own.Name) is not { } same)
            {
                continue;
            }

            var addsNothing = own.Arguments.Length == 0 || own.Arguments == same.Arguments;
            if (addsNothing && own.End <= command.Length)
            {
                command = command.Remove(own.Start, own.End - own.Start);
            }
            else if (same.Arguments.Length == 0)
            {
                lead = lead.Remove(same.Start, same.End - same.Start);
                typed = Parts(lead, shell);
            }
        }

        return lead + command;
    }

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
                parts.Add(new Part(Path.GetFileName(word.Value), "", word.Start, end));
            }
            else if (word.Kind == WordKind.Assignment)
            {
                parts.Add(new Part(word.Text.Split('=')[0] + "=", "", word.Start, end));
            }
            else if (word.Kind == WordKind.Argument && parts is [.., var last])
            {
                parts[^1] = last with { Arguments = $"{last.Arguments} {word.Text}", End = end };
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
    private sealed record Part(string Name, string Arguments, int Start, int End);
}
