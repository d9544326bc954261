namespace Snip.History.Proposals;

internal static class KnownPrograms
{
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
