namespace Snip.Shells.Posix;

/// <summary>What the shell takes a text for when it evaluates it.</summary>
internal enum EvaluatedAs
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

    private readonly List<(ShellWord Word, int Start, int End, EvaluatedAs EvaluatedAs)> parts = [];
    private readonly List<(string Variable, ShellWord Word, int Start)> assignments = [];
    private readonly Dictionary<string, EvaluatedAs> variables = [];

    public void Add(ShellWord word, EvaluatedAs evaluatedAs, int start = 0, int? end = null)
    {
        var stop = end ?? word.Text.Length;
        parts.Add((word, start, stop, evaluatedAs));
        AddVariablesIn(word.Text[start..stop], evaluatedAs);
    }

    public void AddAll(IEnumerable<ShellWord> words, EvaluatedAs evaluatedAs)
    {
        foreach (var word in words)
        {
            Add(word, evaluatedAs);
        }
    }

    public void AddVariable(string name, EvaluatedAs evaluatedAs) => variables.TryAdd(name, evaluatedAs);

    public void AddAssignment(string variable, ShellWord word, int start) => assignments.Add((variable, word, start));

    /// <summary>The first value that would be more than data, or null.</summary>
    public UnsafeValue? FindUnsafe()
    {
        FollowAssignments();
        foreach (var (word, start, end, evaluatedAs) in parts)
        {
            foreach (var (name, text) in word.ValuesBetween(start, end))
            {
                if (UnsafeReason(text, evaluatedAs) is { } reason)
                {
                    return new UnsafeValue(name, reason);
                }
            }
        }

        return null;
    }

    private static string? UnsafeReason(string value, EvaluatedAs evaluatedAs)
    {
        var what = evaluatedAs switch
        {
            EvaluatedAs.VariableName => "a variable's name",
            EvaluatedAs.Subscript => "a subscript",
            EvaluatedAs.Words => "shell words",
            _ => "arithmetic",
        };
        if (Array.Find(Substitutions, sign => value.Contains(sign, StringComparison.Ordinal)) is { } found)
        {
            return $"the shell evaluates it as {what}, where {found} can run a command even in quotes";
        }

        return evaluatedAs == EvaluatedAs.Number && value.Contains('=')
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
            var evaluatedAs = variables[variable];
            foreach (var (_, word, start) in byVariable[variable])
            {
                parts.Add((word, start, word.Text.Length, evaluatedAs));
                AddVariablesIn(word.Text[start..], evaluatedAs).ForEach(waiting.Enqueue);
            }
        }
    }

    // Arithmetic reads a bare name as a variable; elsewhere it takes a `$`. `$#name` is only a length.
    private List<string> AddVariablesIn(string text, EvaluatedAs evaluatedAs)
    {
        var added = new List<string>();
        var readsBareNames = evaluatedAs is EvaluatedAs.Number or EvaluatedAs.Expression or EvaluatedAs.Subscript;
        for (var at = 0; at < text.Length; at++)
        {
            var before = at > 0 ? text[at - 1] : ' ';
            readsBareNames |= before == '[';
            var name = ShellScanner.VariableAt(text, at);
            var isRead = before == '$' || (readsBareNames && before != '#' && !char.IsAsciiDigit(text[at]));
            if (name.Length > 0 && isRead && variables.TryAdd(name, evaluatedAs))
            {
                added.Add(name);
            }

            at += name.Length;
        }

        return added;
    }
}
