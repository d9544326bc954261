using System.CommandLine;
using Snip.Platform.Text;

namespace Snip.Commands;

/// <summary>
/// Tab completion. It takes the line's words up to the one being completed, and prints a candidate on each line, or
/// ":files" to have the shell complete paths.
/// </summary>
internal sealed class CompleteCommand : SnipCommand
{
    private const int LongestMeaning = 70;

    private readonly Argument<string[]> line = Arguments.Many("WORD...");

    public override Argument Argument => line;

    public override IReadOnlyList<Option> Options => [CommonOptions.Shell];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var shell = CommonOptions.ReadShell(parsed);
        var request = shell.ReadCompletionWords(parsed.GetRequiredValue(line).Skip(1));
        foreach (var candidate in new ArgumentCompleter(workspace).Candidates(request.Before, request.Current))
        {
            if (candidate == Candidate.Files)
            {
                ui.Output.WriteLine(candidate.Text);
                continue;
            }

            var meaning = ControlSymbols.Show(MessageText.Excerpt(candidate.Meaning, LongestMeaning));
            ui.Output.WriteLine(shell.FormatCandidate(candidate.Text, meaning, request));
        }

        // A warning would land in the middle of the prompt.
        ui.Warnings.Take();
        return 0;
    }
}
