using System.Text;
using Snip.Shells;

namespace Snip.Core.Filling;

/// <summary>Where a field's value lies in a filled command.</summary>
public readonly record struct ValueSpan(string Name, int Start, int End);

/// <param name="Values">In the order of the text.</param>
public sealed record FilledCommand(string Text, IReadOnlyList<ValueSpan> Values)
{
    /// <summary>The command with edits that do not overlap, and with its values where they lie afterwards.</summary>
    internal FilledCommand With(IReadOnlyList<TextEdit> edits)
    {
        // Where two words meet, the first one's closing quote goes before the second one's opening quote.
        var ordered = edits
            .OrderBy(edit => edit.Start)
            .ThenBy(edit => edit.End)
            .ThenByDescending(edit => edit.Closes)
            .ToList();
        return new FilledCommand(EditedText(ordered), MovedValues(ordered));
    }

    private string EditedText(List<TextEdit> edits)
    {
        var text = new StringBuilder();
        var copied = 0;
        foreach (var edit in edits)
        {
            text.Append(Text, copied, edit.Start - copied);
            text.Append(edit.Replacement);
            copied = edit.End;
        }

        return text.Append(Text.AsSpan(copied)).ToString();
    }

    // What is inserted at a value's edge stays outside it.
    private List<ValueSpan> MovedValues(List<TextEdit> edits)
    {
        var waiting = new Queue<TextEdit>(edits);
        var growth = 0;
        var moved = new List<ValueSpan>();
        foreach (var value in Values)
        {
            while (waiting.TryPeek(out var before) && before.End <= value.Start)
            {
                growth += waiting.Dequeue().Growth;
            }

            var start = value.Start + growth;
            while (waiting.TryPeek(out var inside) && inside.Start < value.End)
            {
                growth += waiting.Dequeue().Growth;
            }

            moved.Add(new ValueSpan(value.Name, start, Math.Max(start, value.End + growth)));
        }

        return moved;
    }
}
