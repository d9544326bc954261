namespace Snip.Shells.Posix;

/// <summary>Knows which words the shell's builtins evaluate as arithmetic or as a variable's name.</summary>
internal sealed class EvaluatingBuiltins(EvaluationRules rules, EvaluatedText evaluated, AssigningWords assignments)
{
    private static readonly string[] Comparisons = ["-eq", "-ne", "-lt", "-le", "-gt", "-ge"];

    public void ReadArguments(string name, List<ShellWord> words, WordList list)
    {
        switch (name)
        {
            case "let":
                evaluated.AddAll(words, EvaluatedAs.Expression);
                break;
            case "test" or "[":
                ReadTest(words, comparesArithmetic: rules.TestTakesArithmetic);
                break;
            case "declare" or "typeset" or "local" or "export" or "readonly":
            case "integer" or "float" or "private" when rules.HasKshBuiltins:
                assignments.ReadDeclaration(name, new BuiltinArguments(words, withArgument: ""));
                break;
            case "unset":
                evaluated.AddAll(words, EvaluatedAs.VariableName);
                break;
            case "read":
                ReadReadBuiltin(new BuiltinArguments(words, withArgument: rules.ReadOptions), list);
                break;
            case "printf":
                ReadPrintf(new BuiltinArguments(words, withArgument: "v"));
                break;
            case "print" when rules.HasKshBuiltins:
                ReadPrint(new BuiltinArguments(words, withArgument: "CfuvxX"));
                break;
            case "shift" or "return" or "exit" or "logout" or "bye" or "break" or "continue" when rules.HasKshBuiltins:
                evaluated.AddAll(words, EvaluatedAs.Number);
                break;
            case "getopts":
                evaluated.AddAll(words.Skip(1).Take(1), EvaluatedAs.VariableName);
                break;
            case "wait":
                AddOption(new BuiltinArguments(words, withArgument: "p"), 'p', EvaluatedAs.VariableName);
                break;
            case "set" when words is [{ Text: "--" }, .. var positions]:
                assignments.AssignPositions(positions);
                break;
            case "zstyle" when words is [{ Text: "-s" or "-a" or "-b" }, _, _, var result, ..]:
                evaluated.Add(result, EvaluatedAs.VariableName);
                break;
            case "zformat" when words is [_, var result, ..]:
                evaluated.Add(result, EvaluatedAs.VariableName);
                break;
            case "set" or "zstat" when rules.HasKshBuiltins:
                AddOption(new BuiltinArguments(words, withArgument: "Ao"), 'A', EvaluatedAs.VariableName);
                break;
            case "strftime" when rules.HasKshBuiltins:
                AddOption(new BuiltinArguments(words, withArgument: "s"), 's', EvaluatedAs.VariableName);
                break;
            case "vared" or "getln" or "sysread" when rules.HasKshBuiltins:
                evaluated.AddAll(
                    new BuiltinArguments(words, withArgument: "prMmft").Operands,
                    EvaluatedAs.VariableName
                );
                break;
            case "compgen" or "complete":
                AddOption(new BuiltinArguments(words, withArgument: "oAGWFCXPS"), 'W', EvaluatedAs.Words);
                break;
            case "for" or "select" when words is [var variable, { Text: "in" }, .. var values]:
                assignments.AssignAll(variable.Text, values);
                break;
        }
    }

    private void AddOption(BuiltinArguments arguments, char letter, EvaluatedAs evaluatedAs)
    {
        foreach (var option in arguments.Options.Where(option => option.Letter == letter))
        {
            evaluated.Add(option.Word, evaluatedAs, option.Start);
        }
    }

    public void ReadTest(List<ShellWord> words, bool comparesArithmetic)
    {
        for (var at = 0; at + 1 < words.Count; at++)
        {
            var text = words[at].Text;
            if (text is "-v" or "-R")
            {
                evaluated.Add(words[at + 1], EvaluatedAs.VariableName);
            }
            else if (text == "-t" && rules.HasKshBuiltins)
            {
                evaluated.Add(words[at + 1], EvaluatedAs.Number);
            }
            else if (comparesArithmetic && at > 0 && Comparisons.Contains(text))
            {
                evaluated.AddAll([words[at - 1], words[at + 1]], EvaluatedAs.Number);
            }
        }
    }

    private void ReadReadBuiltin(BuiltinArguments arguments, WordList list)
    {
        foreach (var word in arguments.Operands)
        {
            // zsh takes a prompt as `name?prompt`.
            var name = ShellScanner.VariableAt(word.Text, 0);
            var hasPrompt = rules.HasKshBuiltins && word.Text.AsSpan(name.Length) is ['?', ..];
            evaluated.Add(word, EvaluatedAs.VariableName, 0, hasPrompt ? name.Length : null);
            assignments.AssignAll(name, list.TargetsOf("<<<"));
        }

        if (rules.ReadTakesArithmetic)
        {
            evaluated.AddAll(arguments.OptionWords, EvaluatedAs.VariableName);
        }
    }

    private void ReadPrintf(BuiltinArguments arguments)
    {
        AddOption(arguments, 'v', EvaluatedAs.VariableName);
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
        AddOption(arguments, 'v', EvaluatedAs.VariableName);
        if (arguments.HasAny("P"))
        {
            // With prompt_subst, which most themes set, `print -P` expands its text again.
            evaluated.AddAll(arguments.Operands, EvaluatedAs.Words);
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
            evaluated.AddAll(words.Where((_, index) => numeric[index % numeric.Count]), EvaluatedAs.Number);
        }
    }
}
