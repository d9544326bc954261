using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>One distinct line of a history, with all its runs.</summary>
internal sealed class PastCommand
{
    /// <summary>Stands for a word that may vary in a shape.</summary>
    private const string AnyWord = "\0";

    // Each further run of one line counts for a little less than the one before.
    private const double RepeatExponent = 0.85;

    // People type a short command sooner than look for it.
    private const int ShortLine = 20;
    private const double ShortLineShare = 0.3;

    private double weight;

    public PastCommand(string line)
    {
        Typed = new TypedCommand(line);
        var shape = new List<string>();
        foreach (var (index, word) in Typed.Words.Index())
        {
            if (FixedStart(word) is { } start)
            {
                shape.Add(word.Value![..start] + AnyWord);
                Variables.Add(new VariableWord(index, word.Value, start));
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

    public List<VariableWord> Variables { get; } = [];

    /// <summary>The same for two lines that differ only in spacing, a comment or their arguments' quotes.</summary>
    public string Identity => string.Join('\0', Variables.Select(variable => variable.Value).Prepend(Shape));

    public int Runs { get; private set; }

    /// <summary>The position in the history of its first run.</summary>
    public int FirstRun { get; private set; }

    /// <summary>The position of its latest run.</summary>
    public int LastRun { get; private set; }

    /// <summary>How much each key that is saved on it counts.</summary>
    public double Worth { get; private set; }

    /// <param name="runWeight">How much this run says about the future.</param>
    public void AddRun(int position, double runWeight)
    {
        if (Runs == 0)
        {
            FirstRun = position;
        }

        Runs++;
        LastRun = position;
        weight += runWeight;
        Worth = Math.Pow(weight, RepeatExponent) * (Typed.Line.Length < ShortLine ? ShortLineShare : 1);
    }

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

/// <summary>A word that a template may put a placeholder in.</summary>
/// <param name="Index">Its place among the command's words.</param>
/// <param name="FixedStart">The length of a start that has to stay, such as `--name=`.</param>
internal sealed record VariableWord(int Index, string Value, int FixedStart);
