using Snip.Core.Filling;
using Snip.Core.State;
using Snip.Platform.Text;
using Snip.Terminal;

namespace Snip.Screens.Filling;

/// <param name="Origin">Where it is from, if that is worth saying.</param>
internal sealed record Suggestion(string Text, string Origin = "", bool Raw = false);

/// <summary>One placeholder in the form: what is typed for it, and what is suggested.</summary>
internal sealed class FormField
{
    private readonly List<RememberedValue> remembered;
    private List<Suggestion>? suggestions;
    private IReadOnlyList<string> fetched = [];
    private List<string>? candidates;
    private string filter = "";
    private bool rawBySuggestion;

    /// <param name="remembered">From all snippets. Only this one's own value prefills the field.</param>
    public FormField(
        Field field,
        IReadOnlyList<string> given,
        IEnumerable<RememberedValue> remembered,
        string snippetId
    )
    {
        Field = field;
        this.remembered = field.Secret ? [] : [.. remembered.OrderBy(value => value.UsedIn != snippetId)];
        Earlier = [.. given.SkipLast(1)];
        Box = TextBox.Offering(given.Count > 0 ? given[^1] : "");
        IsUntouched = given.Count == 0;

        // Versions 1.0 and 1.1 did not note the snippet, so their values count for any.
        var last = this.remembered.Find(value => value.UsedIn == snippetId || value.UsedIn == "");
        var hasDefault = field.Default is not null || field.Param.DefaultFrom is not null;
        if (IsUntouched && !hasDefault && !field.Optional && last is not null)
        {
            Take(FromMemory(last), offered: true);
        }
    }

    public Field Field { get; }

    public TextBox Box { get; }

    /// <summary>The values before the one in the box.</summary>
    public List<string> Earlier { get; }

    public bool Raw { get; private set; }

    /// <summary>The suggestions are what Tab found.</summary>
    public bool ListsCandidates => candidates is not null;

    /// <summary>It has had no value yet, and has not been passed with Enter either.</summary>
    public bool IsUntouched { get; set; }

    public bool WasRemarkedEmpty { get; set; }

    /// <summary>It is empty, though the snippet's author did not allow for that.</summary>
    public bool LacksValue => Values is [""] && !Field.Optional && Field.Default != "" && !Field.Choices.Contains("");

    /// <summary>The first suggestion that goes on from the typed text, unless that is one itself.</summary>
    public Suggestion? BestSuggestion =>
        Selected is null ? CachedSuggestions().Find(suggestion => Box.IsStartOf(suggestion.Text)) : null;

    /// <summary>
    /// What the shell is asked to complete. A prefilled value would hide the others, so it counts as nothing, unless it
    /// is a folder or one of the snippet's own suggestions.
    /// </summary>
    public string StartToComplete
    {
        get
        {
            var hasOwnSuggestions = Field.Choices.Count > 0 || Field.Param.From is not null;
            return Box.IsOffered && !hasOwnSuggestions && !Box.Text.EndsWith('/') ? "" : Box.Text;
        }
    }

    public IReadOnlyList<string> Values => Box.Text.Length == 0 && Earlier.Count > 0 ? Earlier : [.. Earlier, Box.Text];

    public IReadOnlyList<Suggestion> Suggestions => CachedSuggestions();

    /// <summary>The position of the suggestion that is in the box, if one is.</summary>
    public int? Selected
    {
        get
        {
            var index = CachedSuggestions().FindIndex(suggestion => suggestion.Text == Box.Text);
            return index < 0 ? null : index;
        }
    }

    public void TakeBestSuggestion()
    {
        Take(BestSuggestion!, offered: false);
        OnTextChanged();
    }

    /// <summary>Takes the lines that the field's `from` command printed.</summary>
    public void SetFetched(IReadOnlyList<string> lines)
    {
        if (!ReferenceEquals(lines, fetched))
        {
            fetched = lines;
            suggestions = null;
        }
    }

    public void Edit(Key key)
    {
        var before = Box.Text;
        var replacesOffer = Box.IsOffered && key.Name == Key.Typed;
        if (key.Name == "backspace" && before.Length == 0 && Earlier is [.., var last])
        {
            Earlier.RemoveAt(Earlier.Count - 1);
            Box.Set(last);
        }
        else if (!Box.Step(key) || (Box.Text == before && !replacesOffer))
        {
            return;
        }

        // Quoting that a suggestion turned off must not stay off for text that replaces it.
        if (rawBySuggestion && (replacesOffer || !DiffersOnlyAtEnd(before, Box.Text)))
        {
            Raw = false;
        }

        OnTextChanged();
    }

    /// <summary>Puts a suggestion so many rows further down into the box, going round at the ends.</summary>
    public void Move(int rows)
    {
        var count = Suggestions.Count;
        if (count == 0)
        {
            return;
        }

        // With none selected, Down starts at the first and Up at the last.
        var outsideList = rows > 0 ? -1 : count;
        var chosen = Suggestions[((Selected ?? outsideList) + rows + count) % count];
        Take(chosen, offered: candidates is null);
    }

    public void ToggleRaw()
    {
        Raw = !Raw;
        rawBySuggestion = false;
    }

    public void AddAnother()
    {
        if (Box.Text.Length > 0)
        {
            Earlier.Add(Box.Text);
            Box.Set("");
            OnTextChanged();
        }
    }

    /// <summary>
    /// Fills in as much as all of Tab's candidates agree on, and lists them if there are several. With none, it moves
    /// to the next suggestion.
    /// </summary>
    public void Complete(List<string> found)
    {
        if (found.Count == 0)
        {
            Move(1);
            return;
        }

        var common = PathCompletion.CommonStart(found);
        if (found.Count == 1 || common.Length >= Box.Text.Length)
        {
            Box.Set(common);
        }

        OnTextChanged();
        if (found.Count > 1)
        {
            candidates = found;
        }
    }

    private static bool DiffersOnlyAtEnd(string before, string after)
    {
        var wasExtended = after.StartsWith(before, StringComparison.Ordinal);
        var wasShortened = after.Length > 0 && before.StartsWith(after, StringComparison.Ordinal);
        return wasExtended || wasShortened;
    }

    private static Suggestion FromMemory(RememberedValue value) =>
        new(value.Text, value.Raw ? "used before, unquoted" : "used before", value.Raw);

    private void Take(Suggestion chosen, bool offered)
    {
        Box.Set(chosen.Text, offered);
        var rawByUser = Raw && !rawBySuggestion;
        Raw = chosen.Raw || rawByUser;
        rawBySuggestion = chosen.Raw;
        IsUntouched = false;
    }

    private void OnTextChanged()
    {
        filter = Box.Text;
        candidates = null;
        suggestions = null;
        IsUntouched = false;
    }

    private List<Suggestion> CachedSuggestions()
    {
        suggestions ??= candidates is null
            ? MatchingSuggestions()
            : candidates.ConvertAll(text => new Suggestion(text));
        return suggestions;
    }

    private IEnumerable<Suggestion> AllSuggestions()
    {
        var choices = Field.Choices.Select(choice => new Suggestion(choice));
        var printed = fetched.Select(line => new Suggestion(line));
        return choices.Concat(remembered.Select(FromMemory)).Concat(printed).DistinctBy(suggestion => suggestion.Text);
    }

    private List<Suggestion> MatchingSuggestions()
    {
        var words = Folding.Fold(filter).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        bool HasAllWords(string text) => words.Length == 0 || words.All(Folding.Fold(text).Contains);
        var matching = AllSuggestions()
            .Where(suggestion => !Earlier.Contains(suggestion.Text) && HasAllWords(suggestion.Text))
            .OrderByDescending(suggestion => suggestion.Text.StartsWith(filter, StringComparison.OrdinalIgnoreCase))
            .ToList();

        // The default leads the list, so that Down goes on from it and Up comes back to it.
        var listsDefault = filter.Length == 0 && matching.Count > 0 && Field.Choices.Count == 0 && !Field.Secret;
        if (listsDefault && !string.IsNullOrEmpty(Field.Default))
        {
            matching.RemoveAll(suggestion => suggestion.Text == Field.Default);
            matching.Insert(0, new Suggestion(Field.Default, "default"));
        }

        return matching;
    }
}
