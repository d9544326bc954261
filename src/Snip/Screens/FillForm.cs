using Snip.Core;
using Snip.Core.Filling;
using Snip.Core.State;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The form that asks for a snippet's placeholders.</summary>
internal sealed class FillForm : IScreen
{
    private readonly BackgroundCommands commands;
    private readonly Func<string, List<string>> findPaths;
    private readonly IReadOnlyList<string> assignedOrder;
    private readonly FillFormView view;

    /// <param name="given">What prefills the fields.</param>
    public FillForm(
        string title,
        Filler filler,
        Assignments given,
        int focus,
        ILookup<string, RememberedValue> remembered,
        BackgroundCommands commands,
        Func<string, List<string>> findPaths
    )
    {
        (Filler, this.commands, this.findPaths, Focus) = (filler, commands, findPaths, focus);
        assignedOrder = [.. given.Names];
        Fields =
        [
            .. filler.AskingOrder.Select(field => new FormField(field, given[field.Name], remembered[field.Name])),
        ];
        view = new FillFormView(title, this);
        Refresh();
    }

    public bool IsDone { get; private set; }

    public Filler Filler { get; }

    public IReadOnlyList<FormField> Fields { get; }

    public int Focus { get; private set; }

    public FormField Focused => Fields[Focus];

    /// <summary>How the focused field's commands stand.</summary>
    public CommandStatus Status { get; private set; } = new();

    /// <summary>The fields that have a value so far; once the form is done, all.</summary>
    public Assignments Values
    {
        get
        {
            var values = new Assignments();
            foreach (
                var entered in Fields
                    .Where(entered => !entered.IsUntouched || IsDone)
                    .OrderBy(entered => assignedOrder.TakeWhile(name => name != entered.Field.Name).Count())
            )
            {
                values.Add(entered.Field.Name, entered.Values);
                values.Raw.UnionWith(entered.Raw ? [entered.Field.Name] : []);
            }

            return values;
        }
    }

    public void Step(Key key)
    {
        switch (key.Name)
        {
            case "enter":
                Advance();
                break;
            case "shift-tab":
                Focus = Math.Max(0, Focus - 1);
                break;
            case "down" or "up" when Status.ToAccept is not null && view.ScrollCommand(key.Name == "down" ? 1 : -1):
                break;
            case "down" or "ctrl-n" or "up" or "ctrl-p":
                Move(key.Name is "down" or "ctrl-n" ? 1 : -1);
                break;
            case "tab":
                Focused.Complete(findPaths);
                break;
            case "ctrl-r":
                Focused.ToggleRaw();
                break;
            case "ctrl-o" when Focused.Field.Repeatable:
                Focused.AddAnother();
                break;
            case "ctrl-x" when Status.ToAccept is { } hold && view.HasShownWhole(hold.Text):
                commands.Accept(hold);
                break;
            default:
                Focused.Edit(key);
                break;
        }

        if (!IsDone)
        {
            Refresh();
        }
    }

    public bool Hides(FormField field, string text) =>
        field.Field.Secret || (field.Field.SeesSecret && field.Field.Hides(text, Filler.SecretsIn(Values)));

    public ScreenContent Draw(Size room) => view.Draw(room);

    /// <summary>The result as it stands; or null, with the reason why there can be none.</summary>
    public FilledCommand? Preview(out string? problem)
    {
        try
        {
            problem = null;
            return Filler.Preview(Values);
        }
        catch (SnipException refused)
        {
            problem = refused.Message;
            return null;
        }
    }

    // With nothing to suggest, the arrows go between the fields.
    private void Move(int rows)
    {
        if (Focused.Suggestions.Count > 0)
        {
            Focused.Move(rows);
        }
        else if (Status.Running is null)
        {
            Focus = Math.Clamp(Focus + rows, 0, Fields.Count - 1);
        }
    }

    private void Advance()
    {
        // Enter pressed ahead of a computed default means that default.
        if (Focused.IsUntouched && Ask(Focused, Focused.Field.Param.DefaultFrom).Running is { } running)
        {
            running.Wait();
        }

        TakeDefault(Focused);
        Focused.IsUntouched = false;
        if (Focus < Fields.Count - 1)
        {
            Focus++;
            return;
        }

        foreach (var skipped in Fields.Where(field => field.IsUntouched))
        {
            Ask(skipped, skipped.Field.Param.DefaultFrom).Running?.Wait();
            TakeDefault(skipped);
        }

        IsDone = Preview(out _) is not null;
    }

    private void Refresh()
    {
        var (fallback, suggested) = (TakeDefault(Focused), Ask(Focused, Focused.Field.Param.From));
        Focused.Fetched = suggested.Lines;
        Status = fallback is { Problem: null, ToAccept: null, Running: null } ? suggested : fallback;
    }

    private CommandStatus TakeDefault(FormField field)
    {
        var status = Ask(field, field.IsUntouched ? field.Field.Param.DefaultFrom : null);
        if (status.Lines is [var first, ..])
        {
            field.Box.Set(first, offered: true);
            field.IsUntouched = false;
        }

        return status;
    }

    // A field's own text is left out, or its command would run again at every key.
    private CommandStatus Ask(FormField field, string? command)
    {
        if (command is null)
        {
            return new CommandStatus();
        }

        var others = Values.Without(Focused.Field.Name);
        return commands.Ask(field.Field, command, others, Filler.SecretsIn(others));
    }
}
