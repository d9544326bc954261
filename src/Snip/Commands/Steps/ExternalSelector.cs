using System.Text;
using Snip.Commands.Frame;
using Snip.Core;
using Snip.Core.Platform;
using Snip.Core.Search;
using Snip.Core.Snippets;
using Snip.Core.Templates.Quoting;
using Snip.Core.Text;
using Snip.Screens;
using Snip.Terminal;

namespace Snip.Commands.Steps;

/// <summary>fzf, sk, peco or any other program that reads lines and prints the chosen ones.</summary>
internal static class ExternalSelector
{
    private const int DescriptionWidth = 40;

    public static IReadOnlyList<Entry> Choose(Invocation call, string selector, Catalog catalog, PickerOptions options)
    {
        var words = CommandLines.Split(selector);
        var program = ChildProcess.Find(call.ExpandProgram(words[0]))
            ?? throw new SnipException(
                $"the selector '{words[0]}' is not installed; change `selector` in `snip config`"
            );
        var (isLikeFzf, takesQuery) = (
            Path.GetFileName(program) is "fzf" or "fzf-tmux" or "sk",
            Path.GetFileName(program) is "fzf" or "fzf-tmux" or "sk" or "peco" or "fzy"
        );

        // Each line ends in the snippet's id and collection, which make it unique and tell the preview what to show.
        var lines = new OrderedDictionary<string, Entry>();
        foreach (var entry in catalog.Search(new Query(takesQuery ? "" : options.Query, options.Tags, options.Exact)))
        {
            lines.TryAdd(
                $"{Row(entry.Snippet)}{(isLikeFzf ? "\t" : "  ")}{entry.Snippet.Id}:{ControlSymbols.Show(entry.Collection.Name)}",
                entry
            );
        }

        List<string> arguments =
            takesQuery && options.Query.Length > 0 ? [$"--query={options.Query.ReplaceLineEndings(" ")}"] : [];
        if (isLikeFzf)
        {
            var preview =
                string.Join(' ', call.Self.Select(word => Words.Quote(word, ShellKind.Posix))) + " preview {2}";
            arguments.AddRange([
                "--delimiter=\t",
                "--with-nth=1",
                $"--preview={preview}",
                "--preview-window=down:5:wrap",
                options.Several ? "--multi" : "--no-multi",
            ]);
            arguments.AddRange(options.Exact ? ["--exact"] : []);
        }

        // The user's own arguments come last, so that they win.
        var printed = Run(
            call,
            [program, .. arguments, .. words.Skip(1)],
            Encoding.UTF8.GetBytes(string.Concat(lines.Keys.Select(line => line + "\n")))
        );
        var chosen = printed
            .Split('\n')
            .Select(line => lines.GetValueOrDefault(line.TrimEnd('\r')))
            .OfType<Entry>()
            .ToList();
        return chosen.Count > 0 ? chosen : throw new CancelledException();
    }

    private static string Row(Snippet snippet)
    {
        var description = new Line(
            Spelling.Excerpt($"{snippet.Name} {snippet.Description}".Trim().ReplaceLineEndings(" "), 300)
        ).PadTo(DescriptionWidth);
        var command = snippet.Command.Length > 2000 ? Spelling.Excerpt(snippet.Command, 2000) : snippet.Command;
        return $"{description}  {ControlSymbols.Show(command)}  {ControlSymbols.Show(SnippetView.TagText(snippet))}".TrimEnd();
    }

    private static string Run(Invocation call, IReadOnlyList<string> command, byte[] lines)
    {
        call.Screen.Close();
        var (input, output) = (Descriptor.Pipe(), Descriptor.Pipe());
        var child = ChildProcess.Start(command, [input.Reader, output.Writer, call.Screen.Terminal], detached: false);
        input.Reader.Close();
        output.Writer.Close();
        _ = Task.Run(() => input.Writer.WriteAndClose(lines));
        var printed = Task.Run(() => output.Reader.ReadUpTo(Limits.FileBytes));

        // 1 is "no match" for fzf and "cancelled" for peco.
        return child.WaitInForeground() is var status && status is 0 or 1 or >= 128
            ? Encoding.UTF8.GetString(printed.Result)
            : throw new SnipException(
                $"the selector {Path.GetFileName(command[0])} failed with status {status}; check `selector` in `snip config`"
            );
    }
}
