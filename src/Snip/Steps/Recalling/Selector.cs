using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.History.Manuals;
using Snip.Screens;
using Snip.Screens.Picking;
using Snip.Terminal;

namespace Snip.Steps.Recalling;

/// <param name="Query">The query as the user left it.</param>
internal sealed record Selection(IReadOnlyList<Entry> Chosen, PickerAction Action, string Query);

/// <summary>Shows rows to choose from: in the picker, or in the selector that the config names.</summary>
internal sealed class Selector(AppPaths paths, Config config, IReadOnlyList<string> ownCommand, UserInterface ui)
{
    private Func<Selection>? showAgain;

    public bool IsBuiltIn => config.Selector is null or "builtin";

    public Selection Select(ISnippetSource source, PickerOptions options)
    {
        ui.HasShownPicker = true;
        if (!IsBuiltIn)
        {
            showAgain = () => SelectExternally(config.Selector!, source, options);
            return showAgain();
        }

        var warnings = ui.Warnings.Take().Select(warning => new Line(warning, Style.Problem));
        var explanations = new Explanations(() => ManPages.FromEnvironment(paths), ScreenRunner.Wake);
        var picker = new Picker(
            source,
            options with
            {
                Notices = [.. warnings, .. options.Notices],
                Explanations = explanations,
            }
        );
        showAgain = () => Show(picker);
        return showAgain();
    }

    /// <summary>Shows the last list again. The picker has its query and selection still.</summary>
    public Selection Resume() => showAgain!();

    private Selection Show(Picker picker)
    {
        picker.Resume();
        ui.Screen.Run(picker);
        return new Selection(picker.Chosen, picker.Action, picker.QueryText);
    }

    private Selection SelectExternally(string program, ISnippetSource source, PickerOptions options)
    {
        // The keys have no other place to tell of a broken file or a failed sync.
        if (ui.Screen.PromptState is not null && ui.Warnings.Take() is { Count: > 0 } warnings)
        {
            ui.Screen.Run(Question.Notice(string.Join('\n', warnings)));
        }

        var chosen = new ExternalSelector(program, paths, ownCommand, ui.Screen).Choose(source, options);
        return new Selection(chosen, PickerAction.Choose, options.Query);
    }
}
