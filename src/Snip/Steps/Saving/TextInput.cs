using Snip.Platform;
using Snip.Platform.Text;
using Snip.Terminal;

namespace Snip.Steps.Saving;

/// <summary>A command that comes from a pipe or a file.</summary>
internal static class TextInput
{
    // UTF-16 takes two bytes for each one that the limit counts.
    private const int MostBytes = (2 * Limits.CommandBytes) + 8;

    public static bool IsPiped => !TerminalDevice.IsTerminal(Descriptor.Input);

    public static string FromPipe() => Decode(Descriptor.Input.ReadUpTo(MostBytes), "stdin");

    public static string FromFile(string path) => Decode(Files.ReadStart(path, MostBytes), path);

    /// <summary>The text less one final newline.</summary>
    public static string Decode(byte[] bytes, string path)
    {
        if (bytes.Length > MostBytes)
        {
            throw new SnipException(Limits.CommandTooLong);
        }

        var text = TextFile.Decode(bytes, path).Text;
        return text.EndsWith('\n') ? text[..^1] : text;
    }
}
