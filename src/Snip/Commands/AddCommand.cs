using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Library;
using Snip.Core.Platform;
using Snip.Core.Snippets;
using Snip.Core.Templates;
using Snip.Screens;

namespace Snip.Commands;

internal sealed class AddCommand : SnipCommand
{
    private readonly ValueOption description = new("--description", "-d", "TEXT", "What it does");
    private readonly ValueOption name = new("--name", "-n", "NAME", "A name to fill or run it by");
    private readonly ValueOption tag = new("--tag", "-t", "TAG", "A tag; may be repeated")
    {
        Completes = Completes.Tags,
    };
    private readonly ValueOption collection = new(
        "--collection",
        "-c",
        "COLLECTION",
        "Where to save it, in place of main"
    )
    {
        Completes = Completes.Collections,
    };
    private readonly ValueOption output = new("--output", null, "TEXT", "What it prints, to show in the preview");
    private readonly ValueOption file = new("--file", "-f", "FILE", "Take the command from a file")
    {
        Completes = Completes.Files,
    };
    private readonly Flag delete = new("--delete", "-D", "Delete that file once the snippet is saved");
    private readonly Flag literal = new("--literal", null, "Save it as text, with no placeholders");

    public override string Arguments => "[COMMAND]";

    public override string Details =>
        "The command comes from the argument, a file, a pipe or your editor. On a terminal, a missing description is asked for. "
        + "A command or name that the collection already has is refused.";

    public override IReadOnlyList<Option> Options =>
        [description, name, tag, collection, output, file, delete, literal, Shared.OtherSyntax];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            (
                "snip add 'git switch <branch=main>' -d 'Switch branch' -t git",
                "A snippet with a placeholder and its default"
            ),
            ("snip add -f deploy.sh -n deploy -c project", "A script, into this project's .snip.yaml"),
            ("snip add --literal \"nix eval 'import <pkgs> {}'\"", "Brackets that are not placeholders"),
        ];

    public override int MostWords => 1;

    public override int Run(Invocation call)
    {
        var path = call.Text(file);
        var misuse =
            path is null && call.Has(delete) ? "-D deletes the file of -f; give that too"
            : path is not null && call.Words.Count > 0 ? "give the command or -f, not both"
            : call.Has(literal) && call.Text(Shared.OtherSyntax) is not null ? "give --literal or --syntax, not both"
            : null;
        if (misuse is not null)
        {
            throw new UsageException(misuse);
        }

        if (
            call.Has(delete)
            && call.Layout.Collections.Any(known => Files.RealPath(known.Path) == Files.RealPath(path!))
        )
        {
            throw new UsageException($"{path} is a collection, which -D would delete; leave -D out");
        }

        call.TellNotices();
        if (call.Words.Count > 0 || path is not null || TextInput.IsPiped)
        {
            Save(
                call,
                call.Words is [var word] ? word
                    : path is not null ? TextInput.FromFile(path)
                    : TextInput.FromPipe(),
                isOnlyCopy: false
            );
        }
        else if (
            !call.Edit("command.sh", [], 0, (bytes, draft) =>
                Save(call, TextInput.Decode(bytes, draft), isOnlyCopy: true)
            )
        )
        {
            throw new SnipException("the command is blank; there is nothing to save");
        }

        if (call.Has(delete))
        {
            File.Delete(path!);
        }

        return 0;
    }

    private void Save(Invocation call, string command, bool isOnlyCopy)
    {
        var typed = new Snippet(command)
        {
            Description = call.Text(description) ?? "",
            Name = call.Text(name) ?? "",
            Tags = call.Tags(tag),
            Output = call.Text(output) ?? "",
        };
        LibraryWriter.CheckStorable(typed);
        var draft = new Draft(typed, call.Layout.Resolve(call.Text(collection)).Name, call.Has(literal));
        try
        {
            var asks = call.Text(description) is null && call.Screen.IsAvailable;
            var (snippet, target) = asks
                ? call.SaveThroughForm(draft)
                : call.Save(draft with { Collection = call.Text(collection) ?? draft.Collection });
            var names = Template
                .ParseOrText(snippet.Command)
                .Names.Take(20)
                .Select(placeholder => $"<{placeholder}>")
                .ToList();
            call.Warn(
                AccessTokens.Warning(snippet.Command) is { } warning
                    ? [$"warning: {warning} (`snip edit {snippet.Id}`)"]
                    : []
            );
            call.Warn(
                snippet.Command.Contains('\r')
                    ?
                    [
                        "warning: the command has carriage returns, as from Windows, which a shell takes as part of a word",
                    ]
                    : []
            );
            call.LeaveScreen();
            call.Streams.Say(
                $"Saved to {target.Name} as {snippet.Reference}{(names.Count > 0 ? $", with {string.Join(", ", names)}" : "")}."
            );
        }
        catch (TemplateException fault)
        {
            throw new UsageException($"{fault.Message} (--literal saves it as text)");
        }
        catch (Terminal.CancelledException) when (isOnlyCopy)
        {
            throw new SnipException("cancelled");
        }
    }
}
