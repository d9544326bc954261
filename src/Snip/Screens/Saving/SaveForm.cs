using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.History.Proposals;
using Snip.Terminal;

namespace Snip.Screens.Saving;

/// <summary>The state of the form that saves a command. <see cref="SaveFormView"/> draws it.</summary>
internal sealed class SaveForm : IScreen
{
    private static readonly char[] TagSeparators = [' ', ',', '\n'];

    private readonly Draft initial;
    private readonly Func<Draft, Snippet> translate;
    private readonly Func<Draft, Snippet> review;
    private readonly TextBox description;
    private readonly TextBox command;
    private readonly TextBox name;
    private readonly TextBox tags;
    private readonly TextBox collection;
    private readonly SaveFormView view;
    private bool isOwnSyntax;
    private bool takesDescription;
    private WordChoice? words;
    private bool wordsKnowHistory;

    /// <param name="initial">What prefills the fields.</param>
    /// <param name="translate">Gives the draft in snip's syntax, or throws what is wrong with it.</param>
    /// <param name="review">The same, but also throws if the collection has it already.</param>
    public SaveForm(Draft initial, Func<Draft, Snippet> translate, Func<Draft, Snippet> review)
    {
        this.initial = initial;
        this.translate = translate;
        this.review = review;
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
        isOwnSyntax = initial.IsOwnSyntax;
        takesDescription = description.Text.Length == 0;
        view = new SaveFormView(this);
    }

    public SaveHints Hints { get; init; } = new();

    public bool IsDone { get; private set; }

    /// <summary>The keys step through the command's words, and do not type.</summary>
    public bool IsChoosingWords { get; private set; }

    /// <summary>
    /// The words that could be placeholders. After the command is edited by hand, they are found anew.
    /// </summary>
    public WordChoice Words
    {
        get
        {
            var isStale =
                words is null
                || words.Command != command.Text
                || (!words.HasChosen && words.Start.Literal != IsLiteral);
            var historyHasCome = !wordsKnowHistory && Hints.ReadyVarying is not null;
            if (isStale || (historyHasCome && !words!.HasChosen && !IsChoosingWords))
            {
                words = FindWords();
            }

            return words!;
        }
    }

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
            return new Draft(snippet, target, IsLiteral) { IsOwnSyntax = isOwnSyntax };
        }
    }

    /// <summary>The library's tags or collections that fit what is being typed in such a field.</summary>
    public List<string> Suggestions
    {
        get
        {
            var box = Fields[Focus].Box;
            IEnumerable<string> known =
                box == tags ? Hints.ReadyTags.Except(ParseTags(tags.Text[..^StartedName.Length]))
                : box == collection ? Hints.Collections
                : [];
            return [.. known.Where(text => text.StartsWith(StartedName, StringComparison.Ordinal))];
        }
    }

    /// <summary>What the first suggestion would add to the text that is being typed.</summary>
    public string RestOfSuggestion
    {
        get
        {
            var box = Fields[Focus].Box;
            var rest = StartedName.Length > 0 && Suggestions is [var best, ..] ? best[StartedName.Length..] : "";
            return box.IsStartOf(box.Text + rest) ? rest : "";
        }
    }

    private string StartedName =>
        Fields[Focus].Box == tags ? tags.Text.Split(TagSeparators)[^1].TrimStart('#')
        : collection.IsOffered ? ""
        : collection.Text;

    private string InitialTagText => string.Join(' ', initial.Snippet.Tags);

    public void Step(Key key)
    {
        if (key == Key.Refresh)
        {
            OfferDescription();
            return;
        }

        Failure = null;
        if (IsChoosingWords)
        {
            StepThroughWords(key);
            return;
        }

        switch (key.Name)
        {
            case "ctrl-o":
                Switch(Words.SwitchAll);
                break;
            case "ctrl-x":
                IsChoosingWords = Words.Spots.All.Count > 0;
                break;
            case "enter":
                IsDone = true;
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
            case "right" or "ctrl-f" when RestOfSuggestion.Length > 0:
                Fields[Focus].Box.Step(Key.Of(RestOfSuggestion));
                break;
            default:
                Fields[Focus].Box.Step(key);
                takesDescription &= description.Text.Length == 0;
                break;
        }
    }

    /// <summary>Makes the form ready to be shown again, with the reason why its draft was not taken.</summary>
    public void Refuse(string reason)
    {
        Failure = reason;
        IsDone = false;
    }

    public bool GoBack()
    {
        var wasChoosingWords = IsChoosingWords;
        IsChoosingWords = false;
        return wasChoosingWords;
    }

    public ScreenContent Draw(Size room) => view.Draw(room);

    /// <summary>The command as it would be stored. Throws if it cannot be.</summary>
    public string StoredCommand() => review(Draft).Command;

    private static string[] ParseTags(string text)
    {
        var words = text.Split(TagSeparators, StringSplitOptions.RemoveEmptyEntries);
        return [.. words.Select(word => word.TrimStart('#')).Where(tag => tag.Length > 0).Distinct()];
    }

    private void OfferDescription()
    {
        if (takesDescription && Hints.ReadyDescription is { } proposed)
        {
            description.Set(proposed, offered: true);
            takesDescription = false;
        }
    }

    private void StepThroughWords(Key key)
    {
        switch (key.Name == Key.Typed ? key.Text : key.Name)
        {
            case "right" or "tab" or "ctrl-f":
                Words.Move(1);
                break;
            case "left" or "shift-tab" or "ctrl-b":
                Words.Move(-1);
                break;
            case " ":
                Switch(Words.SwitchCurrent);
                break;
            case "ctrl-o":
                Switch(Words.SwitchAll);
                break;
            case "ctrl-x" or "up" or "down":
                IsChoosingWords = false;
                break;
            case "enter":
                IsDone = true;
                break;
        }
    }

    private WordChoice FindWords()
    {
        var varying = Hints.ReadyVarying;
        wordsKnowHistory = varying is not null;
        Template template;
        try
        {
            template = Template.Parse(translate(Draft).Command);
        }
        catch (SnipException)
        {
            // The form says what is wrong, and proposes nothing until that is mended.
            template = Template.Parse("");
        }

        return new WordChoice(new LineSpots(template, varying is null ? null : varying.In), Draft);
    }

    // With no word chosen, the command is again exactly what it was.
    private void Switch(Action change)
    {
        change();
        command.Set(words!.Command);
        IsLiteral = !words.HasChosen && words.Start.Literal;
        isOwnSyntax = words.HasChosen || words.Start.IsOwnSyntax;
    }
}
