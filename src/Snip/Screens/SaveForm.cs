using Snip.Core;
using Snip.Core.Snippets;
using Snip.Terminal;

namespace Snip.Screens;

/// <summary>The state of the form that saves a command. <see cref="SaveFormView"/> draws it.</summary>
internal sealed class SaveForm : IScreen
{
    private readonly Draft initial;
    private readonly Func<Draft, Snippet> toSnippet;
    private readonly Action<Draft> save;
    private readonly TextBox description;
    private readonly TextBox command;
    private readonly TextBox name;
    private readonly TextBox tags;
    private readonly TextBox collection;
    private readonly SaveFormView view;

    /// <param name="initial">What prefills the fields.</param>
    /// <param name="toSnippet">Gives what would be stored, or throws why not.</param>
    /// <param name="save">Stores it, or throws why not; the form then stays open with the reason.</param>
    public SaveForm(Draft initial, Func<Draft, Snippet> toSnippet, Action<Draft> save)
    {
        this.initial = initial;
        this.toSnippet = toSnippet;
        this.save = save;
        description = new TextBox(initial.Snippet.Description);
        command = new TextBox(initial.Snippet.Command);
        name = new TextBox(initial.Snippet.Name);
        tags = new TextBox(InitialTagText);
        collection = TextBox.Offering(initial.Collection);
        List<SaveField> fields =
        [
            new("Description", description, "what it does, in words you will search for"),
            new("Command", command),
            new("Name", name, "optional, for `snip run NAME`"),
            new("Tags", tags, "optional, with spaces between"),
            new("Collection", collection),
        ];
        Fields = fields;

        var firstToFill = command.Text.Length == 0 ? command : description;
        Focus = fields.FindIndex(field => field.Box == firstToFill);
        IsLiteral = initial.Literal;
        view = new SaveFormView(this);
    }

    public bool IsDone { get; private set; }

    public IReadOnlyList<SaveField> Fields { get; }

    public int Focus { get; private set; }

    /// <summary>The command is saved as plain text, in which nothing is a placeholder.</summary>
    public bool IsLiteral { get; private set; }

    /// <summary>Why saving failed, until the next key.</summary>
    public string? Failure { get; private set; }

    public Draft Draft
    {
        get
        {
            var snippet = initial.Snippet with
            {
                Description = description.Text.Trim(),
                Command = command.Text,
                Name = name.Text.Trim(),

                // Tags that were not edited are not split again, since one may hold a space.
                Tags = tags.Text == InitialTagText ? initial.Snippet.Tags : ParseTags(tags.Text),
            };
            var target = string.IsNullOrWhiteSpace(collection.Text) ? initial.Collection : collection.Text.Trim();
            return new Draft(snippet, target, IsLiteral);
        }
    }

    private string InitialTagText => string.Join(' ', initial.Snippet.Tags);

    public void Step(Key key)
    {
        if (key != Key.Refresh)
        {
            Failure = null;
        }

        switch (key.Name)
        {
            case "enter":
                Save();
                break;
            case "tab" or "down" or "ctrl-n":
                Focus = (Focus + 1) % Fields.Count;
                break;
            case "shift-tab" or "up" or "ctrl-p":
                Focus = (Focus + Fields.Count - 1) % Fields.Count;
                break;
            case "ctrl-r":
                IsLiteral = !IsLiteral;
                break;
            default:
                Fields[Focus].Box.Step(key);
                break;
        }
    }

    public ScreenContent Draw(Size room) => view.Draw(room);

    /// <summary>The command as it would be stored. Throws if it cannot be.</summary>
    public string StoredCommand() => toSnippet(Draft).Command;

    private static string[] ParseTags(string text)
    {
        var words = text.Split([' ', ',', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return [.. words.Select(word => word.TrimStart('#')).Where(tag => tag.Length > 0).Distinct()];
    }

    private void Save()
    {
        try
        {
            save(Draft);
            IsDone = true;
        }
        catch (SnipException refused)
        {
            Failure = refused.Message;
        }
    }
}
