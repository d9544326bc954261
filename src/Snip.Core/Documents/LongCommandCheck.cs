using System.Text;
using Snip.Platform;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Snip.Core.Documents;

/// <summary>
/// Refuses a huge command before its file is loaded, which would take seconds and seven times its size in memory.
/// Where megabytes go by without a `command` key, only the text up to there is parsed. A command that is too long when
/// cut off is too long when whole; whatever this misses, the full reading refuses.
/// </summary>
public static class LongCommandCheck
{
    public const int HugeFile = 32 * Block;
    private const int Block = Limits.CommandBytes;
    private const int SmallestFile = 4 * Block;

    public static void Run(string path)
    {
        if (FileStamp.Of(path) is not { IsRegularFile: true, Size: > SmallestFile and <= Limits.FileBytes })
        {
            return;
        }

        try
        {
            using var file = File.OpenRead(path);
            Run(file, path);
        }
        catch (Exception failure) when (Files.IsFailure(failure))
        {
            // The full reading names the cause.
        }
    }

    public static void Run(byte[]? bytes, string path)
    {
        if (bytes is { Length: > SmallestFile })
        {
            Run(new MemoryStream(bytes), path);
        }
    }

    private static void Run(Stream stream, string path)
    {
        foreach (var blocks in PlacesToCut(stream))
        {
            // The cut may fall inside either kind of quotes. Inside braces, the parser wants a comma after a value.
            var start = ReadStart(stream, blocks * Block);
            foreach (var ending in (string[])[",\n", "\",\n", "',\n"])
            {
                if (FirstLongText(start + ending) is not { } found)
                {
                    continue;
                }

                if (found.Keys is "/-/command" or "/snippets/-/command")
                {
                    throw new FileFaultException(path, found.OwnerLine, Limits.CommandTooLong);
                }

                // Other texts may be this long.
                return;
            }
        }
    }

    // Where to try parsing, in blocks from the start: after 1, 3 and 8 blocks in a row with no `command` key. The
    // later tries are for indentation and escapes, which can make a command several times longer in the file.
    private static List<int> PlacesToCut(Stream stream)
    {
        const int MostPlaces = 4;
        const int LastTry = 8;
        using var reader = Open(stream);
        var buffer = new char[Block];
        var places = new List<int>();
        var withoutKey = 0;
        for (var blocks = 1; places.Count < MostPlaces && reader.ReadBlock(buffer) == Block; blocks++)
        {
            withoutKey = HasKey(buffer) ? 0 : withoutKey + 1;

            // A command can itself be full of `command:`, so the start of a huge file is always tried.
            if (withoutKey is 1 or 3 or LastTry || (blocks == 2 && stream.Length > HugeFile))
            {
                places.Add(blocks);
            }

            if (withoutKey == LastTry)
            {
                break;
            }
        }

        return places;
    }

    private static bool HasKey(ReadOnlySpan<char> text) =>
        text.Contains("command:", StringComparison.OrdinalIgnoreCase)
        || text.Contains("command\":", StringComparison.OrdinalIgnoreCase);

    private static StreamReader Open(Stream stream)
    {
        stream.Position = 0;
        return new StreamReader(stream, Encoding.UTF8, true, bufferSize: 1 << 16, leaveOpen: true);
    }

    private static string ReadStart(Stream stream, int length)
    {
        const int LongestEscape = 10;
        using var reader = Open(stream);
        var buffer = new char[length];
        var text = buffer.AsSpan(0, reader.ReadBlock(buffer));

        // Half an escape or half a doubled quote would be a syntax error.
        var escape = text.LastIndexOf('\\');
        if (escape >= 0 && escape >= text.Length - LongestEscape)
        {
            text = text[..escape];
        }

        return text.TrimEnd("\\'").ToString();
    }

    private static LongText? FirstLongText(string text)
    {
        try
        {
            var parser = new Parser(new StringReader(text));
            parser.Consume<StreamStart>();
            parser.Consume<DocumentStart>();
            return Search(parser, "", ownerLine: 1, depth: 0);
        }
        catch (Exception cut)
            when (cut is YamlException or InvalidOperationException or ArgumentException or OverflowException)
        {
            return null;
        }
    }

    private static LongText? Search(Parser parser, string keys, int ownerLine, int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out _))
        {
            return null;
        }

        // Look before moving on: after a cut inside braces, the next thing that the parser meets is a syntax error.
        if (parser.Current is Scalar { Value.Length: > Limits.CommandBytes })
        {
            return new LongText(keys, ownerLine);
        }

        var node = parser.Consume<NodeEvent>();
        if (node is Scalar)
        {
            return null;
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThan(depth, Limits.Nesting);
        while (!parser.TryConsume<SequenceEnd>(out _) && !parser.TryConsume<MappingEnd>(out _))
        {
            var key = node is MappingStart ? parser.Consume<Scalar>().Value.ToLowerInvariant() : "-";
            if (Search(parser, $"{keys}/{key}", (int)node.Start.Line, depth + 1) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    /// <param name="Keys">The way to it from the root, with `-` for a list's item.</param>
    private sealed record LongText(string Keys, int OwnerLine);
}
