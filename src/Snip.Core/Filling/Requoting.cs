using System.Text;
using Snip.Core.Shells;

namespace Snip.Core.Filling;

/// <summary>Makes a scanner's edits in a filled command, and keeps track of where its values lie.</summary>
internal static class Requoting
{
    public static FilledCommand Apply(FilledCommand command, IReadOnlyList<TextEdit> edits)
    {
        if (edits.Count == 0)
        {
            return command;
        }

        var text = new StringBuilder();
        var copied = 0;
        foreach (var edit in edits.OrderBy(edit => edit.Start).ThenBy(edit => edit.End).ThenBy(edit => !edit.Closes))
        {
            text.Append(command.Text, copied, edit.Start - copied).Append(edit.Replacement);
            copied = edit.End;
        }

        text.Append(command.Text.AsSpan(copied));
        return new FilledCommand(text.ToString(), [.. command.Values.Select(span => Move(span, edits))]);
    }

    // What is inserted at a value's edge stays outside it.
    private static ValueSpan Move(ValueSpan span, IReadOnlyList<TextEdit> edits)
    {
        var start = span.Start + edits.Where(edit => edit.End <= span.Start).Sum(edit => edit.Growth);
        var end = span.End + edits.Where(edit => edit.Start < span.End).Sum(edit => edit.Growth);
        return new ValueSpan(span.Name, start, Math.Max(start, end));
    }
}
