using System.CommandLine;
using Snip.Core.Templates.Quoting;
using Snip.Core.Text;

namespace Snip.Commands;

/// <summary>
/// Tab completion. It takes the line's words up to the one being completed, and prints a candidate on each line, or
/// ":files" to have the shell complete paths.
/// </summary>
internal sealed class CompleteCommand : SnipCommand
{
    private readonly Argument<string[]> line = Arguments.Many("WORD...");

    public override Argument Argument => line;

    public override IReadOnlyList<Option> Options => [CommonOptions.Shell];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        // bash parts `--tag=git` at the sign, and leaves quotes on.
        var shell = CommonOptions.ReadShell(parsed);
        var words = parsed
            .GetRequiredValue(line)
            .Skip(1)
            .Where(word => word != "=" || shell != ShellKind.Bash)
            .DefaultIfEmpty("")
            .ToList();
        var isQuoted = words[^1] is ['\'' or '"', ..];
        var current = shell == ShellKind.Zsh ? words[^1] : string.Join(' ', CommandLines.Split(words[^1]));
        foreach (var candidate in new ArgumentCompleter(workspace).Candidates(words[..^1], current))
        {
            ui.Output.WriteLine(candidate == Candidate.Files ? candidate.Text : Format(candidate, shell, isQuoted));
        }

        // A warning would land in the middle of the prompt.
        ui.Warnings.Take();
        return 0;
    }

    private static string Format(Candidate candidate, ShellKind shell, bool isQuoted)
    {
        var text = candidate.Text;
        var said = ControlSymbols.Show(MessageText.Excerpt(candidate.Meaning, 70));
        return shell switch
        {
            ShellKind.Zsh => Words.Backslashed(text, ":\\") + (said.Length > 0 ? ":" + said : ""),
            ShellKind.Fish => $"{text}\t{said}",
            _ when isQuoted && !text.Any("'\"\\$`!".Contains) => text,
            _ => Words.Backslashed(text, " !\"#$&'()*;<>?[\\]^`{|}~"),
        };
    }
}
