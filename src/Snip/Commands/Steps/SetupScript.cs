using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Snip.Core.Templates.Quoting;

namespace Snip.Commands.Steps;

/// <summary>Renders a shell's template in shell/.</summary>
internal static class SetupScript
{
    /// <param name="snip">The words that start snip.</param>
    /// <param name="keys">Null to bind none.</param>
    public static string Render(ShellKind shell, IReadOnlyList<string> snip, KeyBindings? keys)
    {
        var prefix = shell == ShellKind.Fish ? "command" : @"\builtin command";
        ScriptArray bindings = keys is null
            ? []
            : [Binding("find", keys.Find, shell), Binding("save", keys.Add, shell)];
        var model = new ScriptObject
        {
            ["snip"] = string.Join(' ', snip.Select(word => Words.Quote(word, shell)).Prepend(prefix)),
            ["keys"] = bindings,
            ["quote"] = new QuoteFunction(),
        };

        // The model takes the place of Scriban's built-in functions, whose set-up would take longer than all the rest.
        using var source = new StreamReader(
            typeof(SetupScript).Assembly.GetManifestResourceStream($"{shell.Name()}.sbn")!
        );
        return Template.Parse(source.ReadToEnd()).Render(new TemplateContext(model) { AutoIndent = false });
    }

    private static ScriptObject Binding(string action, KeyChord key, ShellKind shell) =>
        new()
        {
            ["action"] = action,
            ["sequence"] = KeyChord.Spell(string.Concat(key.Strokes), shell),
            ["prefix"] = key.Strokes is [[_] first, _, ..] ? KeyChord.Spell(first, shell) : null,
        };

    /// <summary>Puts a whole script in single quotes, line ends and all.</summary>
    private sealed class QuoteFunction : IScriptCustomFunction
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
        ) => Words.SingleQuoted((string)arguments[0]!, ShellKind.Posix);

        public ValueTask<object?> InvokeAsync(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
