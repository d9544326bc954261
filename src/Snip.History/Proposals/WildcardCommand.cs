using System.IO.Enumeration;
using System.Text;
using Snip.Core.Templates;

namespace Snip.History.Proposals;

/// <summary>
/// A snippet's command as words in which each placeholder is a wildcard, to tell which lines it can give.
/// </summary>
internal sealed class WildcardCommand
{
    // Unicode sets these aside for a program's own use, and a shell takes them as parts of a word.
    private const char AnyText = '\uFDD1';
    private const char AnyWords = '\uFDD2';

    private readonly IReadOnlyList<TypedWord> withOptionals;
    private readonly IReadOnlyList<TypedWord> withoutOptionals;

    public WildcardCommand(string template)
    {
        var parts = Template.ParseOrText(template).Parts;
        withOptionals = new TypedCommand(TextOf(parts)).Words;
        withoutOptionals = new TypedCommand(TextOf(parts.Where(part => part is not OptionalPart))).Words;
    }

    public IEnumerable<string> FixedWords => withOptionals.Select(word => word.Text).Where(text => !HasWildcard(text));

    /// <summary>Whether some values give this command, or the same words in other quotes.</summary>
    public bool Covers(TypedCommand command) =>
        Match(withOptionals, command.Words) || Match(withoutOptionals, command.Words);

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny(AnyText, AnyWords);

    private static string TextOf(IEnumerable<Part> parts) =>
        Part.Join(parts, placeholder => placeholder.Repeatable ? $"{AnyWords}" : $"{AnyText}");

    // A repeatable placeholder takes the words that the command has too many.
    private static bool Match(IReadOnlyList<TypedWord> wanted, IReadOnlyList<TypedWord> words)
    {
        var spare = words.Count - wanted.Count;
        var at = 0;
        foreach (var word in wanted)
        {
            if (at == words.Count || !Match(word, words[at]))
            {
                return false;
            }

            at++;

            while (spare > 0 && word.Text.Contains(AnyWords) && Match(word, words[at]))
            {
                spare--;
                at++;
            }
        }

        return at == words.Count;
    }

    private static bool Match(TypedWord wanted, TypedWord word)
    {
        if (word.Role == WordRole.Operator)
        {
            return wanted.Text == word.Text;
        }

        return Match(wanted.Text, word.Text) || Match(wanted.Value ?? wanted.Text, word.Value ?? word.Text);
    }

    private static bool Match(string wanted, string text)
    {
        if (!HasWildcard(wanted))
        {
            return wanted == text;
        }

        var glob = new StringBuilder(wanted).Replace(@"\", @"\\").Replace("*", @"\*").Replace("?", @"\?");
        glob.Replace(AnyText, '*').Replace(AnyWords, '*');
        return FileSystemName.MatchesSimpleExpression(glob.ToString(), text, ignoreCase: false);
    }
}
