using Snip.Terminal;

namespace Snip.Screens.Learning;

internal enum LearnAction
{
    None,
    Save,
    Edit,
}

/// <summary>The list of proposals to keep or dismiss. <see cref="LearnView"/> draws it.</summary>
internal sealed class LearnScreen : IScreen
{
    private readonly LearnView view;

    public LearnScreen(IReadOnlyList<ProposalRow> rows, int historyLength)
    {
        Rows = rows;
        view = new LearnView(this, historyLength);
    }

    public IReadOnlyList<ProposalRow> Rows { get; }

    public int Selected { get; private set; }

    public ProposalRow Current => Rows[Selected];

    public LearnAction Action { get; private set; }

    public bool IsDone => Action != LearnAction.None;

    /// <summary>Until something is marked or dismissed, Enter saves the row that the pointer is on.</summary>
    public bool HasVerdicts => Rows.Any(row => row.Verdict != Verdict.Undecided);

    public List<ProposalRow> With(Verdict verdict) => [.. Rows.Where(row => row.Verdict == verdict)];

    /// <summary>Lets the screen be shown again after an edit.</summary>
    public void Resume() => Action = LearnAction.None;

    public void Step(Key key)
    {
        switch (key.Name == Key.Typed ? key.Text : key.Name)
        {
            case " " or "tab":
                Current.Toggle(Verdict.Keep);
                Move(1);
                break;
            case "d" or "ctrl-x":
                Current.Toggle(Verdict.Dismiss);
                Move(1);
                break;
            case "a" or "ctrl-a":
                ToggleAll();
                break;
            case "e" or "ctrl-o":
                Action = LearnAction.Edit;
                break;
            case "enter":
                Finish();
                break;
            case "down" or "ctrl-n" or "j":
                Move(1);
                break;
            case "up" or "ctrl-p" or "shift-tab" or "k":
                Move(-1);
                break;
            case "page-down":
                Move(view.ListRows);
                break;
            case "page-up":
                Move(-view.ListRows);
                break;
        }
    }

    public ScreenContent Draw(Size room) => view.Draw(room);

    private void Move(int rows) => Selected = Math.Clamp(Selected + rows, 0, Rows.Count - 1);

    private void ToggleAll()
    {
        var undecided = With(Verdict.Undecided);
        var changed = undecided.Count > 0 ? undecided : With(Verdict.Keep);
        changed.ForEach(row => row.Toggle(Verdict.Keep));
    }

    private void Finish()
    {
        if (!HasVerdicts)
        {
            Current.Verdict = Verdict.Keep;
        }

        Action = LearnAction.Save;
    }
}
