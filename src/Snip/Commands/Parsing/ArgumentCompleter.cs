using Snip.Core.Templates;
using Snip.Platform.Text;
using Snip.Shells;
using Snip.Steps.Setup;

namespace Snip.Commands.Parsing;

internal sealed record Candidate(string Text, string Meaning = "")
{
    /// <summary>Tells the shell to complete paths.</summary>
    public static Candidate Files { get; } = new(":files");
}

/// <summary>What can come next on snip's own command line.</summary>
internal sealed class ArgumentCompleter(Workspace workspace)
{
    /// <param name="before">The words between `snip` and the one that is being typed.</param>
    /// <param name="current">What has been typed of that one, with no quotes.</param>
    public IEnumerable<Candidate> Candidates(List<string> before, string current) =>
        All(before, current)
            .Where(candidate => candidate == Candidate.Files || Fits(candidate.Text, current))
            .Distinct();

    private static bool Fits(string text, string current) =>
        text.StartsWith(current, StringComparison.Ordinal) && ControlSymbols.Show(text) == text;

    private IEnumerable<Candidate> All(List<string> before, string current)
    {
        var position = CommandLine.NamePosition(before);
        var command = position < before.Count ? CommandTable.Find(before[position])?.Create() : null;
        var options = (command?.Options ?? [])
            .Concat(CommonOptions.Everywhere)
            .Where(option => !option.Hidden)
            .ToList();
        if (before.Count > 0 && CommandLine.Find(options, before[^1]) is IValueOption waiting)
        {
            return waiting.Choices?.Invoke().Select(choice => new Candidate(choice)) ?? From(waiting.Completes);
        }

        if (current.StartsWith('-'))
        {
            return options.Select(option => new Candidate(option.Name, option.Description ?? ""));
        }

        if (command is null)
        {
            return position < before.Count ? [] : From(Completes.Commands);
        }

        bool IsArgument(string word, int at) =>
            at > position && !word.StartsWith('-') && CommandLine.Find(options, before[at - 1]) is not IValueOption;

        var given = before.Where(IsArgument).ToList();
        if (given.Count >= (command.Argument?.Arity.MaximumNumberOfValues ?? 0))
        {
            return [];
        }

        if (command.Completes == Completes.SnippetAndValues && given.Count > 0)
        {
            return PlaceholderNames(given[0], current).DefaultIfEmpty(Candidate.Files);
        }

        if (command.Completes == Completes.SnippetsAndCollection && given.Count > 0)
        {
            return From(Completes.Collections).Concat(From(Completes.Snippets));
        }

        return command is SetupCommand ? From(command.Completes).Append(new(TmuxSetup.Name)) : From(command.Completes);
    }

    private IEnumerable<Candidate> PlaceholderNames(string reference, string current) =>
        workspace
            .OpenCatalogQuietly()
            .Lookup(reference)
            .Take(1)
            .SelectMany(entry => Template.ParseOrText(entry.Snippet.Command).Names)
            .Select(name => new Candidate(name + "="))
            .Where(candidate => Fits(candidate.Text, current));

    private IEnumerable<Candidate> From(Completes source) =>
        source switch
        {
            Completes.Commands => CommandTable.Public.Select(entry => new Candidate(entry.Name, entry.Summary!)),
            Completes.Snippets or Completes.SnippetAndValues or Completes.SnippetsAndCollection => workspace
                .OpenCatalogQuietly()
                .Named.Select(entry => new Candidate(entry.Snippet.Name, entry.Snippet.Description)),
            Completes.Tags => workspace.OpenCatalogQuietly().Tags.Select(tag => new Candidate(tag)),
            Completes.Collections => workspace.Layout.Collections.Select(collection => new Candidate(collection.Name)),
            Completes.Shells => Dialects.Names.Select(name => new Candidate(name)),
            Completes.Files => [Candidate.Files],
            _ => [],
        };
}
