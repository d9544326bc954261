namespace Snip.Shells;

/// <summary>Gets a command to a shell that takes it after `-c`.</summary>
internal static class CommandArgument
{
    // Linux takes at most 128 KiB in one argument, and a UTF-16 unit is up to three bytes. A rune is up to four.
    private const int MostCharacters = 40_000;
    private const int MostRunes = 30_000;

    public static bool Fits(string command) => command.Length <= MostCharacters;

    /// <summary>A space keeps a command that starts with `-` or `+` from being read as an option.</summary>
    public static string[] Whole(string command) => ["-c", command is ['-' or '+', ..] ? " " + command : command];

    /// <summary>The command in parts that each fit in an argument, for a script that joins them again.</summary>
    public static List<string> Split(string command) =>
        [.. command.EnumerateRunes().Chunk(MostRunes).Select(runes => string.Concat(runes))];
}
