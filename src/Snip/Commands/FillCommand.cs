using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core;

namespace Snip.Commands;

internal sealed class FillCommand : SnipCommand
{
    private readonly ValueOption template = new("--template", "-e", "TEMPLATE", "Fill this text, not a saved snippet");

    public override string Arguments => "[REF] [VALUE | name=VALUE | name:FILE]...";

    public override string Details =>
        "The template is a snippet by its name or id, the text of -e, or what is piped in. "
        + "Bare values go to the placeholders in order, and the last takes the rest. "
        + "Several values for one placeholder print a command for each combination. "
        + "A missing value opens the form, or is an error without a terminal.";

    public override IReadOnlyList<Option> Options =>
        [template, Shared.Collection, Shared.Raw, Shared.Shell, Shared.OtherSyntax, Shared.Copy];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("snip fill recent count=5 branch=main", "Fill the snippet named recent"),
            ("snip fill -e 'cat <file>' 'my notes.txt'", "Prints: cat 'my notes.txt'"),
            ("snip fill -e 'ping -c1 <host>' host:hosts.txt", "A command for each line of a file"),
        ];

    public override int MostWords => int.MaxValue;

    public override bool TakesDashedWords => true;

    public override Completes Completes => Completes.Snippets;

    public override int Run(Invocation call)
    {
        var text = call.Text(template);
        var catalog = text is null && call.Words.Count > 0 ? call.OpenCatalog() : null;
        if (catalog is not null && call.FindForUse(catalog, call.Words[0]) is { } entry)
        {
            call.Print(call.Fill(entry, [.. call.Words.Skip(1)], call.Shell, alwaysAsk: false).Commands);
            call.AfterUse(entry);
            return 0;
        }

        text ??=
            TextInput.IsPiped && TextInput.FromPipe() is { Length: > 0 } piped ? piped
            : catalog is not null ? throw Browsing.Unknown(catalog, call.Words[0])
            : throw new UsageException(
                "there is nothing to fill; give a snippet's name or id, -e TEMPLATE, or a template on stdin"
            );
        var syntax = call.Syntax();
        var translation = syntax.Translate(text);

        // Values may be named as the other tool names them.
        string Rename(string argument)
        {
            var end = argument.AsSpan().IndexOfAny('=', ':');
            return
                end > 0
                && translation.Names.TryGetValue(
                    syntax.IgnoresCase ? argument[..end].ToLowerInvariant() : argument[..end],
                    out var name
                )
                ? name + argument[end..]
                : argument;
        }

        call.Print(
            call.Fill(
                translation.ToSnippet(),
                null,
                [.. call.Words.Select(Rename)],
                call.Shell,
                alwaysAsk: false
            ).Commands
        );
        return 0;
    }
}
