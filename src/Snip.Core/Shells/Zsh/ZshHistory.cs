using System.Text.Unicode;
using Snip.Core.Shells.Posix;

namespace Snip.Core.Shells.Zsh;

/// <summary>A command to a line, perhaps after its time. A backslash at the end continues it.</summary>
internal sealed class ZshHistory : HistoryFormat
{
    // zsh stores some bytes as this marker, and then the byte with one bit flipped.
    private const byte Marker = 0x83;
    private const byte FlippedBit = 0x20;

    public override IReadOnlyList<string> FileNames => ["zsh_history", "zhistory", "histfile"];

    public override IEnumerable<string> UsualFiles(HistoryFolders folders) =>
        [
            Path.Combine(folders.Variable("ZDOTDIR") ?? folders.Home, ".zsh_history"),
            Path.Combine(folders.Home, ".histfile"),
        ];

    public override bool ClaimsContent(string start) => HistoryLines.TimePrefix().IsMatch(start);

    public override IEnumerable<HistoryEntry> Read(byte[] bytes, string path)
    {
        var history = new HistoryLines();
        var continuesEntry = false;
        foreach (var (index, line) in DecodeLines(RemoveMarkers(bytes), path).Index())
        {
            var isUnfinished = line.EndsWith('\\');
            history.Add(isUnfinished ? line[..^1] : line, index + 1, continuesEntry);
            continuesEntry = isUnfinished;
        }

        return history.Entries;
    }

    protected override bool OwnsContent(string start) => start.StartsWith(": ", StringComparison.Ordinal);

    protected override bool OwnsName(string fileName) =>
        fileName.Contains("zsh", StringComparison.Ordinal) || fileName is ".zhistory" or ".histfile";

    private static byte[] RemoveMarkers(byte[] bytes)
    {
        var isUtf16 = bytes is [0xFF or 0xFE, ..];
        if (isUtf16 || Utf8.IsValid(bytes))
        {
            return bytes;
        }

        var plain = new List<byte>(bytes.Length);
        var followsMarker = false;
        foreach (var stored in bytes)
        {
            if (stored != Marker)
            {
                plain.Add(followsMarker ? (byte)(stored ^ FlippedBit) : stored);
            }

            followsMarker = stored == Marker;
        }

        return [.. plain];
    }
}
