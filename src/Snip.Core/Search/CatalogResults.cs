namespace Snip.Core.Search;

/// <summary>A catalog's matches. Each is decoded from the index when it is asked for.</summary>
internal sealed class CatalogResults(Catalog catalog, RowOrder rows) : SearchResults
{
    public override int Count => rows.Count;

    public override int CompleteCount => rows.CompleteCount;

    public override int LeadingCount => rows.LeadingCount;

    public override Entry this[int index] => catalog.EntryAt(rows[index]);

    public override bool IsComplete(int index) => rows.IsComplete(index);
}
