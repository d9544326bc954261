using System.CommandLine;
using Snip.Core.Filling;
using Snip.Core.Search;
using Snip.Screens;
using Snip.Steps.Recalling;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class RunCommand : SnipCommand
{
    private const string RunAnswer = "run";
    private const string CopyAnswer = "copy";
    private const string QuitAnswer = "quit";

    private readonly Argument<string[]> words = Arguments.Many("[REF [VALUE | name=VALUE | name:FILE]... | QUERY...]");
    private readonly Flag confirm = new("--confirm", null, "Ask first: run, copy or quit");

    public override Argument Argument => words;

    public override IReadOnlyList<Option> Options =>
        [.. CommonOptions.Search, CommonOptions.SelectOne, CommonOptions.Raw, CommonOptions.Shell, confirm];

    public override string Details =>
        "It shows the final command on stderr, and exits as that command does. "
        + "In a shell that has loaded `snip setup`, the command runs in that shell and enters its history, "
        + "so `cd` and `export` last. Elsewhere it runs in the config's `shell`, or $SHELL. "
        + "On a terminal, it asks before it runs an untrusted project's snippet that you have not seen. "
        + "Without a terminal, a QUERY needs -1.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip run deploy env=prod", "Run the snippet named deploy"),
            new("snip run --confirm restart", "Choose among the matches, and look before it runs"),
        ];

    public override bool TakesDashedText => true;

    public override Completes Completes => Completes.SnippetAndValues;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        if (parsed.GetValue(confirm) && !ui.Screen.IsAvailable)
        {
            throw new UsageException("--confirm needs a terminal to ask on; nothing was run");
        }

        var runner = new ShellRunner(
            workspace.Paths,
            workspace.Config,
            named: parsed.GetValue(CommonOptions.Shell),
            caller: parsed.GetValue(CommonOptions.HandBack)
        );
        var given = parsed.GetRequiredValue(words);
        var search = CommonOptions.ReadSearch(parsed, given);
        var takesOnlyMatch = parsed.GetValue(CommonOptions.SelectOne);

        var mayBeReference = given.Length > 0 && parsed.GetRequiredValue(CommonOptions.Query).Length == 0;
        var named = mayBeReference ? Lookup(workspace, search).ForUse(given[0], search.Tags) : null;
        if (named is null && !takesOnlyMatch && !ui.Screen.IsAvailable)
        {
            throw NothingNamed(workspace, search);
        }

        var chooser = new SnippetChooser(workspace, ui) { Verb = "run", TakesOnlyMatch = takesOnlyMatch };

        var filler = new SnippetFiller(workspace.Paths, workspace.Config, workspace.Bookkeeping, ui, runner.Shell)
        {
            Raw = parsed.GetValue(CommonOptions.Raw),
            AlwaysAsks = named is null,
        };
        var (choice, filled) = named is null
            ? chooser.Choose(search, entry => filler.Fill(entry, []))
            : (new Choice(named), filler.Fill(named, given[1..]));
        var command = filled.Text;

        var answer = CopyAnswer;
        if (!choice.CopyOnly)
        {
            var wasSeen = named is null && !takesOnlyMatch && !filled.HidesForeignText;
            var warning = wasSeen || !ui.Screen.IsAvailable ? null : UntrustedWarning(choice.Entry, workspace);
            answer = warning is not null || parsed.GetValue(confirm) ? Ask(warning, filled, ui.Screen) : RunAnswer;
        }

        workspace.Bookkeeping.AfterUse(choice.Entry, choice.Query);
        ui.LeaveScreen();
        if (answer == CopyAnswer)
        {
            ui.Say(Clipboard.Copy(command));
            return 0;
        }

        foreach (var line in filled.Masked.Split('\n'))
        {
            ui.Streams.Say(new Line(line, Style.Dim));
        }

        // A history is a file, and a secret is never written to one.
        runner.Run(command, mayEnterHistory: !filled.HoldsSecret);
        return 0;
    }

    private static SnippetLookup Lookup(Workspace workspace, SearchRequest search) =>
        new(workspace.OpenCatalog(search.Collection), workspace.Paths);

    // A script with a mistyped or removed name must not run its neighbour.
    private static SnipException NothingNamed(Workspace workspace, SearchRequest search)
    {
        if (search.Text.Length == 0)
        {
            return new UsageException("there is no terminal to choose in; give a snippet's name or id");
        }

        var unknown = Lookup(workspace, search).Unknown(search.Text);
        return new SnipException($"{unknown.Message} (-1 runs a query's only match)");
    }

    private static string? UntrustedWarning(Entry entry, Workspace workspace)
    {
        if (!new Authorship(workspace.Paths, entry).IsUntrustedProject)
        {
            return null;
        }

        return $"From {workspace.Paths.Shorten(entry.Collection.Path)}, which is not trusted (`snip trust`):\n";
    }

    private static string Ask(string? warning, FilledSnippet filled, ScreenAccess screen)
    {
        var text = new Line(warning ?? "", Style.Accent).Add(CommandColours.OfText(filled.ForReview));
        var answer = screen.Run(new Question(text, RunAnswer, CopyAnswer, QuitAnswer)).Answer;
        if (answer is null or QuitAnswer)
        {
            throw new CancelledException();
        }

        return answer;
    }
}
