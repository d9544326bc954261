using System.Text;

namespace Snip.Core.Templates;

/// <summary>Writes parts as a template, with a backslash only where text would be read as syntax.</summary>
public sealed class TemplateWriter
{
    private readonly StringBuilder plain = new();

    // Where the real placeholders and optionals start, and past the syntax that starts there.
    private readonly Dictionary<int, int> syntax = [];
    private readonly PlaceholderGrammar allText;

    private TemplateWriter(IReadOnlyList<Part> parts)
    {
        allText = new PlaceholderGrammar(Part.Join(parts, _ => " "));
        Append(parts);
    }

    /// <summary>The template that fills to exactly this text.</summary>
    public static string Literal(string text) => text.Contains('<') ? Write([new TextPart(text)]) : text;

    public static string Write(IReadOnlyList<Part> parts) => new TemplateWriter(parts).Escape();

    /// <summary>Whether these choices can stand between the brackets. Others belong in `params`.</summary>
    public static bool CanWrite(IReadOnlyList<string> choices) =>
        choices.Count == 0
        || (
            choices[^1] is not [.., ' ' or '\t']
            && choices.All(choice => !choice.Contains('\n') && !choice.EndsWith('\\'))
        );

    private static string Codec(CodecCall codec) =>
        "|"
        + codec.Name
        + codec.Argument switch
        {
            null => "",
            var argument when argument.Contains('\'') => $":\"{argument}\"",
            var argument => $":'{argument}'",
        };

    private void Append(IReadOnlyList<Part> parts)
    {
        foreach (var part in parts)
        {
            var start = plain.Length;
            switch (part)
            {
                case TextPart text:
                    plain.Append(text.Text);
                    break;
                case Placeholder placeholder:
                    Append(placeholder);
                    syntax[start] = plain.Length;
                    break;
                case OptionalPart optional:
                    syntax[start] = plain.Append("<[").Length;
                    Append(optional.Parts);
                    plain.Append("]>");
                    break;
            }
        }
    }

    private void Append(Placeholder placeholder)
    {
        var choices = placeholder.Choices.Select(choice =>
            new StringBuilder(choice).Replace("<", @"\<").Replace(">", @"\>").Replace("|", @"\|")
        );
        var details =
            (placeholder.Repeatable ? "..." : "")
            + string.Concat(placeholder.Codecs.Select(Codec))
            + (placeholder.Choices.Count > 0 ? "=" + string.Join('|', choices) : "");

        // A bare `<name>` is text beside `</name>` or after `(?`. A codec that changes nothing keeps it a placeholder.
        var before = plain.ToString(Math.Max(0, plain.Length - 3), Math.Min(3, plain.Length));
        var wouldBeText =
            details.Length == 0 && (before is [.., '(', '?'] or "(?P" || allText.HasClosingTag(placeholder.Name));
        plain.Append('<').Append(placeholder.Name).Append(wouldBeText ? "|first" : details).Append('>');
    }

    // From right to left, because escaping one bracket can complete a default further left, as in `<a=<b>`.
    private string Escape()
    {
        var text = plain.ToString();
        var grammar = new PlaceholderGrammar(text);
        var startOf = syntax
            .Where(range => !grammar.Has(range.Key, "<["))
            .ToDictionary(range => range.Value - 1, range => range.Key);
        var added = new Stack<(int Offset, int Backslashes)>();

        // For each `]>`, how many placeholders lie to its right. If there are more at its `<[`, the two enclose one.
        var closers = new Stack<int>();
        var placeholders = 0;
        for (var at = text.Length - 1; at >= 0; at--)
        {
            if (startOf.TryGetValue(at, out var start))
            {
                at = start;
                placeholders++;
            }
            else if (grammar.Has(at, "]>"))
            {
                closers.Push(placeholders);
            }

            if (text[at] != '<')
            {
                continue;
            }

            var afterBracket = grammar.Has(at - 1, "<");
            var isSyntax = syntax.ContainsKey(at);
            var isOptional = grammar.OpensOptional(at, afterBracket) && closers.Count > 0;
            var holdsPlaceholder = false;
            if (isOptional)
            {
                var placeholdersAfter = closers.Pop();
                holdsPlaceholder = placeholders > placeholdersAfter;
            }

            var beforePlaceholder = grammar.Measure(at + 1) > 0;
            var needsEscape =
                !isSyntax
                && (
                    holdsPlaceholder
                    || (!afterBracket && grammar.Measure(at) > 0)
                    || (beforePlaceholder && syntax.ContainsKey(at + 1))
                );
            if (needsEscape)
            {
                grammar.WillEscape(at);
            }

            // Backslashes before such a bracket count in pairs, so those in the text are doubled.
            if (isSyntax || needsEscape || isOptional || beforePlaceholder)
            {
                added.Push((at, grammar.BackslashesBefore(at) + (needsEscape ? 1 : 0)));
            }
        }

        var escaped = new StringBuilder(text.Length + added.Count);
        var done = 0;
        foreach (var (offset, backslashes) in added)
        {
            escaped.Append(text, done, offset - done).Append('\\', backslashes);
            done = offset;
        }

        return escaped.Append(text, done, text.Length - done).ToString();
    }
}
