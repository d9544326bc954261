using System.Text;
using System.Text.Unicode;

namespace Snip.Shells;

/// <summary>Turns a history's bytes into lines, one at a time, so that bad bytes spoil only their own line.</summary>
internal static class HistoryLines
{
    /// <summary>An entry takes no more lines than this, so that a stray mark cannot swallow a file.</summary>
    public const int MostInEntry = 500;

    // zsh stores some bytes as this marker, and then the byte with one bit flipped.
    private const byte Marker = 0x83;
    private const byte FlippedBit = 0x20;

    public static List<string> Of(ReadOnlySpan<byte> bytes)
    {
        var rest = AsUtf8(bytes);
        var lines = new List<string>();
        while (!rest.IsEmpty)
        {
            var end = rest.IndexOf((byte)'\n');
            var line = end < 0 ? rest : rest[..end];
            rest = end < 0 ? [] : rest[(end + 1)..];

            // A crash can leave a run of zeros before the next entry.
            line = line.TrimStart((byte)0).TrimEnd((byte)'\r');
            lines.Add(Utf8.IsValid(line) ? Encoding.UTF8.GetString(line) : RemoveMarkers(line));
        }

        return lines;
    }

    /// <summary>Entries in which a line that ends with the mark goes on in the next. The mark is dropped.</summary>
    public static IEnumerable<HistoryEntry> Joined(List<string> lines, char mark)
    {
        for (var index = 0; index < lines.Count; index++)
        {
            var first = index;
            index = DropMarks(lines, first, mark);
            yield return new HistoryEntry(Join(lines, first, index), first + 1);
        }
    }

    /// <summary>Drops the marks that continue one entry, and gives the index of its last line.</summary>
    public static int DropMarks(List<string> lines, int first, char mark)
    {
        var last = first;
        while (GoesOn(last) && last - first < MostInEntry)
        {
            lines[last] = lines[last][..^1];
            last++;
        }

        return last;

        bool GoesOn(int index) =>
            lines[index].EndsWith(mark) && index + 1 < lines.Count && TimePrefixLength(lines[index + 1]) == 0;
    }

    public static string Join(List<string> lines, int first, int last) =>
        last == first ? lines[first] : string.Join('\n', lines[first..(last + 1)]);

    /// <summary>The length of zsh's `: 1700000000:0;` before a command, or 0. Shared files have it too.</summary>
    public static int TimePrefixLength(string line)
    {
        const string Start = ": ";
        const string Shortest = ": 0:0";
        var end = line.StartsWith(Start, StringComparison.Ordinal) ? line.IndexOf(';') : -1;
        if (end < Shortest.Length)
        {
            return 0;
        }

        var times = line.AsSpan(Start.Length..end).TrimStart(' ');
        var isTime = times.Count(':') == 1 && times.TrimStart("0123456789:-").IsEmpty;
        return isTime ? end + 1 : 0;
    }

    /// <summary>The time in `#1700000000`, `  when: 1700000000` or `: 1700000000:0;ls`, or 0.</summary>
    public static long TimeIn(ReadOnlySpan<char> line)
    {
        var number = line[Math.Max(0, line.IndexOfAnyInRange('0', '9'))..];
        var end = number.IndexOf(':');
        return uint.TryParse(end < 0 ? number : number[..end], out var seconds) ? seconds : 0;
    }

    // A byte order mark at the start tells UTF-8 and the two kinds of UTF-16 apart.
    private static ReadOnlySpan<byte> AsUtf8(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => bytes[3..],
            [0xFF, 0xFE, _, 0, ..] => Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(bytes[2..])),
            [0xFE, 0xFF, 0, ..] => Encoding.UTF8.GetBytes(Encoding.BigEndianUnicode.GetString(bytes[2..])),
            _ => bytes,
        };

    private static string RemoveMarkers(ReadOnlySpan<byte> line)
    {
        var plain = new byte[line.Length];
        var length = 0;
        var followsMarker = false;
        foreach (var stored in line)
        {
            if (stored != Marker)
            {
                plain[length] = followsMarker ? (byte)(stored ^ FlippedBit) : stored;
                length++;
            }

            followsMarker = stored == Marker;
        }

        return Encoding.UTF8.GetString(plain, 0, length);
    }
}
