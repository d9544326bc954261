namespace Snip.Core.Shells.Posix;

internal enum Reading
{
    Number,

    /// <summary>Arithmetic that is there to assign, as after `let`.</summary>
    Expression,
    VariableName,
    Subscript,

    /// <summary>Words that are expanded again, as in `declare -a name='(…)'`.</summary>
    Words,
}

/// <summary>
/// The parts of a command that the shell evaluates after it has taken the quotes off. There `'a[$(cmd)]'` runs cmd,
/// so no quoting helps. A variable that is evaluated counts for the values that the command assigns to it.
/// </summary>
internal sealed class EvaluatedText
{
    private static readonly string[] Substitutions = ["$", "`", "<(", ">(", "=("];

    private readonly List<(ShellWord Word, int Start, int End, Reading Reading)> parts = [];
    private readonly List<(string Variable, ShellWord Word, int Start)> assignments = [];
    private readonly Dictionary<string, Reading> variables = [];

    public void Add(ShellWord word, Reading reading, int start = 0, int? end = null)
    {
        var stop = end ?? word.Text.Length;
        parts.Add((word, start, stop, reading));
        AddVariablesIn(word.Text[start..stop], reading);
    }

    public void AddVariable(string name, Reading reading) => variables.TryAdd(name, reading);

    public void AddAssignment(string variable, ShellWord word, int start) => assignments.Add((variable, word, start));

    /// <summary>The first value that would be more than data, or null.</summary>
    public UnsafeValue? FindUnsafe()
    {
        FollowAssignments();
        foreach (var (word, start, end, reading) in parts)
        {
            foreach (var (name, text) in word.ValuesBetween(start, end))
            {
                if (UnsafeReason(text, reading) is { } reason)
                {
                    return new UnsafeValue(name, reason);
                }
            }
        }

        return null;
    }

    private static string? UnsafeReason(string value, Reading reading)
    {
        var what = reading switch
        {
            Reading.VariableName => "a variable's name",
            Reading.Subscript => "a subscript",
            Reading.Words => "shell words",
            _ => "arithmetic",
        };
        if (Array.Find(Substitutions, sign => value.Contains(sign, StringComparison.Ordinal)) is { } found)
        {
            return $"the shell evaluates it as {what}, where {found} can run a command even in quotes";
        }

        return reading == Reading.Number && value.Contains('=')
            ? "the shell evaluates it as arithmetic, where = would set a variable"
            : null;
    }

    // In `a=value; b=$a; echo $((b))`, b leads to a, and a to the value.
    private void FollowAssignments()
    {
        var byVariable = assignments.ToLookup(assignment => assignment.Variable);
        var waiting = new Queue<string>(variables.Keys);
        while (waiting.TryDequeue(out var variable))
        {
            var reading = variables[variable];
            foreach (var (_, word, start) in byVariable[variable])
            {
                parts.Add((word, start, word.Text.Length, reading));
                AddVariablesIn(word.Text[start..], reading).ForEach(waiting.Enqueue);
            }
        }
    }

    // Arithmetic reads a bare name as a variable; elsewhere it takes a `$`. `$#name` is only a length.
    private List<string> AddVariablesIn(string text, Reading reading)
    {
        var added = new List<string>();
        var readsBareNames = reading is Reading.Number or Reading.Expression or Reading.Subscript;
        for (var at = 0; at < text.Length; at++)
        {
            var before = at > 0 ? text[at - 1] : ' ';
            readsBareNames |= before == '[';
            var name = ShellScanner.VariableAt(text, at);
            var isRead = before == '$' || (readsBareNames && before != '#' && !char.IsAsciiDigit(text[at]));
            if (name.Length > 0 && isRead && variables.TryAdd(name, reading))
            {
                added.Add(name);
            }

            at += name.Length;
        }

        return added;
    }
}
