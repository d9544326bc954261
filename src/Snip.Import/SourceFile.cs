using System.Text;
using Snip.History;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Import;

/// <summary>A file to import. It is read once, so a pipe serves too.</summary>
/// <param name="root">The folder in which it was found, or its own.</param>
public sealed class SourceFile(string path, string root, byte[]? content = null)
{
    private const int SampleLength = 64 * 1024;

    private string? sample;

    public string Path => path;

    /// <summary>The real path of the git repository that it was found in, which an import never leaves.</summary>
    public string? Repository { get; init; }

    public string RelativePath => System.IO.Path.GetRelativePath(root, path);

    public byte[] Bytes => content ??= Files.Read(path);

    /// <summary>The start of the text, to tell its format by. Bytes that cannot be decoded are no error here.</summary>
    public string Sample => sample ??= ReadSample();

    public string[] Lines() => TextFile.Decode(Bytes, path).Lines();

    /// <summary>The text with every line ended by a line feed.</summary>
    public string Text()
    {
        // Most files have such line ends already, which spares copying a large one.
        var decoded = TextFile.Decode(Bytes, path);
        if (decoded.Text.EndsWith('\n') && !decoded.Text.Contains('\r'))
        {
            return decoded.Text;
        }

        return string.Concat(decoded.Lines().Select(line => line + "\n"));
    }

    public Origin At(int line) => new(path, line);

    public IEnumerable<(Origin Origin, string Text)> NonBlankLines() =>
        Lines()
            .Select((text, index) => (Origin: At(index + 1), Text: text))
            .Where(line => !string.IsNullOrWhiteSpace(line.Text));

    private string ReadSample()
    {
        if (Sqlite.IsDatabase(this))
        {
            return SqliteLibrary.Signature;
        }

        string text;
        try
        {
            text = TextFile.Decode(Bytes, path).Text;
        }
        catch (FileFaultException)
        {
            text = Encoding.UTF8.GetString(Bytes, 0, Math.Min(Bytes.Length, SampleLength));
        }

        return text[..Math.Min(text.Length, SampleLength)].Replace("\r\n", "\n").Replace('\r', '\n');
    }
}

/// <param name="Line">Counted from 1; 0 stands for the whole file.</param>
public readonly record struct Origin(string Path, int Line)
{
    public override string ToString() => Line > 0 ? $"{Path}:{Line}" : Path;
}
