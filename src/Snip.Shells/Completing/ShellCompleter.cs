using Snip.Platform;

namespace Snip.Shells.Completing;

/// <summary>How one shell is asked what Tab would offer.</summary>
internal abstract class ShellCompleter
{
    /// <summary>Code for the fork of the user's shell; null if the shell has no such fork.</summary>
    public virtual string? CodeForFork(CompletionCall call) => null;

    /// <summary>The program that prints the answer. It is run away from the terminal.</summary>
    public abstract IReadOnlyList<string> Command(CompletionCall call);

    /// <summary>The candidates for the whole of the last word, without any quoting.</summary>
    public abstract IEnumerable<string> ReadAnswer(string output, CompletionCall call);

    /// <summary>The lines between the last two NULs, which set an answer apart from what a config prints.</summary>
    protected static string[] AnswerLines(string output) =>
        output.Split('\0') is [.., var answer, ""] ? answer.Split('\n') : [];

    /// <summary>The text of a file in shell/.</summary>
    protected static string Script(string name) => EmbeddedFiles.Text(typeof(ShellCompleter).Assembly, name);
}
