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
        var authorship = entry is null ? null : call.AuthorshipOf(entry);
        var filler = Prepare(call, snippet, authorship, options);
        var commands = new ParamCommands(call.Config);
        var permissions = new CommandPermissions(call.Config, authorship);
        var values = Assignments.FromArguments(filler.Fields, arguments);
        permissions.NoteGiven(values);
        var asks = alwaysAsk && filler.Fields.Count > 0 && call.Screen.IsAvailable;

        // The form runs a `default-from` in the background, and shows its failure in the field.
        string? ComputeDefault(Field field) =>
            !asks
            && permissions.For(field, field.Param.DefaultFrom!, values) is null
            && commands.Prepare(field.Param.DefaultFrom!, values, filler.SecretsIn(values), out _) is { } prepared
                ? RunDefault(call, commands, prepared)
                : null;

        values.AddFallbacks(filler.AskingOrder, Environment.GetEnvironmentVariable, DateTime.Now, ComputeDefault);
        var missing = filler.Missing(values);
        if (!asks && missing.Count == 0)
        {
            return Finish(call, new Filled(filler, values, permissions));
        }

        if (!call.Screen.IsAvailable)
        {
            throw MissingValues(missing, HoldAdvice(filler, values, permissions));
        }

        using var background = new BackgroundCommands(commands, permissions, Stage.Wake);
        var focus = asks ? 0 : filler.AskingOrder.TakeWhile(field => values.Has(field.Name)).Count();
        var remembered = new RememberedValues(call.Places).Read();
        var form = new FillForm(snippet.Description, filler, values, focus, remembered, background, typed =>
            PathCompletion.Candidates(typed, call.Places)
        );
        values = call.Screen.Stage.Run(form).Values;
        call.Remember(filler, values);
        return Finish(call, new Filled(filler, values, permissions));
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

    // The user's own codecs run when the command is made, so what others wrote for them is shown first.
    private static Filled Finish(Invocation call, Filled filled)
    {
        if (filled.Permissions.ForCodecs(filled.Filler.Template, filled.Values) is not { } hold)
        {
            return filled;
        }

        var source = hold.NeedsTrust ? "from this project" : "that came by import or sync";
        if (!call.Screen.IsAvailable)
        {
            var remedy = hold.NeedsTrust ? "allow it with `snip trust`" : "accept it once on a terminal";
            var text = Spelling.Excerpt(hold.Foreign[0].Text);
            throw new UsageException($"a codec of yours would run with text {source}, '{text}'; {remedy}");
        }

        var question = new Line($"A codec of yours would run with text {source}:\n", Style.Accent).Add(hold.Text);
        if (call.Screen.Stage.Run(new Question(question, "quit", "allow")).Answer != "allow")
        {
            throw new CancelledException();
        }

        filled.Permissions.Accept(hold);
        return filled;
    }

    private static Filler Prepare(Invocation call, Snippet snippet, Authorship? authorship, RenderOptions options)
    {
        try
        {
            var paramSets = authorship?.ParamSets(call.Config) ?? [snippet.Params, call.Config.Params];
            return new Filler(snippet.Command, options, paramSets);
        }
        catch (TemplateException fault) when (authorship is not null)
        {
            throw new UsageException($"in '{snippet.Title}', {fault.Message} (`snip edit {snippet.Reference}`)");
        }
    }

    private static string? RunDefault(Invocation call, ParamCommands commands, PreparedCommand prepared)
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

    private static string HoldAdvice(Filler filler, Assignments values, CommandPermissions permissions)
    {
        var hold = filler
            .AskingOrder.Where(field => !values.Has(field.Name) && field.Param.DefaultFrom is not null)
            .Select(field => permissions.For(field, field.Param.DefaultFrom!, values))
            .FirstOrDefault(found => found is not null);
        return hold switch
        {
            null => "",
            { NeedsTrust: true } => ", or let its default-from command run with `snip trust`",
            _ => ", or accept its default-from command once in the form",
        };
    }

    private static UsageException MissingValues(List<Field> missing, string held)
    {
        var names = Spelling.Excerpt(string.Join(", ", missing.Select(field => $"<{field.Name}>")), 200);
        return new UsageException(
            $"no value for {names}; give {(missing.Count == 1 ? "it" : "them")} as in {missing[0].Name}=VALUE{held}"
        );
    }
}
