using System.Text;
using Snip.Core.Secrets;
using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>
/// Before anything is learned from a line, each secret in it gives way to a mark that holds only a placeholder's name.
/// </summary>
internal static class SecretMarks
{
    // Unicode sets this character aside for a program's own use. It stands on both sides of the name.
    private const char Edge = '\uFDD0';

    public static bool AreIn(string text) => text.Contains(Edge);

    /// <summary>How much of a text is marks.</summary>
    public static int LengthIn(string text) =>
        AreIn(text) ? text.Length - Split(text).Where(part => !part.IsName).Sum(part => part.Text.Length) : 0;

    /// <summary>The line with a mark in the place of each secret.</summary>
    public static string Put(string line)
    {
        var marked = new StringBuilder();
        var names = new PlaceholderNamer();
        var done = 0;
        foreach (var secret in SecretFinder.Find(line))
        {
            var name = names.Reserve(secret.Name);
            marked.Append(line[done..secret.Start]);
            marked.Append($"{Edge}{name}{Edge}");
            done = secret.End;
        }

        return done == 0 ? line : marked.Append(line[done..]).ToString();
    }

    /// <summary>The text between the marks, and their names, in order.</summary>
    public static IEnumerable<(string Text, bool IsName)> Split(string text) =>
        text.Split(Edge).Select((part, index) => (part, IsName: int.IsOddInteger(index)));
}
