using System.CommandLine;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Settings;
using Snip.Core.Templates.Quoting;

namespace Snip.Commands;

internal sealed class SetupCommand : SnipCommand
{
    private readonly ValueOption findKey = new(
        "--find-key",
        null,
        "KEY",
        "The key for the picker, in place of 'ctrl-x ctrl-r'"
    );
    private readonly ValueOption addKey = new(
        "--add-key",
        null,
        "KEY",
        "The key that saves the line, in place of 'ctrl-x ctrl-n'"
    );
    private readonly Flag noKeys = new("--no-keys", null, "Bind no keys");

    public override string Arguments => "[bash|zsh|fish]";

    public override string Details =>
        "Without an argument it detects the calling shell. A KEY is written like 'ctrl-x ctrl-r', 'alt-s' or 'f2'. "
        + "The config can set the keys too.";

    public override IReadOnlyList<Option> Options => [findKey, addKey, noKeys];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("eval \"$(snip setup bash)\"", "In ~/.bashrc"),
            ("eval \"$(snip setup zsh --find-key alt-s)\"", "In ~/.zshrc, with another key"),
            ("snip setup fish | source", "In ~/.config/fish/config.fish"),
        ];

    public override int MostWords => 1;

    public override IReadOnlyList<string> WordChoices => Shells.Names;

    public override int Run(Invocation call)
    {
        var shell = call.Words is [var named]
            ? Invocation.ParseShell(named)
            : Invocation.CallingShell
                ?? throw new UsageException("cannot tell which shell this is; add bash, zsh or fish");
        var configured = ConfiguredKeys(call);
        var (find, add) = (
            call.Text(findKey) is { } one ? KeyChord.Parse(one) : configured.Find,
            call.Text(addKey) is { } other ? KeyChord.Parse(other) : configured.Add
        );
        CheckDistinct(find, add);

        var snip = string.Join(
            ' ',
            call.Self.Select(word => Words.Quote(word, shell))
                .Prepend(shell == ShellKind.Fish ? "command" : @"\builtin command")
        );
        ScriptArray keys = call.Has(noKeys) ? [] : [Binding("find", find, shell), Binding("save", add, shell)];
        call.Output.Write(
            Render(
                shell,
                new ScriptObject
                {
                    ["snip"] = snip,
                    ["keys"] = keys,
                    ["quote"] = new QuoteFunction(),
                }
            )
        );
        return 0;
    }

    // A new shell must come up whatever is in the config.
    private static (KeyChord Find, KeyChord Add) ConfiguredKeys(Invocation call)
    {
        try
        {
            return CheckDistinct(KeyChord.Parse(call.Config.FindKey), KeyChord.Parse(call.Config.AddKey));
        }
        catch (SnipException broken)
        {
            call.Warn(
                $"{(broken is UsageException ? call.Places.ConfigFile + ": " : "")}{broken.Message} (the default keys are bound)"
            );
            return (KeyChord.Parse(new Config().FindKey), KeyChord.Parse(new Config().AddKey));
        }
    }

    private static (KeyChord, KeyChord) CheckDistinct(KeyChord find, KeyChord add) =>
        find.Overlaps(add) || add.Overlaps(find)
            ? throw new UsageException("the find key and the add key are the same, or one starts the other; change one")
            : (find, add);

    private static ScriptObject Binding(string action, KeyChord key, ShellKind shell) =>
        new()
        {
            ["action"] = action,
            ["sequence"] = KeyChord.Spell(string.Concat(key.Strokes), shell),
            ["prefix"] = key.Strokes is [[_] first, _, ..] ? KeyChord.Spell(first, shell) : null,
        };

    private static string Render(ShellKind shell, ScriptObject model)
    {
        using var source = new StreamReader(
            typeof(SetupCommand).Assembly.GetManifestResourceStream($"{shell.Name()}.sbn")!
        );

        // The model takes the place of Scriban's built-in functions, whose set-up would take longer than all the rest.
        return Template.Parse(source.ReadToEnd()).Render(new TemplateContext(model) { AutoIndent = false });
    }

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
