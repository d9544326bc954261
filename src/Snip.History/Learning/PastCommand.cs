using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>One distinct line of a history, with all its runs.</summary>
internal sealed class PastCommand
{
    /// <summary>Stands for a word that may vary in a shape.</summary>
    private const string AnyWord = "\0";

    public PastCommand(string line)
    {
        Typed = new TypedCommand(line);
        var shape = new List<string>();
        foreach (var (index, word) in Typed.Words.Index())
        {
            if (word.Value is not null && VaryingPart.OfSubstitution(Typed, index) is [var pattern, var replacement])
            {
                var end = replacement.Start + replacement.Text.Length;
                shape.Add(line[word.Start..pattern.Start] + AnyWord + line[end..word.End]);
                Variables.Add(VariableWord.Of(pattern));
                Variables.Add(VariableWord.Of(replacement));
            }
            else if (FixedStart(word) is { } start)
            {
                shape.Add(word.Value![..start] + AnyWord);
                Variables.Add(new VariableWord(index, word.Start, word.End, word.Value) { FixedStart = start });
            }
            else
            {
                shape.Add(word.Text);
            }
        }

        Shape = string.Join('\n', shape);
    }

    public TypedCommand Typed { get; }

    /// <summary>Its programs, flags and operators. Only commands of one shape can share a template.</summary>
    public string Shape { get; }

    /// <summary>Its programs, subcommands and flags, without the value in `--name=value` or `-j8`.</summary>
    public IEnumerable<string> Skeleton =>
        Typed
            .Words.Where(word => word.Role is WordRole.Program or WordRole.Subcommand or WordRole.Flag)
            .Select(word => word.Text[..(FixedStart(word) ?? word.Text.Length)]);

    public List<VariableWord> Variables { get; } = [];

    /// <summary>The same for two lines that differ only in spacing, a comment or their arguments' quotes.</summary>
    public string Identity => string.Join('\0', Variables.Select(variable => variable.Value).Prepend(Shape));

    /// <summary>The position in the history of each of its runs, in order.</summary>
    public List<int> Runs { get; } = [];

    /// <summary>How much of a word cannot vary, such as `--name=`; null if none of it can.</summary>
    private static int? FixedStart(TypedWord word)
    {
        if (word.Value is not { } value || SecretMarks.AreIn(value) || value.Contains('\n'))
        {
            return null;
        }

        var start = word.Role switch
        {
            WordRole.Argument => 0,
            // As in `-j8`.
            WordRole.Flag when value is ['-', >= 'A' and <= 'z', >= '0' and <= '9', ..] => 2,
            WordRole.Flag or WordRole.Assignment when value.IndexOf('=') is > 0 and var sign => sign + 1,
            _ => value.Length,
        };
        return start < value.Length && Affixes.NeedsNoQuotes(value.AsSpan(0, start)) ? start : null;
    }
}

/// <summary>A word, or a part of one, that a template may put a placeholder in.</summary>
/// <param name="Index">The word's place in the command.</param>
internal sealed record VariableWord(int Index, int Start, int End, string Value)
{
    /// <summary>The length of a start that has to stay, such as `--name=`.</summary>
    public int FixedStart { get; init; }

    /// <summary>What a part of a word is called. Such a part varies as a whole.</summary>
    public string? Name { get; init; }

    public static VariableWord Of(VaryingPart part) =>
        new(part.Index, part.Start, part.Start + part.Text.Length, part.Text) { Name = part.Name };
}
