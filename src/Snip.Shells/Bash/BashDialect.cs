using System.Text;
using System.Text.RegularExpressions;
using Snip.Shells.Completing;
using Snip.Shells.Posix;

namespace Snip.Shells.Bash;

internal sealed partial class BashDialect : PosixInteractiveDialect
{
    public override string Name => "bash";

    public override ShellQuoting Quoting { get; } = new PosixQuoting(hasDollarQuotes: true);

    public override HistoryFormat History => new BashHistory();

    internal override ShellCompleter Completer => new BashCompleter();

    protected override EvaluationRules Rules =>
        new()
        {
            IntegerVariables = "RANDOM SRANDOM OPTIND HISTCMD SECONDS",
            NumberOptions = "i",
            ExpandsRedirectionTwice = true,
            ParsesQuotedArrays = true,
        };

    protected override PromptLine ReadWidgetFields(PromptLine line, string extra)
    {
        // The previous command comes from `history 1`, with its number and a mark in front.
        if (line.PreviousCommand.Length > 0)
        {
            line = line with { PreviousCommand = HistoryNumber().Replace(line.PreviousCommand, "") };
        }

        // The extra field is the prompt, which bash erases before it runs a key's command. Before 4.4 it is empty.
        return extra.Length > 0 ? line with { OnPromptLine = true, ErasedPrompt = extra } : line;
    }

    // A command substitution cannot hold a NUL. The scripts of 1.0 and 1.1 use none, and do not set the variable.
    public override string WidgetAnswer(string beforeCursor, string afterCursor, string note) =>
        Environment.GetEnvironmentVariable("SNIP_ANSWER") == "counted"
            ? $"{Encoding.UTF8.GetByteCount(beforeCursor)} {beforeCursor}{afterCursor}."
            : base.WidgetAnswer(beforeCursor, afterCursor, note);

    // bash splits `--tag=git` into three words.
    public override CompletionRequest ReadCompletionWords(IEnumerable<string> words) =>
        CompletionRequest.FromTyped(words.Where(word => word != "="));

    public override string FormatCandidate(string text, string meaning, CompletionRequest request)
    {
        // bash inserts a candidate as it is, so it must be quoted here.
        var fitsInQuotes = request.IsQuoted && !text.Any("'\"\\$`!".Contains);
        return fitsInQuotes ? text : ShellWords.Backslashed(text, " !\"#$&'()*;<>?[\\]^`{|}~");
    }

    [GeneratedRegex(@"\A *\d+[* ] \x1e?")]
    private static partial Regex HistoryNumber();
}
