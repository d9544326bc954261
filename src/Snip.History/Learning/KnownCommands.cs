using Snip.History.Proposals;

namespace Snip.History.Learning;

/// <summary>The templates that need no proposing: the library's, and those that the user has dismissed.</summary>
internal sealed class KnownCommands(IEnumerable<string> templates)
{
    // A library can be huge, so a template is only read when a line starts with the same word.
    private readonly ILookup<string, string> byFirstWord = templates.ToLookup(FirstWord);
    private readonly Dictionary<string, List<WildcardCommand>> read = [];

    public bool Covers(TypedCommand command) =>
        TemplatesFor(FirstWord(command.Line)).Exists(template => template.Covers(command));

    // Up to a placeholder, so that `TOKEN=<token> make` is found for `TOKEN=x make`.
    private static string FirstWord(string command)
    {
        var trimmed = command.TrimStart();
        var end = trimmed.AsSpan().IndexOfAny(" \t\n=<");
        return end < 0 ? trimmed : trimmed[..end];
    }

    private List<WildcardCommand> TemplatesFor(string firstWord)
    {
        if (!read.TryGetValue(firstWord, out var found))
        {
            found = [.. byFirstWord[firstWord].Select(template => new WildcardCommand(template))];
            read[firstWord] = found;
        }

        return found;
    }
}
