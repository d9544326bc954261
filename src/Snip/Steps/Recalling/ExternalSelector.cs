using System.Text;
using Snip.Core.Search;
using Snip.Core.Settings;
using Snip.Core.Snippets;
using Snip.Platform;
using Snip.Platform.Text;
using Snip.Screens;
using Snip.Screens.Picking;
using Snip.Shells;
using Snip.Shells.Reading;
using Snip.Terminal;

namespace Snip.Steps.Recalling;

/// <summary>fzf, sk, peco or any other program that reads lines and prints the chosen ones.</summary>
internal sealed class ExternalSelector
{
    private const int DescriptionWidth = 40;
    private const int LongestDescription = 300;
    private const int LongestCommand = 2000;

    private readonly IReadOnlyList<string> ownCommand;
    private readonly ScreenAccess screen;
    private readonly List<string> words;
    private readonly string program;

    /// <param name="setting">The program and its arguments, as the config has them.</param>
    public ExternalSelector(string setting, AppPaths paths, IReadOnlyList<string> ownCommand, ScreenAccess screen)
    {
        this.ownCommand = ownCommand;
        this.screen = screen;
        words = ShellLine.Values(setting);
        program = ChildProcess.Find(paths.ExpandProgram(words[0]))
            ?? throw new SnipException(
                $"the selector '{words[0]}' is not installed; change `selector` in `snip config`"
            );
    }

    private string Name => Path.GetFileName(program);

    private bool IsLikeFzf => Name is "fzf" or "fzf-tmux" or "sk";

    private bool TakesQuery => IsLikeFzf || Name is "peco" or "fzy";

    public IReadOnlyList<Entry> Choose(ISnippetSource source, PickerOptions options)
    {
        var entries = new OrderedDictionary<string, Entry>();
        foreach (var entry in source.Search(new Query(TakesQuery ? "" : options.Query, options.Tags, options.Exact)))
        {
            entries.TryAdd(LineFor(entry), entry);
        }

        // The user's own arguments come last, so that they win.
        var printed = Run([program, .. Arguments(options), .. words.Skip(1)], entries.Keys);
        var lines = printed.Split('\n').Select(line => line.TrimEnd('\r'));
        var chosen = lines.Where(entries.ContainsKey).Select(line => entries[line]).ToList();
        if (chosen.Count == 0)
        {
            throw new CancelledException();
        }

        return chosen;
    }

    private static string Describe(Snippet snippet)
    {
        var title = $"{snippet.Name} {snippet.Description}".Trim().ReplaceLineEndings(" ");
        var description = new Line(MessageText.Excerpt(title, LongestDescription)).PadTo(DescriptionWidth);
        var command = snippet.Command;
        if (command.Length > LongestCommand)
        {
            command = MessageText.Excerpt(command, LongestCommand);
        }

        var tags = ControlSymbols.Show(SnippetView.TagText(snippet));
        return $"{description}  {ControlSymbols.Show(command)}  {tags}".TrimEnd();
    }

    // The id and collection at the end make the line unique, and tell the preview what to show.
    private string LineFor(Entry entry)
    {
        var separator = IsLikeFzf ? "\t" : "  ";
        return $"{Describe(entry.Snippet)}{separator}{entry.Snippet.Id}:{ControlSymbols.Show(entry.Collection.Name)}";
    }

    private IEnumerable<string> Arguments(PickerOptions options)
    {
        if (TakesQuery && options.Query.Length > 0)
        {
            yield return $"--query={options.Query.ReplaceLineEndings(" ")}";
        }

        if (!IsLikeFzf)
        {
            yield break;
        }

        var snip = string.Join(' ', ownCommand.Select(word => Dialects.Sh.Quoting.Word(word)));
        yield return "--delimiter=\t";
        yield return "--with-nth=1";
        yield return $"--preview={snip} preview {{2}}";
        yield return "--preview-window=down:5:wrap";
        yield return options.Several ? "--multi" : "--no-multi";
        if (options.Exact)
        {
            yield return "--exact";
        }
    }

    private string Run(IReadOnlyList<string> command, IEnumerable<string> lines)
    {
        var bytes = Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n")));
        var input = Descriptor.Pipe();
        var output = Descriptor.Pipe();
        var waitForEnd = screen.StartProgram(command, [input.Reader, output.Writer, screen.Terminal]);
        input.Reader.Close();
        output.Writer.Close();
        _ = Task.Run(() => input.Writer.WriteAndClose(bytes));
        var printed = Task.Run(() => output.Reader.ReadUpTo(Limits.FileBytes));

        // 1 is "no match" for fzf and "cancelled" for peco. From 128 up, a signal ended it.
        var status = waitForEnd();
        if (status is > 1 and < 128)
        {
            throw new SnipException(
                $"the selector {Name} failed with status {status}; check `selector` in `snip config`"
            );
        }

        return Encoding.UTF8.GetString(printed.Result);
    }
}
