using System.CommandLine;
using Snip.Core.Json;
using Snip.Core.Search;
using Snip.Core.Yaml;
using Snip.Steps.Recalling;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class FindCommand : SnipCommand
{
    private readonly Argument<string[]> words = Arguments.Many("[QUERY...]");
    private readonly Flag noFill = new("--no-fill", null, "Print the template, with its placeholders");
    private readonly Flag json = new("--json", null, "Print the snippet as `list --json` does, plus `filled`");

    public override Argument Argument => words;

    public override IReadOnlyList<Option> Options =>
        [
            .. CommonOptions.Search,
            CommonOptions.SelectOne,
            CommonOptions.Raw,
            CommonOptions.Shell,
            CommonOptions.Copy,
            noFill,
            json,
        ];

    public override string Details =>
        "Words match in any order: whole, begun, inflected, mistyped, squeezed or as a synonym. `#tag` filters; "
        + "`'exact`, `^start`, `end$` and `!not` work as in fzf. "
        + "Without a terminal, exactly one snippet must match.";

    public override IReadOnlyList<Example> Examples =>
        [
            new("snip find", "Open the picker"),
            new("snip find -t docker logs --copy", "Choose among the docker snippets, and copy the result"),
            new("snip find -1 undo commit", "Go straight to the only match"),
        ];

    public override bool TakesDashedText => true;

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var search = CommonOptions.ReadSearch(parsed, parsed.GetRequiredValue(words));
        var chooser = new SnippetChooser(workspace, ui)
        {
            TakesOnlyMatch = parsed.GetValue(CommonOptions.SelectOne),
            OffersHistory = true,
        };
        var filler = new SnippetFiller(
            workspace.Paths,
            workspace.Config,
            workspace.Bookkeeping,
            ui,
            CommonOptions.ReadShell(parsed)
        )
        {
            Raw = parsed.GetValue(CommonOptions.Raw),
            AlwaysAsks = true,
        };

        var fills = !parsed.GetValue(noFill);
        var (choice, filled) = chooser.Choose(search, entry => fills ? filler.Fill(entry, []).Text : null);
        workspace.Bookkeeping.AfterUse(choice.Entry, choice.Query);
        ui.LeaveScreen();

        var text = filled ?? choice.Entry.Snippet.Command;
        if (choice.CopyOnly || parsed.GetValue(CommonOptions.Copy))
        {
            ui.Say(Clipboard.Copy(text));
        }

        if (parsed.GetValue(json))
        {
            ui.Output.WriteText(ToJson(choice.Entry, filled));
        }
        else if (!choice.CopyOnly)
        {
            ui.Output.WriteText(text + "\n");
        }

        return 0;
    }

    private static string ToJson(Entry entry, string? filled)
    {
        var extra = filled is null ? null : new YamlMap([new YamlPair("filled", new YamlScalar(filled))]);
        return string.Concat(SnippetJson.Array([(entry, extra)]));
    }
}
