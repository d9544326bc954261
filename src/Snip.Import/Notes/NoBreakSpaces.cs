using Snip.Shells;
using Snip.Shells.Reading;

namespace Snip.Import.Notes;

/// <summary>Text from a web page often has no-break spaces between its words, where no shell splits.</summary>
internal static class NoBreakSpaces
{
    /// <summary>Those in quotes and here-documents stay, since they may be meant.</summary>
    public static string[] ToSpaces(string[] lines, ShellDialect shell)
    {
        var text = string.Join('\n', lines);
        var spaced = text.Replace('\u00A0', ' ').Replace('\u2007', ' ').Replace('\u202F', ' ');
        if (spaced == text)
        {
            return lines;
        }

        var mended = new char[text.Length];
        Copy(shell.Read(spaced));
        return new string(mended).Split('\n');

        void Copy(ShellLine line)
        {
            spaced.CopyTo(line.Start, mended, line.Start, line.End - line.Start);
            foreach (var word in line.Words.Where(word => word.IsClosed && word.Kind != WordKind.Comment))
            {
                text.CopyTo(word.Start, mended, word.Start, word.Text.Length);
                foreach (var inner in word.Inner)
                {
                    Copy(inner);
                }
            }
        }
    }
}
