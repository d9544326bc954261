using Snip.Core.Search;
using Snip.Terminal;

namespace Snip.Screens.Picking;

/// <summary>The list to choose a snippet from, and what each key does in it.</summary>
internal sealed class Picker : IScreen
{
    private readonly PickerOptions options;
    private readonly PickerList list;
    private readonly PickerView view;
    private bool confirmingDelete;

    public Picker(ISnippetSource source, PickerOptions options)
    {
        this.options = options;
        list = new PickerList(source, options);
        view = new PickerView(list, options);
    }

    public PickerAction Action { get; private set; }

    public bool IsDone => Action != PickerAction.None;

    public string QueryText => list.Box.Text;

    public IReadOnlyList<Entry> Chosen => list.Marked.Count > 0 ? [.. list.Marked] : [list.Current!];

    /// <summary>Lets the screen be shown again.</summary>
    public void Resume()
    {
        if (Action == PickerAction.Hide)
        {
            list.SearchAgain();
        }

        Action = PickerAction.None;
    }

    public void Step(Key key)
    {
        if (key == Key.Refresh)
        {
            list.Refresh();
            return;
        }

        if (confirmingDelete)
        {
            var removal = list.IsOnHistory ? PickerAction.Hide : PickerAction.Delete;
            Action = key.Text is "y" or "Y" ? removal : PickerAction.None;
            confirmingDelete = false;
            return;
        }

        switch (key.Name)
        {
            case "enter" when list.Current is not null || list.Marked.Count > 0:
                Action = PickerAction.Choose;
                break;
            case "tab" or "shift-tab" when options.Several && list.Current is { } entry:
                list.ToggleMark(entry);
                list.Move(key.Name == "tab" ? 1 : -1);
                break;
            case "ctrl-r" when list.HasHistory:
                list.ShowsHistoryAlone = !list.ShowsHistoryAlone;
                break;
            case "down" or "ctrl-n" or "tab" or "ctrl-r":
                list.Move(1);
                break;
            case "up" or "ctrl-p" or "shift-tab":
                list.Move(-1);
                break;
            case "page-down":
                list.Move(view.ListRows);
                break;
            case "page-up":
                list.Move(-view.ListRows);
                break;
            // Some terminals send a plain arrow for one with Shift.
            case "shift-down" or "ctrl-v":
                list.PreviewScroll++;
                break;
            case "shift-up" or "ctrl-q":
                list.PreviewScroll = Math.Max(0, list.PreviewScroll - 1);
                break;
            case "f1":
                list.Explains = !list.Explains;
                list.PreviewScroll = 0;
                break;
            case "ctrl-s" when options.Manages && list.Current is not null:
                Action = PickerAction.Copy;
                break;
            case "ctrl-o" when list.CanChange:
                Action = PickerAction.Edit;
                break;
            case "ctrl-o" when list.IsOnHistory:
                Action = PickerAction.Save;
                break;
            case "ctrl-x" when list.CanChange || list.IsOnHistory:
                confirmingDelete = true;
                break;
            default:
                list.Box.Step(key);
                break;
        }
    }

    public ScreenContent Draw(Size room) => view.Draw(room, confirmingDelete);
}
