using System.Collections;

namespace Snip.Core.Search;

/// <summary>Matches, best first. Each is decoded when it is asked for.</summary>
public sealed class SearchResults : IReadOnlyList<Entry>
{
    private readonly Catalog catalog;
    private readonly RowOrder rows;

    internal SearchResults(Catalog catalog, RowOrder rows) => (this.catalog, this.rows) = (catalog, rows);

    public int Count => rows.Count;

    /// <summary>How many match every word; they come first.</summary>
    public int CompleteCount => rows.CompleteCount;

    public Entry this[int index] => catalog.EntryAt(rows[index]);

    public IEnumerator<Entry> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
