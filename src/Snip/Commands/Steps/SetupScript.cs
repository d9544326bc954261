using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Snip.Core.Shells;

namespace Snip.Commands.Steps;

/// <summary>Renders a shell's template in shell/.</summary>
internal static class SetupScript
{
    /// <param name="snip">The words that start snip.</param>
    /// <param name="keys">Null to bind none.</param>
    public static string Render(InteractiveDialect shell, IReadOnlyList<string> snip, KeyBindings? keys)
    {
        ScriptArray bindings = keys is null
            ? []
            : [Binding("find", keys.Find, shell), Binding("save", keys.Add, shell)];
        var model = new ScriptObject
        {
            ["snip"] = shell.CallProgram(snip),
            ["keys"] = bindings,
            ["quote"] = new QuoteFunction(),
        };

        // The model takes the place of Scriban's built-in functions, whose set-up would take longer than all the rest.
        using var source = new StreamReader(
            typeof(SetupScript).Assembly.GetManifestResourceStream($"{shell.Name}.sbn")!
        );
        return Template.Parse(source.ReadToEnd()).Render(new TemplateContext(model) { AutoIndent = false });
    }

    private static ScriptObject Binding(string action, KeyChord key, InteractiveDialect shell) =>
        new()
        {
            ["action"] = action,
            ["sequence"] = shell.SpellKeys(key.Strokes),
            ["prefix"] = key.Prefix is { } prefix ? shell.SpellKeys([prefix]) : null,
        };

    /// <summary>Puts a whole script in sh's single quotes, line ends and all.</summary>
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
        ) => Dialects.Sh.Quoting.SingleQuoted((string)arguments[0]!);

        public ValueTask<object?> InvokeAsync(
            TemplateContext context,
            ScriptNode? callerContext,
            ScriptArray arguments,
            ScriptBlockStatement? blockStatement
        ) => new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
