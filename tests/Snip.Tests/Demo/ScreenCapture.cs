using System.Text.RegularExpressions;

namespace Snip.Tests.Demo;

/// <summary>Text of one look, at its place on the screen.</summary>
/// <param name="Codes">The SGR codes that are on, such as 1 for bold and 36 for cyan.</param>
internal sealed record StyledText(int Row, int Column, string Text, int[] Codes);

/// <summary>Reads what `tmux capture-pane -e` prints. Every character is taken to be one column wide.</summary>
internal static partial class ScreenCapture
{
    private const int Reset = 0;
    private const int DefaultColour = 39;
    private const int DefaultBackground = 49;

    public static IEnumerable<StyledText> Read(string capture)
    {
        var codes = new SortedSet<int>();
        foreach (var (row, line) in capture.Split('\n').Index())
        {
            var column = 0;
            foreach (Match part in CodesOrText().Matches(line))
            {
                if (part.Groups["codes"].Success)
                {
                    Apply(part.Groups["codes"].Value, codes);
                    continue;
                }

                yield return new StyledText(row, column, part.Value, [.. codes]);
                column += part.Length;
            }
        }
    }

    private static void Apply(string sequence, SortedSet<int> codes)
    {
        foreach (var code in sequence.Split(';').Select(int.Parse))
        {
            var isColour = code is >= 30 and <= DefaultColour;
            codes.RemoveWhere(earlier => code == Reset || (isColour && earlier >= 30));
            if (code is not (Reset or DefaultColour or DefaultBackground))
            {
                codes.Add(code);
            }
        }
    }

    [GeneratedRegex(@"\e\[(?<codes>[\d;]+)m|[^\e]+")]
    private static partial Regex CodesOrText();
}
