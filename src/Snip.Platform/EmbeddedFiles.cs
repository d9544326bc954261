using System.Reflection;
using System.Text;

namespace Snip.Platform;

/// <summary>The files that the build puts into the program, such as the shell scripts.</summary>
public static class EmbeddedFiles
{
    // In one piece, since a stream reader's buffers would slow `snip setup`.
    public static byte[] Bytes(Assembly assembly, string name)
    {
        using var stream = assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string Text(Assembly assembly, string name) => Encoding.UTF8.GetString(Bytes(assembly, name));

    /// <summary>The lines of a file, but for empty ones and comments, which start with `#`.</summary>
    public static IEnumerable<string> Lines(Assembly assembly, string name) =>
        Text(assembly, name).Split('\n').Where(line => line is [not '#', ..]);

    /// <summary>The words of those lines.</summary>
    public static HashSet<string> Words(Assembly assembly, string name) =>
        [.. Lines(assembly, name).SelectMany(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
}
