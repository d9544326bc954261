using Snip.Platform.Text;

namespace Snip.Import.Export;

/// <summary>Says once, at the end of an export, what its format has no place for.</summary>
internal static class LeftOut
{
    public static IEnumerable<ExportedSnippet> UseCounts(
        IEnumerable<ExportedSnippet> snippets,
        Action<string> onLoss
    ) => Tell(snippets, exported => exported.Entry.Use.Count > 0, "use counts", onLoss);

    public static IEnumerable<ExportedSnippet> Names(IEnumerable<ExportedSnippet> snippets, Action<string> onLoss) =>
        Tell(snippets, exported => exported.Snippet.Name.Length > 0, "names", onLoss);

    private static IEnumerable<ExportedSnippet> Tell(
        IEnumerable<ExportedSnippet> snippets,
        Func<ExportedSnippet, bool> has,
        string what,
        Action<string> onLoss
    )
    {
        var count = 0;
        foreach (var exported in snippets)
        {
            count += has(exported) ? 1 : 0;
            yield return exported;
        }

        if (count > 0)
        {
            onLoss($"this format leaves out {what} ({MessageText.Count(count, "snippet")}); --to json keeps them");
        }
    }
}
