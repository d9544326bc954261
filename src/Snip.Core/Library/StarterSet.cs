using Snip.Core.Documents;
using Snip.Core.Snippets;
using Snip.Platform;
using Snip.Platform.Text;

namespace Snip.Core.Library;

/// <summary>What the picker offers while the library is empty.</summary>
public static class StarterSet
{
    public const string Name = "starter";

    private static readonly Lazy<HashSet<Contribution>> LazyContributions = new(() =>
    {
        var starter = Read();
        return [.. Contribution.In(starter.Params), .. starter.Snippets.SelectMany(Contribution.In)];
    });

    /// <summary>These are snip's own, however they come into the library.</summary>
    public static IReadOnlySet<Contribution> Contributions => LazyContributions.Value;

    public static CollectionDocument Read()
    {
        var bytes = EmbeddedFiles.Bytes(typeof(StarterSet).Assembly, "starter.yaml");
        return CollectionDocument.Parse(TextFile.Decode(bytes, Name), Name);
    }
}
