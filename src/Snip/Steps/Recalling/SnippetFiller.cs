using Snip.Core.Filling;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Core.Templates;
using Snip.Platform.Text;
using Snip.Screens;
using Snip.Screens.Filling;
using Snip.Shells;
using Snip.Shells.Completing;
using Snip.Terminal;

namespace Snip.Steps.Recalling;

/// <summary>Gets a snippet's values: from arguments, the environment and defaults, and from the form.</summary>
/// <param name="shell">The shell to quote the values for.</param>
internal sealed class SnippetFiller(
    AppPaths paths,
    Config config,
    Bookkeeping bookkeeping,
    UserInterface ui,
    ShellDialect shell
)
{
    /// <summary>Values go in with no quoting.</summary>
    public bool Raw { get; init; }

    /// <summary>Shows the form even if no value is missing, as after the picker.</summary>
    public bool AlwaysAsks { get; init; }

    public FilledSnippet Fill(Entry entry, IReadOnlyList<string> arguments)
    {
        var snippet = entry.Snippet;
        if (entry.IsHistory)
        {
            return Fill(new Snippet(TemplateWriter.Literal(snippet.Command)), arguments);
        }

        var authorship = new Authorship(paths, entry);
        Filler filler;
        try
        {
            filler = new Filler(snippet.Command, RenderOptions(), authorship.ParamSets(config));
        }
        catch (TemplateException fault)
        {
            throw new UsageException($"in '{snippet.Title}', {fault.Message} (`snip edit {snippet.Reference}`)");
        }

        return Fill(snippet, filler, new CommandPermissions(config, authorship), arguments);
    }

    /// <summary>For a template that is in no collection.</summary>
    public FilledSnippet Fill(Snippet snippet, IReadOnlyList<string> arguments)
    {
        var filler = new Filler(snippet.Command, RenderOptions(), [snippet.Params, config.Params]);
        return Fill(snippet, filler, new CommandPermissions(config, null), arguments);
    }

    private static UsageException MissingValues(FilledSnippet unfinished)
    {
        var missing = unfinished.Filler.Missing(unfinished.Values);
        var names = MessageText.Excerpt(string.Join(", ", missing.Select(field => $"<{field.Name}>")), 200);
        var them = missing.Count == 1 ? "it" : "them";
        return new UsageException(
            $"no value for {names}; give {them} as in {missing[0].Name}=VALUE{HoldAdvice(unfinished)}"
        );
    }

    private static string HoldAdvice(FilledSnippet unfinished)
    {
        var hold = unfinished
            .Filler.AskingOrder.Where(field => !unfinished.Values.Has(field.Name))
            .Where(field => field.Param.DefaultFrom is not null)
            .Select(field => unfinished.Permissions.For(field, field.Param.DefaultFrom!, unfinished.Values))
            .FirstOrDefault(found => found is not null);
        return hold switch
        {
            null => "",
            { NeedsTrust: true } => ", or let its default-from command run with `snip trust`",
            _ => ", or accept its default-from command once in the form",
        };
    }

    private RenderOptions RenderOptions() => new(shell, new CodecSet(config), Raw || !config.Quote);

    private FilledSnippet Fill(
        Snippet snippet,
        Filler filler,
        CommandPermissions permissions,
        IReadOnlyList<string> arguments
    )
    {
        var values = ValueArguments.Read(filler, arguments);
        permissions.NoteGiven(values);
        var filled = new FilledSnippet(filler, values, permissions);

        // The form runs a `default-from` itself, in the background, and shows a failure in the field.
        var asksAll = AlwaysAsks && filler.Fields.Count > 0 && ui.Screen.IsAvailable;
        values.AddFallbacks(filler.AskingOrder, Environment.GetEnvironmentVariable, DateTime.Now, field =>
            asksAll ? null : RunDefaultFrom(field, filled)
        );

        if (asksAll || filler.Missing(values).Count > 0)
        {
            var firstMissing = filler.AskingOrder.TakeWhile(field => values.Has(field.Name)).Count();
            filled = Ask(snippet, filled, focus: asksAll ? 0 : firstMissing);
        }

        ConfirmCodecs(filled);
        return filled;
    }

    private string? RunDefaultFrom(Field field, FilledSnippet soFar)
    {
        var template = field.Param.DefaultFrom!;
        if (soFar.Permissions.For(field, template, soFar.Values) is not null)
        {
            return null;
        }

        var commands = new ParamCommands(config);
        if (commands.Prepare(template, soFar.Values, soFar.Filler.SecretsIn(soFar.Values), out _) is not { } prepared)
        {
            return null;
        }

        try
        {
            return commands.Run(prepared).FirstOrDefault();
        }
        catch (SnipException failure)
        {
            ui.Warnings.Add(failure.Message);
            return null;
        }
    }

    private FilledSnippet Ask(Snippet snippet, FilledSnippet soFar, int focus)
    {
        if (!ui.Screen.IsAvailable)
        {
            throw MissingValues(soFar);
        }

        var commands = new ParamCommands(config);
        using var background = new BackgroundCommands(commands, soFar.Permissions, ScreenRunner.Wake);
        var remembered = new PlaceUses(paths).LocalFirst(new RememberedValues(paths).Read());
        using var completion = new TabCompletion(
            typed => PathCompletion.Candidates(typed, paths),
            LiveShell.Find(shell),
            ScreenRunner.Wake
        );
        var form = new FillForm(snippet, soFar.Filler, soFar.Values, focus, remembered, background, completion)
        {
            FollowsPicker = ui.HasShownPicker,
        };
        var values = ui.Screen.Run(form).Values;
        bookkeeping.RememberValues(snippet.Id, soFar.Filler, values);
        return soFar with { Values = values };
    }

    // The user's own codecs run when the command is made, so what others wrote for them is shown first.
    private void ConfirmCodecs(FilledSnippet filled)
    {
        if (filled.Permissions.ForCodecs(filled.Filler.Template, filled.Values) is not { } hold)
        {
            return;
        }

        var source = hold.NeedsTrust ? "from this project" : "that came by import or sync";
        if (!ui.Screen.IsAvailable)
        {
            var remedy = hold.NeedsTrust ? "allow it with `snip trust`" : "accept it once on a terminal";
            var text = MessageText.Excerpt(hold.Foreign[0].Text);
            throw new UsageException($"a codec of yours would run with text {source}, '{text}'; {remedy}");
        }

        var question = new Line($"A codec of yours would run with text {source}:\n", Style.Accent).Add(hold.Text);
        Question.Confirm(ui.Screen, question, "quit", "allow");

        filled.Permissions.Accept(hold);
    }
}
