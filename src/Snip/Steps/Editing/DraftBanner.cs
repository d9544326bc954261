using Snip.Core.Yaml;
using Snip.Platform.Text;

namespace Snip.Steps.Editing;

/// <summary>The comment lines at the top of a draft that say what is wrong with it.</summary>
internal static class DraftBanner
{
    private const string Banner = "# snip: ";

    /// <returns>The draft, and by how many lines its text has moved down.</returns>
    public static (byte[] Bytes, int Lines) Add(byte[] bytes, string? reason, string path)
    {
        if (reason is null || Decode(bytes, path) is not { } file)
        {
            return (bytes, 0);
        }

        string[] lines = [ControlSymbols.Show(reason), "mend it, or quit without a change to give up"];
        var text = string.Concat(lines.Select(line => Banner + line + file.NewLine)) + file.Text;
        return ((file with { Text = text }).Storable().ToBytes(), lines.Length);
    }

    public static byte[] Remove(byte[] bytes, string path)
    {
        if (Decode(bytes, path) is not { } file || !file.Text.StartsWith(Banner, StringComparison.Ordinal))
        {
            return bytes;
        }

        var layout = new YamlLayout(file.Text);
        var start = 0;
        for (var lines = 0; lines < 2 && file.Text.AsSpan(start).StartsWith(Banner); lines++)
        {
            start = layout.NextLine(start);
        }

        return (file with { Text = file.Text[start..] }).ToBytes();
    }

    private static TextFile? Decode(byte[] bytes, string path)
    {
        try
        {
            return TextFile.Decode(bytes, path);
        }
        catch (FileFaultException)
        {
            return null;
        }
    }
}
