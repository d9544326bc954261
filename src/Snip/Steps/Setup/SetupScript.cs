using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Snip.Platform;
using Snip.Shells;

namespace Snip.Steps.Setup;

/// <summary>
/// Renders a shell's template in shell/. Every new shell waits for this, and chained LINQ is slow to start,
/// so it uses plain loops.
/// </summary>
internal static class SetupScript
{
    // Ctrl-Q and Ctrl-S; and Ctrl-U, Ctrl-V and Ctrl-W.
    private const string FlowKeys = "\x11\x13";
    private const string EraseKeys = "\x15\x16\x17";

    /// <param name="snip">The words that start snip.</param>
    /// <param name="keys">Null to bind none.</param>
    public static string Render(InteractiveDialect shell, IReadOnlyList<string> snip, KeyBindings? keys)
    {
        var sent = keys is null ? "" : keys.Find.Characters + keys.Add.Characters;

        var model = new ScriptObject
        {
            ["snip"] = shell.CallProgram(snip),
            ["keys"] = Bindings(keys, shell.SpellKeys),
            ["named_keys"] = Bindings(keys, shell.NameKeys),
            ["uses_flow_keys"] = sent.AsSpan().ContainsAny(FlowKeys),
            ["uses_erase_keys"] = sent.AsSpan().ContainsAny(EraseKeys),
            ["quote_lines"] = new QuoteLinesFunction(),
        };

        var template = EmbeddedFiles.Text(typeof(SetupScript).Assembly, $"{shell.Name}.sbn");

        // The model takes the place of Scriban's built-in functions, whose set-up would take longer than all the rest.
        return Template.Parse(template).Render(new TemplateContext(model) { AutoIndent = false });
    }

    private static ScriptArray Bindings(KeyBindings? keys, Func<IReadOnlyList<KeyStroke>, string> spell)
    {
        var bindings = new ScriptArray();
        if (keys is not null)
        {
            AddBindings(bindings, "find", keys.Find, spell);
            AddBindings(bindings, "save", keys.Add, spell);
        }

        return bindings;
    }

    private static void AddBindings(
        ScriptArray bindings,
        string action,
        KeyChord key,
        Func<IReadOnlyList<KeyStroke>, string> spell
    )
    {
        // Terminals that differ in what they send may still come to one spelling.
        var spellings = new HashSet<string>();
        foreach (var chord in key.InAllTerminals())
        {
            var sequence = spell(chord.Strokes);
            if (spellings.Add(sequence))
            {
                bindings.Add(
                    new ScriptObject
                    {
                        ["action"] = action,
                        ["sequence"] = sequence,
                        ["bytes"] = chord.Characters.Length,
                        ["prefix"] = chord.Prefix is { } prefix ? spell([prefix]) : null,
                    }
                );
            }
        }
    }

    /// <summary>Makes each line of a script one word of a command, in sh's single quotes.</summary>
    private sealed class QuoteLinesFunction : IScriptCustomFunction
    {
        public int RequiredParameterCount => 1;

        public int ParameterCount => 1;

        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

        public Type ReturnType => typeof(string);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(string), "text");

        public object Invoke(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => string.Join(" \\\n", ((string)arguments[0]!).Split('\n').Select(Dialects.Sh.Quoting.SingleQuoted));

        public ValueTask<object?> InvokeAsync(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
