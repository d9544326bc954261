using System.CommandLine;
using Snip.Commands.Frame;
using Snip.Commands.Steps;
using Snip.Core.Export;
using Snip.Core.Yaml;
using Snip.Terminal;

namespace Snip.Commands;

internal sealed class FindCommand : SnipCommand
{
    private readonly Flag noFill = new("--no-fill", null, "Print the template, with its placeholders");
    private readonly Flag json = new("--json", null, "Print the snippet as `list --json` does, plus `filled`");

    public override string Arguments => "[QUERY...]";

    public override string Details =>
        "Words match in any order: whole, begun, inflected, mistyped, squeezed or as a synonym. `#tag` filters; "
        + "`'exact`, `^start`, `end$` and `!not` work as in fzf. "
        + "Without a terminal, exactly one snippet must match.";

    public override IReadOnlyList<Option> Options =>
        [
            Shared.Query,
            Shared.Tag,
            Shared.Collection,
            Shared.Exact,
            Shared.Only,
            Shared.Raw,
            Shared.Shell,
            Shared.Copy,
            noFill,
            json,
        ];

    public override IReadOnlyList<(string, string)> Examples =>
        [
            ("snip find", "Open the picker"),
            ("snip find -t docker logs --copy", "Choose among the docker snippets, and copy the result"),
            ("snip find -1 undo commit", "Go straight to the only match"),
        ];

    public override int MostWords => int.MaxValue;

    public override bool TakesDashedWords => true;

    public override int Run(Invocation call)
    {
        var shell = call.Shell;
        var (entry, toCopy) = call.ChooseForUse(call.QueryText(), "choose");
        var text = call.Has(noFill) ? null : call.Fill(entry, [], shell, alwaysAsk: true).Text;
        call.AfterUse(entry);
        call.LeaveScreen();
        if (toCopy || (call.Has(json) && call.Has(Shared.Copy)))
        {
            call.Streams.Say(Clipboard.Copy(text ?? entry.Snippet.Command));
        }

        if (call.Has(json))
        {
            call.Output.WriteText(
                string.Concat(
                    SnippetJson.Array([
                        (entry, text is null ? null : new YamlMap([new YamlPair("filled", new YamlScalar(text))])),
                    ])
                )
            );
        }
        else if (!toCopy)
        {
            call.Print([text ?? entry.Snippet.Command]);
        }

        return 0;
    }
}
