using Snip.Core.Filling;
using Snip.Core.Search.Matching;
using Snip.Core.State;
using Snip.Terminal;

namespace Snip.Screens;

/// <param name="Origin">Where it is from, if that is worth saying.</param>
internal sealed record Suggestion(string Text, string Origin = "", bool Raw = false);

/// <summary>One placeholder in the form: what is typed for it, and what is suggested.</summary>
internal sealed class FormField
{
    private readonly List<RememberedValue> remembered;
    private List<Suggestion>? suggestions;
    private IReadOnlyList<string> fetched = [];
    private List<string>? paths;
    private string filter = "";
    private bool rawBySuggestion;

    public FormField(Field field, IReadOnlyList<string> given, IEnumerable<RememberedValue> remembered)
    {
        Field = field;
        this.remembered = field.Secret ? [] : [.. remembered];
        Earlier = [.. given.SkipLast(1)];
        Box.Set(given is [.., var last] ? last : "", offered: true);
        IsUntouched = given.Count == 0;
    }

    public Field Field { get; }

    public TextBox Box { get; } = new();

    /// <summary>The values before the one in the box.</summary>
    public List<string> Earlier { get; }

    public bool Raw { get; set; }

    /// <summary>It has had no value yet, and has not been passed with Enter either.</summary>
    public bool IsUntouched { get; set; }

    public IReadOnlyList<string> Values => Box.Text.Length == 0 && Earlier.Count > 0 ? Earlier : [.. Earlier, Box.Text];

    /// <summary>The lines of its `from` command.</summary>
    public IReadOnlyList<string> Fetched
    {
        set => (suggestions, fetched) = (ReferenceEquals(value, fetched) ? suggestions : null, value);
    }

    public IReadOnlyList<Suggestion> Suggestions =>
        suggestions ??= paths?.ConvertAll(path => new Suggestion(path)) ?? Filtered();

    /// <summary>The suggestion that is in the box, or -1.</summary>
    public int Selected =>
        Suggestions.Count == 0 ? -1 : suggestions!.FindIndex(suggestion => suggestion.Text == Box.Text);

    public void Edit(Key key)
    {
        var before = Box.Text;
        if (key.Name == "backspace" && before.Length == 0 && Earlier is [.., var last])
        {
            Earlier.RemoveAt(Earlier.Count - 1);
            Box.Set(last);
        }
        else if (!Box.Step(key) || Box.Text == before)
        {
            return;
        }

        // Quoting that a suggestion turned off must not stay off for text that replaces it.
        Raw &= !(
            rawBySuggestion
            && !Box.Text.StartsWith(before, StringComparison.Ordinal)
            && !before.StartsWith(Box.Text.Length > 0 ? Box.Text : "\0", StringComparison.Ordinal)
        );
        Typed();
    }

    public void Move(int rows)
    {
        if (Suggestions.Count == 0)
        {
            return;
        }

        var chosen = Suggestions[
            Selected < 0 && rows < 0 ? Suggestions.Count - 1 : (Selected + rows + Suggestions.Count) % Suggestions.Count
        ];
        Box.Set(chosen.Text, offered: paths is null);
        (Raw, rawBySuggestion, IsUntouched) = (chosen.Raw || (Raw && !rawBySuggestion), chosen.Raw, false);
    }

    public void ToggleRaw() => (Raw, rawBySuggestion) = (!Raw, false);

    public void AddAnother()
    {
        if (Box.Text.Length > 0)
        {
            Earlier.Add(Box.Text);
            Box.Set("");
            Typed();
        }
    }

    /// <summary>Completes a path as far as it is sure. Where it is not, or the text is no path, goes through the suggestions.</summary>
    public void Complete(Func<string, List<string>> findPaths)
    {
        var found = paths is not null || Field.Secret ? [] : findPaths(Box.Text);
        if (found.Count == 0)
        {
            Move(1);
            return;
        }

        Box.Set(PathCompletion.CommonStart(found) is var start && start.Length >= Box.Text.Length ? start : Box.Text);
        Typed();
        paths = found.Count > 1 ? found : null;
    }

    private void Typed() => (filter, paths, suggestions, IsUntouched) = (Box.Text, null, null, false);

    private List<Suggestion> Filtered()
    {
        var words = Folding.Fold(filter).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var all = Field
            .Choices.Select(choice => new Suggestion(choice))
            .Concat(
                remembered.Select(value => new Suggestion(
                    value.Text,
                    value.Raw ? "used before, unquoted" : "used before",
                    value.Raw
                ))
            )
            .Concat(fetched.Select(line => new Suggestion(line)))
            .DistinctBy(suggestion => suggestion.Text)
            .Where(suggestion =>
                !Earlier.Contains(suggestion.Text)
                && (words.Length == 0 || words.All(Folding.Fold(suggestion.Text).Contains))
            )
            .OrderBy(suggestion => suggestion.Text.StartsWith(filter, StringComparison.OrdinalIgnoreCase) ? 0 : 1)
            .ToList();

        // The default leads the list, so that Down goes on from it and Up comes back to it.
        return
            filter.Length == 0
            && all.Count > 0
            && Field is { Default: { Length: > 0 } usual, Choices.Count: 0, Secret: false }
            ? [new Suggestion(usual, "default"), .. all.Where(suggestion => suggestion.Text != usual)]
            : all;
    }
}
