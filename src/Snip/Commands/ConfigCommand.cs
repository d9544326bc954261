using System.CommandLine;
using System.Text;
using Snip.Core.Settings;
using Snip.Core.State;
using Snip.Platform;
using Snip.Platform.Text;
using Snip.Steps.Editing;

namespace Snip.Commands;

internal sealed class ConfigCommand : SnipCommand
{
    private readonly Flag showPaths = new("--paths", null, "Print where snip's files are");

    public override IReadOnlyList<Option> Options => [showPaths];

    public override string Details =>
        "It opens the config in your editor. "
        + $"A new one explains every setting: {string.Join(", ", ConfigTemplate.Keys)}.";

    public override IReadOnlyList<Example> Examples =>
        [new("EDITOR='code --wait' snip config", "With an editor of your choice")];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var paths = workspace.Paths;
        if (parsed.GetValue(showPaths))
        {
            ui.Output.WriteText($"library  {paths.Library}\n");
            ui.Output.WriteText($"config   {paths.ConfigFile}\n");
            ui.Output.WriteText($"state    {paths.State}\n");
            ui.Output.WriteText($"cache    {paths.Cache}\n");
            return 0;
        }

        if (!File.Exists(paths.ConfigFile))
        {
            AtomicFile.Write(paths.ConfigFile, Encoding.UTF8.GetBytes(ConfigTemplate.Text));
        }

        var original = Files.Read(paths.ConfigFile);
        var editor = new DraftEditor(paths, ui);
        var outcome = editor.Edit("config.yaml", original, line: 0, (bytes, draft) =>
            Save(bytes, draft, original, paths)
        );

        // Unknown keys are told of, and so is a fault that was there before and still is.
        ui.Warnings.Add(ConfigReader.Read(paths).Warnings);
        ui.Say(outcome ?? $"{paths.Shorten(paths.ConfigFile)} is unchanged.");
        return 0;
    }

    // A mistake is thrown with its line in the draft.
    private static void CheckDraft(byte[] edited, string draft, AppPaths paths) =>
        ConfigReader.Parse(TextFile.Decode(edited, draft).Text, paths with { ConfigFile = draft });

    private static string Save(byte[] edited, string draft, byte[] original, AppPaths paths)
    {
        CheckDraft(edited, draft, paths);
        if (!FileChange.Same(Files.ReadIfThere(paths.ConfigFile), original))
        {
            throw new SnipException($"{paths.ConfigFile} was changed elsewhere meanwhile, so nothing was saved");
        }

        AtomicFile.Write(paths.ConfigFile, edited);
        return $"Saved {paths.Shorten(paths.ConfigFile)}.";
    }
}
