namespace Snip.Shells.Posix;

/// <summary>Goes through a whole command line for a value that the shell would evaluate even in quotes.</summary>
internal sealed class EvaluationCheck
{
    /// <summary>Words after which the command's name is still to come.</summary>
    private static readonly string[] Prefixes =
        "if then else elif do while until time ! coproc command builtin exec noglob nocorrect - -p --".Split(' ');

    private readonly CommandRecord record;
    private readonly EvaluationRules rules;
    private readonly EvaluatedText evaluated = new();
    private readonly AssigningWords assignments;
    private readonly EvaluatingBuiltins builtins;

    public EvaluationCheck(CommandRecord record)
    {
        this.record = record;
        rules = record.Rules;
        assignments = new AssigningWords(rules, evaluated);
        builtins = new EvaluatingBuiltins(rules, evaluated, assignments);
    }

    public UnsafeValue? FindUnsafe()
    {
        foreach (var name in rules.IntegerVariables.Split(' '))
        {
            evaluated.AddVariable(name, EvaluatedAs.Number);
        }

        evaluated.AddAll(record.Arithmetic, EvaluatedAs.Number);
        if (rules.HasBareSubscripts)
        {
            evaluated.AddAll(record.BareSubscripts, EvaluatedAs.Subscript);
        }

        foreach (var list in record.Lists)
        {
            switch (list.Kind)
            {
                case WordsKind.Condition:
                    builtins.ReadTest(list.Words, comparesArithmetic: true);
                    break;
                case WordsKind.Array:
                    assignments.ReadArray(ShellScanner.VariableAt(list.Assignment!.Text, 0), list.Words);
                    break;
                default:
                    ReadCommand(list);
                    ReadRedirections(list);
                    ReadGlobQualifiers(list);
                    break;
            }
        }

        return evaluated.FindUnsafe();
    }

    private void ReadCommand(WordList list)
    {
        var words = list.Words;
        for (var at = 0; at < words.Count; at++)
        {
            if (AssigningWords.IsAssignment(words[at]))
            {
                assignments.ReadAssignment(words[at]);
            }
            else if (rules.HasKshBuiltins && words[at].Text == "repeat" && at + 1 < words.Count)
            {
                at++;
                evaluated.Add(words[at], EvaluatedAs.Number);
            }
            else if (!Prefixes.Contains(words[at].Text))
            {
                ReadCall(words[at].Text, words[(at + 1)..], list);
                return;
            }
        }
    }

    private void ReadCall(string name, List<ShellWord> arguments, WordList list)
    {
        if (record.Functions.Contains(name))
        {
            assignments.AssignPositions(arguments);
        }

        if (name == "function" && arguments is [var function, ..])
        {
            record.Functions.Add(function.Text);
        }

        builtins.ReadArguments(name, arguments, list);
    }

    private void ReadRedirections(WordList list)
    {
        if (rules.ExpandsRedirectionTwice)
        {
            evaluated.AddAll(list.TargetsOf(">&"), EvaluatedAs.Words);
        }
    }

    private void ReadGlobQualifiers(WordList list)
    {
        if (!rules.HasGlobQualifiers || !list.IsPattern)
        {
            return;
        }

        foreach (var word in list.Words.Where(word => word.Text.Contains('[')))
        {
            evaluated.Add(word, EvaluatedAs.Subscript, word.Text.IndexOf('['));
        }
    }
}
