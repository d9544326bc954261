using System.CommandLine;
using Snip.Screens;
using Snip.Shells;
using Snip.Steps.Recalling;
using Snip.Terminal;

namespace Snip.Commands;

/// <summary>
/// What the tmux key runs in a popup. It types the filled command into the pane, and never presses Enter.
/// </summary>
internal sealed class PopupCommand : SnipCommand
{
    public const string Name = "tmux-popup";

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        ui.Screen.ForbidsSuspending = true;
        try
        {
            TypeIntoPane(workspace, ui);
            return 0;
        }
        catch (SnipException failure)
        {
            // The popup closes with snip, and would take a printed error along.
            ui.Screen.Run(Question.Notice(failure.Message));
            return 1;
        }
    }

    private static void TypeIntoPane(Workspace workspace, UserInterface ui)
    {
        var panes = TmuxPane.Receiving();
        var filler = new SnippetFiller(workspace.Paths, workspace.Config, workspace.Bookkeeping, ui, CommonShell(panes))
        {
            AlwaysAsks = true,
        };
        var chooser = new SnippetChooser(workspace, ui) { Verb = "type", OffersHistory = true };
        var (choice, filled) = chooser.Choose(new SearchRequest(""), entry => filler.Fill(entry, []));

        var text = filled.Text.TrimEnd('\n', '\r');
        if (choice.CopyOnly)
        {
            Clipboard.Copy(text);
        }
        else if (text.Length > 0)
        {
            CheckSafeToType(text, filled, ui.Screen);
            panes.ForEach(pane => pane.Paste(text));
        }

        workspace.Bookkeeping.AfterUse(choice.Entry, choice.Query);
    }

    private static ShellDialect CommonShell(List<TmuxPane> panes)
    {
        // Behind ssh or in a container the shell cannot be known, and sh's quoting suits most.
        var shells = panes.Select(pane => Dialects.Recognize(pane.Program) ?? Dialects.Sh).Distinct().ToList();
        if (shells is [var only])
        {
            return only;
        }

        if (!shells.TrueForAll(shell => shell.Name is "sh" or "bash" or "zsh"))
        {
            var programs = string.Join(" and ", panes.Select(pane => pane.Program).Distinct());
            throw new SnipException($"the panes run {programs}, which quote differently; turn synchronize-panes off");
        }

        return Dialects.Sh;
    }

    private static void CheckSafeToType(string text, FilledSnippet filled, ScreenAccess screen)
    {
        if (text.Any(character => char.IsControl(character) && character is not ('\n' or '\t')))
        {
            throw new SnipException("the command has a control character, which would act as a key; Ctrl-S copies it");
        }

        if (!text.Contains('\n'))
        {
            return;
        }

        var question = new Line($"Send {text.Split('\n').Length} lines?", Style.Bold)
            .Add(" A program that cannot tell a paste from typing runs all but the last.\n")
            .Add(CommandColours.OfText(filled.ForReview));
        Question.Confirm(screen, question, "quit", "send");
    }
}
