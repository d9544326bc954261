using System.Text;

namespace Snip.Core.Templates;

/// <summary>One pass finds the placeholders and pairs the optionals' brackets, and a second builds the parts.</summary>
internal static class TemplateParser
{
    private enum Kind
    {
        /// <summary>A `&lt;` whose backslashes count, though it opens nothing.</summary>
        EscapedBracket,
        Placeholder,
        Open,
        Close,
        Text,
    }

    public static Template Parse(string source)
    {
        if (Limits.IsTooLong(source))
        {
            throw new TemplateException(source, 0, Limits.CommandTooLong);
        }

        if (!source.Contains('<'))
        {
            return new Template(source, source.Length == 0 ? [] : [new TextPart(source)]);
        }

        var grammar = new PlaceholderGrammar(source);
        return new Template(source, Build(source, grammar, FindMarks(source, grammar)));
    }

    private static List<(int Offset, Kind Kind)> FindMarks(string source, PlaceholderGrammar grammar)
    {
        var marks = new List<(int Offset, Kind Kind)>();
        var open = new Stack<(int Mark, bool Escaped, int PlaceholdersBefore)>();
        var placeholders = 0;
        int? lastEscaped = null;
        for (var at = 0; at < source.Length; at++)
        {
            if (source[at] == ']' && grammar.Has(at, "]>") && open.TryPop(out var opener))
            {
                // Without a placeholder it is a regular expression or the like, as in `<[a-z]>`.
                var real = !opener.Escaped && placeholders > opener.PlaceholdersBefore;
                marks[opener.Mark] = (marks[opener.Mark].Offset, real ? Kind.Open : Kind.EscapedBracket);
                marks.Add((at, real ? Kind.Close : Kind.Text));
            }

            if (source[at] != '<')
            {
                continue;
            }

            var backslashes = grammar.BackslashesBefore(at);
            var escaped = backslashes % 2 == 1;
            var afterBracket = grammar.Has(at - 1, "<") && lastEscaped != at - 1;
            if (grammar.OpensOptional(at, afterBracket))
            {
                open.Push((marks.Count, escaped, placeholders));
                marks.Add((at, Kind.Text));
            }
            else if (!afterBracket && grammar.Measure(at) is > 0 and var end)
            {
                marks.Add((at, escaped ? Kind.EscapedBracket : Kind.Placeholder));
                if (!escaped)
                {
                    placeholders++;
                    at = end - 1;
                }
            }
            else if (backslashes > 0 && grammar.Measure(at + 1) > 0)
            {
                // `\<<email>>` is how a bracket gets directly before a placeholder, where `<<` would be text.
                marks.Add((at, Kind.EscapedBracket));
                lastEscaped = escaped ? at : lastEscaped;
            }
        }

        return marks;
    }

    private static List<Part> Build(string source, PlaceholderGrammar grammar, List<(int Offset, Kind Kind)> marks)
    {
        var outer = new Stack<(List<Part> Parts, int Start)>();
        var parts = new List<Part>();
        var text = new StringBuilder();
        var done = 0;
        void EndText()
        {
            if (text.Length > 0)
            {
                parts.Add(new TextPart(text.ToString()));
                text.Clear();
            }
        }

        foreach (var (offset, kind) in marks.Where(mark => mark.Kind != Kind.Text))
        {
            // Each pair of backslashes gives one. An odd one escapes the bracket, and is dropped.
            var dropped = kind == Kind.Close ? 0 : (grammar.BackslashesBefore(offset) + 1) / 2;
            text.Append(source, done, offset - done - dropped);
            done = offset;
            if (kind == Kind.EscapedBracket)
            {
                continue;
            }

            EndText();
            if (kind == Kind.Placeholder)
            {
                var placeholder = grammar.Read(offset);
                parts.Add(placeholder);
                done = placeholder.End;
                continue;
            }

            done += 2;
            if (kind == Kind.Open)
            {
                outer.Push((parts, offset));
                if (outer.Count > Limits.Nesting)
                {
                    throw new TemplateException(
                        source,
                        offset,
                        $"optionals nest deeper than the limit of {Limits.Nesting}"
                    );
                }

                parts = [];
            }
            else
            {
                var (around, start) = outer.Pop();
                around.Add(new OptionalPart(parts) { Start = start, End = done });
                parts = around;
            }
        }

        text.Append(source, done, source.Length - done);
        EndText();
        return parts;
    }
}
