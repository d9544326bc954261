namespace Snip.History.Proposals;

internal static class KnownPrograms
{
    /// <summary>Whether the word after this flag is another program.</summary>
    public static bool StartsCommand(string program, string flag) =>
        program == "find" && flag is "-exec" or "-execdir" or "-ok";

    public static bool IsInterpreter(string program) =>
        program
            is "python"
                or "python2"
                or "python3"
                or "node"
                or "ruby"
                or "perl"
                or "php"
                or "java"
                or "sh"
                or "bash";
}
