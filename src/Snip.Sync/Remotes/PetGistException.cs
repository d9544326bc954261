namespace Snip.Sync.Remotes;

/// <summary>The Gist is pet's: it has a pet file and no collection. snip does not write to it.</summary>
public sealed class PetGistException(string fileName, byte[] content)
    : SnipException($"this Gist holds pet's {fileName}, so snip leaves it as it is")
{
    public string FileName { get; } = fileName;

    public byte[] Content { get; } = content;
}
