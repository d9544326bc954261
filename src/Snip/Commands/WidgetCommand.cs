using System.CommandLine;
using Snip.Core.Library;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Syntaxes;
using Snip.Core.Templates;
using Snip.Platform.Text;
using Snip.Screens;
using Snip.Screens.Saving;
using Snip.Shells;
using Snip.Steps.Recalling;
using Snip.Steps.Saving;
using Snip.Steps.Setup;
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
                Save(input, shell, workspace, ui);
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

        // The command that the cursor is in is the query, and the snippet takes its place. A lead such as `sudo` stays.
        var masked = Template.ParseOrText(line).MaskPlaceholders();
        var (start, end) = CommandLines.CommandAt(masked, input.Cursor, shell);
        var lead = line.Substring(start, CommandLead.Length(masked[start..end], shell));
        if (AsTemplate(lead, workspace) is not null)
        {
            lead = "";
        }

        var command = line[(start + lead.Length)..end];
        var query = command.Replace("\\\n", "", StringComparison.Ordinal).ReplaceLineEndings(" ");
        var chooser = new SnippetChooser(workspace, ui)
        {
            OffersHistory = true,
            FirstRow = AsTemplate(command, workspace),
        };
        var filler = new SnippetFiller(workspace.Paths, workspace.Config, workspace.Bookkeeping, ui, shell)
        {
            AlwaysAsks = true,
        };
        var (choice, text) = chooser.Choose(new SearchRequest(query), entry => filler.Fill(entry, []).Text);
        workspace.Bookkeeping.AfterUse(choice.Entry, choice.Query);

        ui.Screen.Close();
        if (choice.CopyOnly)
        {
            Clipboard.Copy(text);
        }
        else
        {
            var beforeCursor = line[..start] + CommandLead.Join(lead, text, shell);
            ui.Output.Write(shell.WidgetAnswer(beforeCursor, line[end..], note: ""));
        }
    }

    /// <summary>A row for a command that has placeholders of its own, as one pasted from a manual does.</summary>
    private static Entry? AsTemplate(string command, Workspace workspace)
    {
        var snippet = workspace.Config.Syntax is { } name
            ? Syntax.Named(name).Translate(command).ToSnippet()
            : new Snippet(command);
        if (!Template.ParseOrText(snippet.Command).Placeholders.Any())
        {
            return null;
        }

        var collection = new CollectionFile("your line", "", CollectionKind.Unsaved);
        return new Entry(snippet with { Description = "Fill in this command" }, collection, 0, snippet.Params, default);
    }

    private static void Save(WidgetInput input, InteractiveDialect shell, Workspace workspace, UserInterface ui)
    {
        var command = string.IsNullOrWhiteSpace(input.Line) ? input.PreviousCommand : input.Line;
        input.CheckEncoding(command);

        var draft = new Draft(new Snippet(command), LibraryLayout.DefaultName, Literal: false);
        var saved = new SnippetSaver(workspace, ui, syntaxName: null).SaveThroughForm(draft);
        workspace.Bookkeeping.MarkRecent(saved.Snippet);

        if (input.PromptState.KnowsPromptHeight)
        {
            ui.Screen.CloseWithNote(saved.Confirmation);
            return;
        }

        ui.Screen.Close();
        var note = ControlSymbols.Show(saved.Confirmation);
        ui.Output.Write(shell.WidgetAnswer(input.Line[..input.Cursor], input.Line[input.Cursor..], note));
    }
}
