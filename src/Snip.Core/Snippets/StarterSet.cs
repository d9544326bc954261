using Snip.Core.Text;

namespace Snip.Core.Snippets;

/// <summary>What the picker offers while the library is empty.</summary>
public static class StarterSet
{
    public const string Name = "starter";

    public static CollectionDocument Read()
    {
        using var stream = typeof(StarterSet).Assembly.GetManifestResourceStream("starter.yaml")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return CollectionDocument.Parse(TextFile.Decode(bytes, Name), Name);
    }
}
