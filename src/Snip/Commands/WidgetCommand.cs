using System.CommandLine;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.Shells;
using Snip.Core.Snippets;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands;

/// <summary>
/// What the two keys call, with a <see cref="WidgetInput"/> on stdin. If the line is to change, snip answers with the
/// new text before the cursor and the text after it, in the form that the shell's dialect gives them.
/// </summary>
internal sealed class WidgetCommand : SnipCommand
{
    private readonly Argument<string?> action = Arguments.Optional("find|save");

    public override Argument Argument => action;

    public override IReadOnlyList<Option> Options => [CommonOptions.Shell];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var shell = CommonOptions.ReadShell(parsed);
        var wanted = parsed.GetValue(action);
        if (wanted is not ("find" or "save") || WidgetInput.Read(shell) is not { } input)
        {
            throw new UsageException("this is for the keys that `snip setup` binds");
        }

        ui.Screen.PromptState = input.PromptState;
        try
        {
            if (wanted == "save")
            {
                Save(input, workspace, ui);
            }
            else
            {
                Find(input, shell, workspace, ui);
            }

            return 0;
        }
        catch (SnipException failure)
        {
            // Printed text would stay in the middle of the prompt.
            ui.Screen.Run(Question.Notice(failure.Message));
            return 1;
        }
        finally
        {
            ui.Warnings.Take();
        }
    }

    private static void Find(WidgetInput input, InteractiveDialect shell, Workspace workspace, UserInterface ui)
    {
        var line = input.Line;
        input.CheckEncoding(line);

        // The command that the cursor is in is the query, and the snippet takes its place.
        var (start, end) = CommandLines.CommandAt(line, input.Cursor, shell);
        var query = line[start..end].Replace("\\\n", "", StringComparison.Ordinal).ReplaceLineEndings(" ");
        var choice = new SnippetChooser(workspace, ui) { OffersHistory = true }.Choose(new SearchRequest(query));
        var filler = new SnippetFiller(workspace, ui, shell) { AlwaysAsks = true };
        var text = filler.Fill(choice.Entry, []).Text;
        new Bookkeeping(workspace, ui.Warnings).AfterUse(choice.Entry, choice.Query);

        ui.Screen.Close();
        if (choice.CopyOnly)
        {
            Clipboard.Copy(text);
        }
        else
        {
            ui.Output.Write(shell.WidgetAnswer(line[..start] + text, line[end..]));
        }
    }

    private static void Save(WidgetInput input, Workspace workspace, UserInterface ui)
    {
        var command = string.IsNullOrWhiteSpace(input.Line) ? input.PreviousCommand : input.Line;
        input.CheckEncoding(command);

        var draft = new Draft(new Snippet(command), LibraryLayout.DefaultName, Literal: false);
        var saved = new SnippetSaver(workspace, ui, syntaxName: null).SaveThroughForm(draft);
        new Bookkeeping(workspace, ui.Warnings).MarkRecent(saved.Snippet);
    }
}
