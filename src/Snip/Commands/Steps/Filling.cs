using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Filling;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Templates;
using Snip.Core.Templates.Quoting;
using Snip.Core.Text;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Steps;

/// <summary>Getting a snippet's values: from arguments, the environment and defaults, and from the form.</summary>
internal static class Filling
{
    /// <param name="alwaysAsk">Show the form even if nothing is missing, as after the picker.</param>
    public static Filled Fill(
        this Invocation call,
        Entry entry,
        IReadOnlyList<string> arguments,
        ShellKind shell,
        bool alwaysAsk
    ) => call.Fill(entry.Snippet, entry, arguments, shell, alwaysAsk);

    /// <param name="entry">Null for a template that is in no collection.</param>
    public static Filled Fill(
        this Invocation call,
        Snippet snippet,
        Entry? entry,
        IReadOnlyList<string> arguments,
        ShellKind shell,
        bool alwaysAsk
    )
    {
        var options = new RenderOptions(shell, new CodecSet(call.Config), call.Has(Shared.Raw) || !call.Config.Quote);
        var filler = Prepare(call, snippet, entry, options);
        var (commands, permissions) = (
            new ParamCommands(call.Config),
            new CommandPermissions(call.Places, call.Config, entry?.Collection)
        );
        var values = Assignments.FromArguments(filler.Fields, arguments);
        var asks = alwaysAsk && filler.Fields.Count > 0 && call.Screen.IsAvailable;

        // The form runs a `default-from` in the background, and shows its failure in the field.
        string? ComputeDefault(Field field) =>
            !asks
            && permissions.For(field.Param.DefaultFrom!) == Clearance.Granted
            && commands.Prepare(field.Param.DefaultFrom!, values, out _) is { } prepared
                ? RunDefault(call, commands, prepared)
                : null;

        values.AddFallbacks(filler.AskingOrder, Environment.GetEnvironmentVariable, DateTime.Now, ComputeDefault);
        var missing = filler.Missing(values);
        if (!asks && missing.Count == 0)
        {
            return new Filled(filler, values);
        }

        if (!call.Screen.IsAvailable)
        {
            throw MissingValues(missing, permissions);
        }

        using var background = new BackgroundCommands(commands, permissions, Stage.Wake);
        var focus = asks ? 0 : filler.AskingOrder.TakeWhile(field => values.Has(field.Name)).Count();
        var remembered = new RememberedValues(call.Places).Read();
        var form = new FillForm(snippet.Description, filler, values, focus, remembered, background, typed =>
            PathCompletion.Candidates(typed, call.Places)
        );
        values = call.Screen.Stage.Run(form).Values;
        call.Remember(filler, values);
        return new Filled(filler, values);
    }

    /// <summary>Prints each command on a line of its own, as it is made.</summary>
    public static void Print(this Invocation call, IEnumerable<string> commands)
    {
        call.LeaveScreen();
        if (call.Has(Shared.Copy))
        {
            commands = [.. commands];
            call.Streams.Say(Clipboard.Copy(string.Join('\n', commands)));
        }

        foreach (var command in commands)
        {
            call.Output.WriteText(command + "\n");
        }
    }

    private static Filler Prepare(Invocation call, Snippet snippet, Entry? entry, RenderOptions options)
    {
        try
        {
            return new Filler(
                snippet.Command,
                options,
                snippet.Params,
                entry?.FileParams ?? new Dictionary<string, Param>(),
                call.Config.Params
            );
        }
        catch (TemplateException fault) when (entry is not null)
        {
            throw new UsageException($"in '{snippet.Title}', {fault.Message} (`snip edit {snippet.Reference}`)");
        }
    }

    private static string? RunDefault(Invocation call, ParamCommands commands, string prepared)
    {
        try
        {
            return commands.Run(prepared).FirstOrDefault();
        }
        catch (SnipException failure)
        {
            call.Warn(failure.Message);
            return null;
        }
    }

    private static UsageException MissingValues(List<Field> missing, CommandPermissions permissions)
    {
        var held = missing
            .Select(field => field.Param.DefaultFrom)
            .OfType<string>()
            .Select(permissions.For)
            .FirstOrDefault(clearance => clearance != Clearance.Granted) switch
        {
            Clearance.NeedsTrust => ", or let its default-from command run with `snip trust`",
            Clearance.NeedsAcceptance => ", or accept its default-from command once in the form",
            _ => "",
        };
        var names = Spelling.Excerpt(string.Join(", ", missing.Select(field => $"<{field.Name}>")), 200);
        return new UsageException(
            $"no value for {names}; give {(missing.Count == 1 ? "it" : "them")} as in {missing[0].Name}=VALUE{held}"
        );
    }
}
