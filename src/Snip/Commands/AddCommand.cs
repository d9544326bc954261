using System.CommandLine;
using Snip.Core.Library;
using Snip.Core.Secrets;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Platform;
using Snip.Screens.Saving;
using Snip.Steps.Editing;
using Snip.Steps.Saving;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class AddCommand : SnipCommand
{
    private readonly Argument<string?> command = Arguments.Optional("[COMMAND]");
    private readonly TextOption description = new("--description", "-d", "TEXT", "What it does");
    private readonly TextOption name = new("--name", "-n", "NAME", "A name to fill or run it by");
    private readonly ListOption tags = ListOption.Tags("A tag; may be repeated");
    private readonly TextOption collection = CommonOptions.CollectionOption("Where to save it, in place of main");
    private readonly TextOption output = new("--output", null, "TEXT", "What it prints, to show in the preview");
    private readonly TextOption file = new("--file", "-f", "FILE", "Take the command from a file")
    {
        Completes = Completes.Files,
    };
    private readonly Flag delete = new("--delete", "-D", "Delete that file once the snippet is saved");
    private readonly Flag propose = new(
        "--propose",
        null,
        "Make placeholders of what is likely to vary, and describe it"
    );
    private readonly Flag literal = new("--literal", null, "Save it as text, with no placeholders");

    public override Argument Argument => command;

    public override IReadOnlyList<Option> Options =>
        [description, name, tags, collection, output, file, delete, propose, literal, CommonOptions.OtherSyntax];

    public override string Details =>
        "The command comes from the argument, a file, a pipe or your editor. "
        + "On a terminal, a missing description is asked for. "
        + "A command or name that the collection already has is refused.";

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "snip add 'git switch <branch=main>' -d 'Switch branch' -t git",
                "A snippet with a placeholder and its default"
            ),
            new("snip add --propose 'ping -c 3 example.com'", "Saves: ping -c <count=3> <host=example.com>"),
            new("snip add -f deploy.sh -n deploy -c project", "A script, into this project's .snip.yaml"),
            new("snip add --literal \"nix eval 'import <pkgs> {}'\"", "Brackets that are not placeholders"),
        ];

    public override int Run(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        CheckUsage(parsed, workspace);
        workspace.TellNotices();

        var path = parsed.GetValue(file);
        var text = parsed.GetValue(command) ?? ReadInput(path);
        var saved = text is null ? SaveFromEditor(parsed, workspace, ui) : Save(text, parsed, workspace, ui);
        Confirm(saved, ui);

        if (parsed.GetValue(delete))
        {
            File.Delete(path!);
        }

        return 0;
    }

    private static string? ReadInput(string? path)
    {
        if (path is not null)
        {
            return TextInput.FromFile(path);
        }

        return TextInput.IsPiped ? TextInput.FromPipe() : null;
    }

    private static void Confirm(SavedSnippet saved, UserInterface ui)
    {
        var snippet = saved.Snippet;
        if (SecretFinder.Warning(snippet.Command) is { } warning)
        {
            ui.Warnings.Add($"warning: {warning} (`snip edit {snippet.Id}`)");
        }

        if (snippet.Command.Contains('\r'))
        {
            ui.Warnings.Add(
                "warning: the command has carriage returns, as from Windows, which a shell takes as part of a word"
            );
        }

        ui.Say(saved.Confirmation);
    }

    private void CheckUsage(ParseResult parsed, Workspace workspace)
    {
        var path = parsed.GetValue(file);
        if (path is null && parsed.GetValue(delete))
        {
            throw new UsageException("-D deletes the file of -f; give that too");
        }

        if (path is not null && parsed.GetValue(command) is not null)
        {
            throw new UsageException("give the command or -f, not both");
        }

        if (parsed.GetValue(literal) && parsed.GetValue(CommonOptions.OtherSyntax) is not null)
        {
            throw new UsageException("give --literal or --syntax, not both");
        }

        if (
            parsed.GetValue(delete)
            && workspace.Layout.Collections.Any(known => Files.RealPath(known.Path) == Files.RealPath(path!))
        )
        {
            throw new UsageException($"{path} is a collection, which -D would delete; leave -D out");
        }
    }

    private SavedSnippet SaveFromEditor(ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        SavedSnippet SaveDraft(byte[] bytes, string draft)
        {
            try
            {
                return Save(TextInput.Decode(bytes, draft), parsed, workspace, ui);
            }
            catch (CancelledException)
            {
                // As a failure, this keeps the draft, which is the only copy of the command.
                throw new SnipException("cancelled");
            }
        }

        return new DraftEditor(workspace.Paths, ui).Edit("command.sh", [], line: 0, SaveDraft)
            ?? throw LibraryWriter.BlankCommand();
    }

    private SavedSnippet Save(string text, ParseResult parsed, Workspace workspace, UserInterface ui)
    {
        var snippet = new Snippet(text)
        {
            Description = parsed.GetValue(description) ?? "",
            Name = parsed.GetValue(name) ?? "",
            Tags = parsed.GetRequiredValue(tags),
            Output = parsed.GetValue(output) ?? "",
        };
        LibraryWriter.CheckStorable(snippet);

        var wanted = parsed.GetValue(collection);
        var draft = new Draft(snippet, workspace.Layout.Resolve(wanted).Name, parsed.GetValue(literal));
        var saver = new SnippetSaver(workspace, ui, parsed.GetValue(CommonOptions.OtherSyntax));
        // The name as it was given may have an extension, which a new collection's file is to get.
        var asGiven = draft with { Collection = wanted ?? draft.Collection };
        try
        {
            if (parsed.GetValue(propose))
            {
                return saver.SaveWithProposals(asGiven);
            }

            if (parsed.GetValue(description) is null && ui.Screen.IsAvailable)
            {
                return saver.SaveThroughForm(draft);
            }

            return saver.Save(asGiven);
        }
        catch (TemplateException fault)
        {
            throw new UsageException($"{fault.Message} (--literal saves it as text)");
        }
    }
}
