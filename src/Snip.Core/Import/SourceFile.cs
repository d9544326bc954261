using Snip.Core.Platform;
using Snip.Core.Text;

namespace Snip.Core.Import;

/// <summary>A file to import. It is read once, so a pipe serves too.</summary>
/// <param name="root">The folder in which it was found, or its own.</param>
public sealed class SourceFile(string path, string root, byte[]? content = null)
{
    public string Path => path;

    public string RelativePath => System.IO.Path.GetRelativePath(root, path);

    public byte[] Bytes => content ??= Files.Read(path);

    public string[] Lines() => TextFile.Decode(Bytes, path).Lines();

    /// <summary>The text with every line ended by a line feed.</summary>
    public string Text() => string.Concat(Lines().Select(line => line + "\n"));

    public Origin At(int line) => new(path, line);

    public IEnumerable<(Origin Origin, string Text)> NonBlankLines() =>
        Lines()
            .Select((text, index) => (Origin: At(index + 1), Text: text))
            .Where(line => !string.IsNullOrWhiteSpace(line.Text));
}

/// <param name="Line">Counted from 1; 0 stands for the whole file.</param>
public readonly record struct Origin(string Path, int Line)
{
    public override string ToString() => Line > 0 ? $"{Path}:{Line}" : Path;
}
