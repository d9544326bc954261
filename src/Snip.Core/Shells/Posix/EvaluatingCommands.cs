namespace Snip.Core.Shells.Posix;

/// <summary>Knows which words the shell's builtins evaluate as arithmetic or as a variable's name.</summary>
internal sealed class EvaluatingCommands(EvaluationRules rules, CommandRecord record, EvaluatedText evaluated)
{
    private static readonly string[] Prefixes =
        "if then else elif do while until time ! coproc command builtin exec noglob nocorrect - -p --".Split(' ');

    private static readonly string[] Comparisons = ["-eq", "-ne", "-lt", "-le", "-gt", "-ge"];

    private readonly AssigningWords assignments = new(rules, evaluated);

    public UnsafeValue? FindUnsafe()
    {
        foreach (var name in rules.IntegerVariables.Split(' '))
        {
            evaluated.AddVariable(name, Reading.Number);
        }

        AddAll(record.Arithmetic, Reading.Number);
        if (rules.HasBareSubscripts)
        {
            AddAll(record.BareSubscripts, Reading.Subscript);
        }

        foreach (var list in record.Lists)
        {
            switch (list.Kind)
            {
                case WordsKind.Condition:
                    ReadTest(list.Words, comparesArithmetic: true);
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

    private void AddAll(IEnumerable<ShellWord> words, Reading reading)
    {
        foreach (var word in words)
        {
            evaluated.Add(word, reading);
        }
    }

    private void ReadRedirections(WordList list)
    {
        if (rules.ExpandsRedirectionTwice)
        {
            AddAll(list.TargetsOf(">&"), Reading.Words);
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
            evaluated.Add(word, Reading.Subscript, word.Text.IndexOf('['));
        }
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
                evaluated.Add(words[at], Reading.Number);
            }
            else if (!Prefixes.Contains(words[at].Text))
            {
                ReadArguments(words[at].Text, words[(at + 1)..], list);
                return;
            }
        }
    }

    private void ReadArguments(string name, List<ShellWord> words, WordList list)
    {
        if (record.Functions.Contains(name))
        {
            assignments.AssignPositions(words);
        }

        switch (name)
        {
            case "let":
                AddAll(words, Reading.Expression);
                break;
            case "test" or "[":
                ReadTest(words, comparesArithmetic: rules.TestTakesArithmetic);
                break;
            case "declare" or "typeset" or "local" or "export" or "readonly":
            case "integer" or "float" or "private" when rules.HasKshBuiltins:
                assignments.ReadDeclaration(name, new BuiltinArguments(words, ""));
                break;
            case "unset":
                AddAll(words, Reading.VariableName);
                break;
            case "read":
                ReadRead(new BuiltinArguments(words, rules.ReadOptions), list);
                break;
            case "printf":
                ReadPrintf(new BuiltinArguments(words, "v"));
                break;
            case "print" when rules.HasKshBuiltins:
                ReadPrint(new BuiltinArguments(words, "CfuvxX"));
                break;
            case "shift" or "return" or "exit" or "logout" or "bye" or "break" or "continue" when rules.HasKshBuiltins:
                AddAll(words, Reading.Number);
                break;
            case "getopts":
                AddAll(words.Skip(1).Take(1), Reading.VariableName);
                break;
            case "wait":
                AddOption(new BuiltinArguments(words, "p"), 'p', Reading.VariableName);
                break;
            case "function" when words is [var function, ..]:
                record.Functions.Add(function.Text);
                break;
            case "set" when words is [{ Text: "--" }, .. var positions]:
                assignments.AssignPositions(positions);
                break;
            case "zstyle" when words is [{ Text: "-s" or "-a" or "-b" }, _, _, var result, ..]:
                evaluated.Add(result, Reading.VariableName);
                break;
            case "zformat" when words is [_, var result, ..]:
                evaluated.Add(result, Reading.VariableName);
                break;
            case "set" or "zstat" when rules.HasKshBuiltins:
                AddOption(new BuiltinArguments(words, "Ao"), 'A', Reading.VariableName);
                break;
            case "strftime" when rules.HasKshBuiltins:
                AddOption(new BuiltinArguments(words, "s"), 's', Reading.VariableName);
                break;
            case "vared" or "getln" or "sysread" when rules.HasKshBuiltins:
                AddAll(new BuiltinArguments(words, "prMmft").Operands, Reading.VariableName);
                break;
            case "compgen" or "complete":
                AddOption(new BuiltinArguments(words, "oAGWFCXPS"), 'W', Reading.Words);
                break;
            case "for" or "select" when words is [var variable, { Text: "in" }, .. var values]:
                assignments.AssignAll(variable.Text, values);
                break;
        }
    }

    private void AddOption(BuiltinArguments arguments, char letter, Reading reading)
    {
        foreach (var option in arguments.Options.Where(option => option.Letter == letter))
        {
            evaluated.Add(option.Word, reading, option.Start);
        }
    }

    private void ReadTest(List<ShellWord> words, bool comparesArithmetic)
    {
        for (var at = 0; at + 1 < words.Count; at++)
        {
            var text = words[at].Text;
            if (text is "-v" or "-R")
            {
                evaluated.Add(words[at + 1], Reading.VariableName);
            }
            else if (text == "-t" && rules.HasKshBuiltins)
            {
                evaluated.Add(words[at + 1], Reading.Number);
            }
            else if (comparesArithmetic && at > 0 && Comparisons.Contains(text))
            {
                AddAll([words[at - 1], words[at + 1]], Reading.Number);
            }
        }
    }

    private void ReadRead(BuiltinArguments arguments, WordList list)
    {
        foreach (var word in arguments.Operands)
        {
            // zsh takes a prompt as `name?prompt`.
            var name = ShellScanner.VariableAt(word.Text, 0);
            var hasPrompt = rules.HasKshBuiltins && word.Text.AsSpan(name.Length) is ['?', ..];
            evaluated.Add(word, Reading.VariableName, 0, hasPrompt ? name.Length : null);
            assignments.AssignAll(name, list.TargetsOf("<<<"));
        }

        if (rules.ReadTakesArithmetic)
        {
            AddAll(arguments.OptionWords, Reading.VariableName);
        }
    }

    private void ReadPrintf(BuiltinArguments arguments)
    {
        AddOption(arguments, 'v', Reading.VariableName);
        foreach (var (_, word, start) in arguments.Options)
        {
            assignments.AssignAll(ShellScanner.VariableAt(word.Text, start), arguments.Operands);
        }

        if (arguments.Operands is [var format, .. var rest])
        {
            ReadFormatted(format.Text, rest);
        }
    }

    private void ReadPrint(BuiltinArguments arguments)
    {
        AddOption(arguments, 'v', Reading.VariableName);
        if (arguments.HasAny("P"))
        {
            // With prompt_subst, which most themes set, `print -P` expands its text again.
            AddAll(arguments.Operands, Reading.Words);
        }

        foreach (var format in arguments.Options.Where(option => option.Letter == 'f'))
        {
            ReadFormatted(format.Word.Text, arguments.Operands);
        }
    }

    private void ReadFormatted(string format, List<ShellWord> words)
    {
        var numeric = PrintfFormat.NumericArguments(format);
        if (rules.HasKshBuiltins && numeric.Count > 0)
        {
            AddAll(words.Where((_, index) => numeric[index % numeric.Count]), Reading.Number);
        }
    }
}
