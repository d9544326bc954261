using System.CommandLine;
using System.Text;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Templates.Quoting;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class RunCommand : SnipCommand
{
    // Linux takes at most 128 KiB in one argument, and a character is up to three bytes.
    private const int LongestArgument = 40_000;

    private readonly Flag confirm = new("--confirm", null, "Ask first: run, copy or quit");

    public override string Arguments => "[REF [VALUE | name=VALUE | name:FILE]... | QUERY...]";

    public override string Details =>
        "It shows the final command on stderr, and exits as that command does. "
        + "In a shell that has loaded `snip setup`, the command runs in that shell and enters its history, "
        + "so `cd` and `export` last. Elsewhere it runs in the config's `shell`, or $SHELL. "
        + "On a terminal, it asks before it runs an untrusted project's snippet that you have not seen. "
        + "Without a terminal, a QUERY needs -1.";

    public override IReadOnlyList<Option> Options =>
        [Shared.Query, Shared.Tag, Shared.Collection, Shared.Exact, Shared.Only, Shared.Raw, Shared.Shell, confirm];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("snip run deploy env=prod", "Run the snippet named deploy"),
            ("snip run --confirm restart", "Choose among the matches, and look before it runs"),
        ];

    public override int MostWords => int.MaxValue;

    public override bool TakesDashedWords => true;

    public override Completes Completes => Completes.Snippets;

    public override int Run(Invocation call)
    {
        if (call.Has(confirm) && !call.Screen.IsAvailable)
        {
            throw new UsageException("--confirm needs a terminal to ask on; nothing was run");
        }

        var handsBack = call.Text(Shared.HandBack) is { } caller && Invocation.ParseShell(caller) == call.Shell;
        var program = handsBack ? [call.Shell.Name()] : ShellProgram(call);
        var shell = Shells.Recognize(program[0]) ?? ShellKind.Posix;

        var named =
            call.Words.Count > 0 && call.Texts(Shared.Query).Count == 0
                ? call.FindForUse(call.OpenCatalog(), call.Words[0])
                : null;
        if (named is null && !call.Screen.IsAvailable && !call.Has(Shared.Only))
        {
            // A script with a mistyped or removed name must not run its neighbour.
            throw call.QueryText() is { Length: > 0 } query
                ? new SnipException(
                    $"{Browsing.Unknown(call.OpenCatalog(), query).Message} (-1 runs a query's only match)"
                )
                : new UsageException("there is no terminal to choose in; give a snippet's name or id");
        }

        var (entry, toCopy) = named is null ? call.ChooseForUse(call.QueryText(), "run") : (named, false);
        var filled = call.Fill(entry, named is null ? [] : [.. call.Words.Skip(1)], shell, alwaysAsk: named is null);
        var command = filled.Text;
        var shown = filled.Masked;
        var answer = toCopy ? "copy" : Ask(call, entry, filled, wasPicked: named is null && !call.Has(Shared.Only));
        if (answer == "quit")
        {
            throw new CancelledException();
        }

        call.AfterUse(entry);
        call.LeaveScreen();
        if (answer == "copy")
        {
            call.Streams.Say(Clipboard.Copy(command));
            return 0;
        }

        foreach (var line in shown.Split('\n'))
        {
            call.Streams.Say(new Line(line, Style.Dim));
        }

        if (!handsBack)
        {
            throw ChildProcess.Become([.. program, "-c", .. Script(command, shell)]);
        }

        // A history is a file, and a secret is never written to one.
        new Descriptor(3).Write(Encoding.UTF8.GetBytes($"{(filled.HoldsSecret ? '-' : '+')}{command}."));
        return 0;
    }

    private string? Ask(Invocation call, Entry entry, Filled filled, bool wasPicked)
    {
        var isUnseen = !wasPicked || filled.HidesForeignText;
        var isUntrusted = call.Screen.IsAvailable && isUnseen && call.AuthorshipOf(entry).IsUntrustedProject;
        if (!isUntrusted && !call.Has(confirm))
        {
            return "run";
        }

        var text = new Line();
        if (isUntrusted)
        {
            var file = call.Places.Shorten(entry.Collection.Path);
            text.Add($"From {file}, which is not trusted (`snip trust`):\n", Style.Accent);
        }

        text.Add(CommandColours.OfText(filled.ForReview));
        return call.Screen.Stage.Run(new Question(text, "run", "copy", "quit")).Answer;
    }

    private static List<string> ShellProgram(Invocation call)
    {
        // Values can be quoted only for a shell whose rules are known, so any other login shell gives way to sh.
        var words =
            call.Text(Shared.Shell) is not null ? [call.Shell.Name()]
            : call.Config.Shell is { } configured ? CommandLines.Split(configured)
            :
            [
                Places.Variable("SHELL") is { } login && Shells.Recognize(login) is not null
                    ? login
                    : ChildProcess.Find("bash") ?? "/bin/sh",
            ];
        return [call.ExpandProgram(words[0]), .. words.Skip(1).Where(word => word != "-c")];
    }

    private static IEnumerable<string> Script(string command, ShellKind shell)
    {
        var pieces = command
            .EnumerateRunes()
            .Chunk(LongestArgument * 3 / 4)
            .Select(runes => string.Concat(runes))
            .ToList();
        return command.Length <= LongestArgument ? [command is ['-' or '+', ..] ? " " + command : command]
            : shell == ShellKind.Fish
                ? [$"eval \"{string.Concat(pieces.Select((_, index) => $"$argv[{index + 1}]"))}\"", "--", .. pieces]
            :
            [
                $"eval \"set --; {string.Concat(pieces.Select((_, index) => $"${{{index + 1}}}"))}\"",
                shell.Name(),
                .. pieces,
            ];
    }
}
