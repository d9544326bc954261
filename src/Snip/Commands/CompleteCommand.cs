using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Core.Search;
using Snip.Core.Templates;
using Snip.Core.Templates.Quoting;
using Snip.Core.Text;

namespace Snip.Commands;

/// <summary>
/// Tab completion. It takes the line's words up to the one being completed, and prints a candidate on
/// each line, or ":files".
/// </summary>
internal sealed class CompleteCommand : SnipCommand
{
    private const string FilesMarker = ":files";

    public override IReadOnlyList<Option> Options => [Shared.Shell];

    public override int MostWords => int.MaxValue;

    public override int Run(Invocation call)
    {
        // bash parts `--tag=git` at the sign, and leaves quotes on.
        var shell = call.Shell;
        var words = call
            .Words.Skip(1)
            .Where(word => word != "=" || shell != ShellKind.Bash)
            .DefaultIfEmpty("")
            .ToList();
        var (isQuoted, current) = (
            words[^1] is ['\'' or '"', ..],
            shell == ShellKind.Zsh ? words[^1] : string.Join(' ', CommandLines.Split(words[^1]))
        );
        foreach (var (text, meaning) in Candidates(call, words[..^1], current).Distinct())
        {
            if (
                text == FilesMarker
                || (text.StartsWith(current, StringComparison.Ordinal) && ControlSymbols.Show(text) == text)
            )
            {
                var said = ControlSymbols.Show(Spelling.Excerpt(meaning, 70));
                call.Output.WriteLine(
                    text == FilesMarker
                        ? text
                        : shell switch
                        {
                            ShellKind.Zsh => Words.Backslashed(text, ":\\") + (said.Length > 0 ? ":" + said : ""),
                            ShellKind.Fish => $"{text}\t{said}",
                            _ => isQuoted && !text.Any("'\"\\$`!".Contains)
                                ? text
                                : Words.Backslashed(text, " !\"#$&'()*;<>?[\\]^`{|}~"),
                        }
                );
            }
        }

        call.TakeWarnings();
        return 0;
    }

    private static IEnumerable<(string Text, string Meaning)> Candidates(
        Invocation call,
        List<string> before,
        string current
    )
    {
        var position = CommandLine.NamePosition(before);
        var command = position < before.Count ? CommandTable.Find(before[position])?.Create() : null;
        var options = (command?.Options ?? []).Concat(Shared.Everywhere).Where(option => !option.Hidden).ToList();
        bool TakesValue(int at) => CommandLine.Find(options, before[at]) is ValueOption;
        if (before.Count > 0 && CommandLine.Find(options, before[^1]) is ValueOption option)
        {
            return option.Choices?.Invoke().Select(choice => (choice, "")) ?? From(call, option.Completes);
        }

        if (current.StartsWith('-'))
        {
            return options.Select(known => (known.Name, known.Description ?? ""));
        }

        var given = before.Where((word, at) => at > position && !word.StartsWith('-') && !TakesValue(at - 1)).ToList();
        if (command is null)
        {
            return position < before.Count ? [] : From(call, Completes.Commands);
        }

        return given.Count >= command.MostWords ? []
            : command is FillCommand or RunCommand && given.Count > 0 ? Values(call, given[0], current)
            : command.WordChoices.Select(choice => (choice, "")).Concat(From(call, command.Completes));
    }

    private static IEnumerable<(string, string)> Values(Invocation call, string reference, string current) =>
        Library(call)
            .Lookup(reference)
            .Take(1)
            .SelectMany(entry => Template.ParseOrText(entry.Snippet.Command).Names)
            .Select(name => (name + "=", ""))
            .Where(name => name.Item1.StartsWith(current, StringComparison.Ordinal))
            .DefaultIfEmpty((FilesMarker, ""));

    private static Catalog Library(Invocation call) => new(call.Places, call.Layout.Collections);

    private static IEnumerable<(string, string)> From(Invocation call, Completes source) =>
        source switch
        {
            Completes.Commands => CommandTable.Public.Select(entry => (entry.Name, entry.Summary!)),
            Completes.Snippets => Library(call).Named.Select(entry => (entry.Snippet.Name, entry.Snippet.Description)),
            Completes.Tags => Library(call).Tags.Select(tag => (tag, "")),
            Completes.Collections => call.Layout.Collections.Select(collection => (collection.Name, "")),
            Completes.Files => [(FilesMarker, "")],
            _ => [],
        };
}
