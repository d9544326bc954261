using Snip.Core.Secrets;

namespace Snip.History;

/// <summary>Which lines of a history may be shown and cached.</summary>
internal static class RecallFilter
{
    private const int Shortest = 6;
    private const int ShortestSingleWord = 12;
    private const int ShortestLookAround = 20;
    private const int Longest = 20_000;

    public static bool Allows(string command) =>
        command.Length <= Longest && !IsGarbled(command) && !SecretFinder.HoldsSecret(command);

    /// <summary>Typing it again is quicker than finding it, so it is shown only for its program's name.</summary>
    public static bool IsShort(string command)
    {
        var space = command.IndexOf(' ');
        if (space < 0)
        {
            return command.Length < ShortestSingleWord;
        }

        var looksAround = command.AsSpan(0, space) is "cd" or "ls" or "ll";
        return command.Length < (looksAround ? ShortestLookAround : Shortest);
    }

    private static bool IsGarbled(string command) =>
        command.Any(character =>
            character == '\uFFFD' || (char.IsControl(character) && character is not ('\n' or '\t'))
        );
}
