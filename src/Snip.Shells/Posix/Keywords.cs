namespace Snip.Shells.Posix;

/// <summary>The reserved words of the sh family.</summary>
internal static class Keywords
{
    private static readonly string[] All =
    [
        .. "if then else elif fi do done case esac for while until".Split(' '),
        .. "select function coproc in foreach end repeat".Split(' '),
    ];

    /// <summary>Whether some shell would take the word for syntax in a command's first place.</summary>
    public static bool Includes(string word) => All.Contains(word);

    public static bool PrecedesCommand(string word) =>
        word is "if" or "then" or "else" or "elif" or "do" or "while" or "until" or "time" or "!" or "{";
}
