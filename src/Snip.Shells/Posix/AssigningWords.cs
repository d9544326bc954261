namespace Snip.Shells.Posix;

/// <summary>Reads the words that set a variable: which part is evaluated, and which variable gets the rest.</summary>
internal sealed class AssigningWords(EvaluationRules rules, EvaluatedText evaluated)
{
    private readonly HashSet<string> arrays = [];

    public static bool IsAssignment(ShellWord word)
    {
        var name = ShellScanner.VariableAt(word.Text, 0);
        var signFollows = word.Text.AsSpan(name.Length) is ['=' or '[', ..] or ['+', '=', ..];
        return name.Length > 0 && signFollows && EndOfName(word) < word.Text.Length;
    }

    public void ReadAssignment(ShellWord word)
    {
        var end = EndOfName(word);
        evaluated.Add(word, EvaluatedAs.VariableName, 0, end);
        if (end < word.Text.Length)
        {
            evaluated.AddAssignment(ShellScanner.VariableAt(word.Text, 0), word, end + 1);
        }
    }

    public void ReadArray(string variable, List<ShellWord> elements)
    {
        arrays.Add(variable);
        foreach (var element in elements)
        {
            var end = element.Text.StartsWith('[') ? EndOfName(element) : element.Text.Length;
            var hasSubscript = end < element.Text.Length;
            if (hasSubscript)
            {
                evaluated.Add(element, EvaluatedAs.Subscript, 0, end);
            }

            evaluated.AddAssignment(variable, element, hasSubscript ? end + 1 : 0);
        }
    }

    public void ReadDeclaration(string command, BuiltinArguments arguments)
    {
        var isNumber = command is "integer" or "float" || arguments.HasAny(rules.NumberOptions);
        foreach (var word in arguments.Operands)
        {
            ReadAssignment(word);
            var variable = ShellScanner.VariableAt(word.Text, 0);
            if (isNumber)
            {
                evaluated.AddVariable(variable, EvaluatedAs.Number);
            }
            else if (arguments.HasAny("n") && command != "export")
            {
                evaluated.AddVariable(variable, EvaluatedAs.VariableName);
            }

            if (arguments.HasAny("aA"))
            {
                arrays.Add(variable);
            }

            // bash reads `name='(…)'` as an array's elements, if the variable is an array. It may be one already.
            var mayBeArray = arrays.Contains(variable) || command is "declare" or "typeset";
            var end = EndOfName(word);
            if (rules.ParsesQuotedArrays && mayBeArray && word.Text.AsSpan(end) is ['=', '(', .., ')'])
            {
                evaluated.Add(word, EvaluatedAs.Words, end + 1);
            }
        }
    }

    public void AssignPositions(List<ShellWord> words)
    {
        foreach (var (index, word) in words.Index())
        {
            evaluated.AddAssignment($"{index + 1}", word, 0);
        }
    }

    public void AssignAll(string variable, IEnumerable<ShellWord> words)
    {
        foreach (var word in words)
        {
            evaluated.AddAssignment(variable, word, 0);
        }
    }

    // The offset of the `=` in `name=…` or `name[…]=…`, or the length if there is none.
    private static int EndOfName(ShellWord word)
    {
        var text = word.Text;
        var sign = text.IndexOfAny(['=', '[']);
        if (sign >= 0 && text[sign] == '[')
        {
            // The last one, since a value in the subscript may hold `]=` too.
            var close = Math.Max(
                text.LastIndexOf("]=", StringComparison.Ordinal),
                text.LastIndexOf("]+=", StringComparison.Ordinal)
            );
            sign = close < 0 ? -1 : text.IndexOf('=', close);
        }

        return sign < 0 ? text.Length : sign;
    }
}
