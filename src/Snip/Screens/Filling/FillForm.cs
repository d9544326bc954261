using Snip.Core.Filling;
using Snip.Core.Snippets;
using Snip.Core.State;
using Snip.Terminal;

namespace Snip.Screens.Filling;

/// <summary>The state of the form that asks for placeholders. <see cref="FillFormView"/> draws it.</summary>
internal sealed class FillForm : IScreen
{
    // Keys typed ahead after Tab are meant for the completed text, so they wait a moment for it.
    private static readonly TimeSpan TypingWaits = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan EnterWaits = TimeSpan.FromSeconds(1);

    private readonly BackgroundCommands commands;
    private readonly TabCompletion completion;
    private readonly IReadOnlyList<string> assignedOrder;
    private readonly FillFormView view;
    private readonly ConsentView consent = new();

    /// <param name="given">What prefills the fields.</param>
    public FillForm(
        Snippet snippet,
        Filler filler,
        Assignments given,
        int focus,
        ILookup<string, RememberedValue> remembered,
        BackgroundCommands commands,
        TabCompletion completion
    )
    {
        Filler = filler;
        Focus = focus;
        this.commands = commands;
        this.completion = completion;
        assignedOrder = [.. given.Names];

        var id = snippet.Id.ToString();
        Fields =
        [
            .. filler.AskingOrder.Select(field => new FormField(field, given[field.Name], remembered[field.Name], id)),
        ];

        view = new FillFormView(snippet.Description, this, consent);
        Refresh();
    }

    /// <summary>The form was opened from the picker, to which Esc goes back.</summary>
    public bool FollowsPicker { get; init; }

    public bool IsDone { get; private set; }

    public Filler Filler { get; }

    public IReadOnlyList<FormField> Fields { get; }

    public int Focus { get; private set; }

    public FormField Focused => Fields[Focus];

    /// <summary>Enter has just met the focused field empty, and did not go on.</summary>
    public bool RemarksOnEmpty { get; private set; }

    public bool IsCompleting => completion.IsPending;

    /// <summary>How the focused field's commands stand.</summary>
    public CommandStatus Status { get; private set; } = new();

    /// <summary>What the best suggestion would add to the text that is being typed.</summary>
    public string RestOfSuggestion =>
        Focused.BestSuggestion is { } best && !Hides(Focused, best.Text) ? best.Text[Focused.Box.Text.Length..] : "";

    /// <summary>The fields that have a value so far; once the form is done, all.</summary>
    public Assignments Values
    {
        get
        {
            var values = new Assignments();
            var answered = Fields.Where(entered => IsDone || !entered.IsUntouched);
            foreach (var entered in answered.OrderBy(AssignedPosition))
            {
                values.Add(entered.Field.Name, entered.Values);
                if (entered.Raw)
                {
                    values.Raw.Add(entered.Field.Name);
                }
            }

            return values;
        }
    }

    public void Step(Key key)
    {
        SettleCompletion(key);
        RemarksOnEmpty &= key == Key.Refresh;
        switch (key.Name)
        {
            case "enter":
                Advance();
                break;
            case "shift-tab":
                Focus = Math.Max(0, Focus - 1);
                break;
            case "down" or "up" when Status.ToAccept is not null && consent.CanScroll:
                consent.Scroll(key.Name == "down" ? 1 : -1);
                break;
            case "down" or "ctrl-n":
                Move(1);
                break;
            case "up" or "ctrl-p":
                Move(-1);
                break;
            case "right" or "ctrl-f" when RestOfSuggestion.Length > 0:
                Focused.TakeBestSuggestion();
                break;
            case "tab":
                Complete();
                break;
            case "ctrl-r":
                Focused.ToggleRaw();
                break;
            case "ctrl-o" when Focused.Field.Repeatable:
                Focused.AddAnother();
                break;
            case "ctrl-x" when Status.ToAccept is { } hold && consent.HasShownWhole(hold.Text):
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

    // The order of the names decides the order of combinations, so those given as arguments stay first.
    private int AssignedPosition(FormField field) => assignedOrder.TakeWhile(name => name != field.Field.Name).Count();

    private void Complete()
    {
        if (completion.IsPending)
        {
            return;
        }

        if (Focused.ListsCandidates || Focused.Field.Secret)
        {
            Focused.Move(1);
            return;
        }

        var start = Focused.StartToComplete;
        completion.Start(Focused.Box.Text, () => FieldPlace.Find(Filler, Values, Focused.Field.Name, start));
        TakeCandidates();
    }

    // Any key but Tab drops a search that is still running, since its candidates would no longer fit.
    private void SettleCompletion(Key key)
    {
        if (key == Key.Refresh)
        {
            TakeCandidates();
            return;
        }

        completion.WaitUntil(key.Name == "enter" ? EnterWaits : TypingWaits);
        TakeCandidates();
        if (completion.PathsInstead(Focused.Box.Text) is [_, ..] paths)
        {
            completion.Cancel();
            Focused.Complete(paths);
        }
        else if (key.Name != "tab")
        {
            completion.Cancel();
        }
    }

    private void TakeCandidates()
    {
        if (completion.Take() is { } found)
        {
            Focused.Complete(found);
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
        WaitForDefault(Focused);
        if (StopsAtEmpty(Focus))
        {
            return;
        }

        Focused.IsUntouched = false;
        if (Focus < Fields.Count - 1)
        {
            Focus++;
            return;
        }

        foreach (var skipped in Fields.Where(field => field.IsUntouched))
        {
            WaitForDefault(skipped);
        }

        IsDone = !Enumerable.Range(0, Fields.Count).Any(StopsAtEmpty) && Preview(out _) is not null;
    }

    // Once for each field, so that a second Enter leaves it empty.
    private bool StopsAtEmpty(int index)
    {
        var field = Fields[index];
        if (!field.LacksValue || field.WasRemarkedEmpty)
        {
            return false;
        }

        field.WasRemarkedEmpty = true;
        RemarksOnEmpty = true;
        Focus = index;
        return true;
    }

    private void Refresh()
    {
        var defaultStatus = TakeDefault(Focused);
        var suggestionStatus = Ask(Focused, Focused.Field.Param.From);
        Focused.SetFetched(suggestionStatus.Lines);
        Status = defaultStatus.IsSettled ? suggestionStatus : defaultStatus;
    }

    // Enter on a field whose default is still being computed means that default.
    private void WaitForDefault(FormField field)
    {
        TakeDefault(field).Running?.Wait();
        TakeDefault(field);
    }

    private CommandStatus TakeDefault(FormField field)
    {
        if (!field.IsUntouched)
        {
            return new CommandStatus();
        }

        var status = Ask(field, field.Field.Param.DefaultFrom);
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
