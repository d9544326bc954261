using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Snip.Platform.Text;

/// <summary>A file's text with the way it was stored. Every file that people write is decoded here.</summary>
public sealed record TextFile(string Text, Encoding Encoding, bool HasByteOrderMark)
{
    private static readonly Encoding StrictUtf8 = new UTF8Encoding(
        encoderShouldEmitUTF8Identifier: true,
        throwOnInvalidBytes: true
    );

    /// <summary>The file's own line end, going by its first line.</summary>
    public string NewLine
    {
        get
        {
            var at = Text.AsSpan().IndexOfAny('\r', '\n');
            if (at < 0 || Text[at] == '\n')
            {
                return "\n";
            }

            return Text.AsSpan(at).StartsWith("\r\n") ? "\r\n" : "\r";
        }
    }

    public static TextFile Utf8Text(string text) => new(text, StrictUtf8, HasByteOrderMark: false);

    /// <summary>
    /// Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and Windows-1252. Anything
    /// doubtful is an error.
    /// </summary>
    public static TextFile Decode(ReadOnlySpan<byte> bytes, string path)
    {
        var encoding = Detect(bytes, path);
        var marked = encoding.Preamble.Length > 0 && bytes.StartsWith(encoding.Preamble);
        var body = marked ? bytes[encoding.Preamble.Length..] : bytes;
        string text;
        try
        {
            text = encoding.GetString(body);
        }
        catch (DecoderFallbackException fault)
        {
            var line = body[..Math.Clamp(fault.Index, 0, body.Length)].Count((byte)'\n') + 1;
            throw new FileFaultException(
                path,
                line,
                $"this is not valid {encoding.WebName.ToUpperInvariant()}; save the file again as UTF-8"
            );
        }

        var zero = text.IndexOf('\0');
        if (zero >= 0)
        {
            throw new FileFaultException(
                path,
                LineAt(text, zero),
                "there is a NUL byte here, so this is not a text file or it is damaged"
            );
        }

        return new TextFile(text, encoding, marked);
    }

    public static int LineAt(string text, int offset) => text.AsSpan(0, Math.Min(offset, text.Length)).Count('\n') + 1;

    /// <summary>The lines without their ends, whichever kind those are.</summary>
    public string[] Lines()
    {
        var lines = Text.Split(NewLine == "\r" ? ["\r\n", "\n", "\r"] : ["\r\n", "\n"], StringSplitOptions.None);
        return lines[^1].Length == 0 ? lines[..^1] : lines;
    }

    /// <summary>This file, as UTF-8 if its code page lacks one of the characters.</summary>
    public TextFile Storable() => FitsEncoding() ? this : Utf8Text(Text);

    public byte[] ToBytes() =>
        HasByteOrderMark ? [.. Encoding.Preamble, .. Encoding.GetBytes(Text)] : Encoding.GetBytes(Text);

    // An encoding has no way to be asked, other than to try.
    private bool FitsEncoding()
    {
        try
        {
            _ = Encoding.GetByteCount(Text);
            return true;
        }
        catch (EncoderFallbackException)
        {
            return false;
        }
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes, string path) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => StrictUtf8,
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(
                bigEndian: false,
                byteOrderMark: true,
                throwOnInvalidCharacters: true
            ),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(
                bigEndian: true,
                byteOrderMark: true,
                throwOnInvalidCharacters: true
            ),
            [0xFF, 0xFE, ..] => Utf16(bigEndian: false),
            [0xFE, 0xFF, ..] => Utf16(bigEndian: true),
            _ when IsUnmarkedUtf16(bytes, out var bigEndian) => Utf16(bigEndian),
            _ when Utf8.IsValid(bytes) => StrictUtf8,
            _ => Western(bytes, path),
        };

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: true, throwOnInvalidBytes: true);

    // Latin letters and line ends leave every second byte zero.
    private static bool IsUnmarkedUtf16(ReadOnlySpan<byte> bytes, out bool bigEndian)
    {
        Span<int> zeros = [0, 0];
        var sample = Math.Min(bytes.Length, 1024);
        for (var at = 0; at < sample; at++)
        {
            zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
        }

        bigEndian = zeros[0] > zeros[1];
        var most = Math.Max(zeros[0], zeros[1]);
        var least = Math.Min(zeros[0], zeros[1]);
        return bytes.Length % 2 == 0 && most * 6 > sample && least * 4 < most;
    }

    // Western text has lone accents among ASCII. Long runs of high bytes are another code page, and real UTF-8 beside
    // them is a mixed file.
    private static Encoding Western(ReadOnlySpan<byte> bytes, string path)
    {
        const int MostAccentsInARow = 4;
        var firstInvalid = 0;
        var valid = 0;
        var invalid = 0;
        var run = 0;
        var longestRun = 0;
        for (var at = 0; at < bytes.Length; )
        {
            var decoded = Rune.DecodeFromUtf8(bytes[at..], out _, out var length) == OperationStatus.Done;
            run = bytes[at] < 0x80 ? 0 : run + length;
            longestRun = Math.Max(longestRun, run);
            if (!decoded)
            {
                if (invalid == 0)
                {
                    firstInvalid = at;
                }

                invalid++;
            }
            else if (length > 1)
            {
                valid++;
            }

            at += length;
        }

        if (valid * 10 > invalid || longestRun > MostAccentsInARow)
        {
            throw new FileFaultException(
                path,
                bytes[..firstInvalid].Count((byte)'\n') + 1,
                $"byte 0x{bytes[firstInvalid]:X2} is not UTF-8, and "
                    + "the file's encoding is unclear; save it again as UTF-8"
            );
        }

        return CodePagesEncodingProvider.Instance.GetEncoding(
            1252,
            EncoderFallback.ExceptionFallback,
            DecoderFallback.ExceptionFallback
        )!;
    }
}
