namespace Snip.Core.Search.Index;

/// <summary>
/// Finds an id or a name hash in all collections. Asking each of them is quickest for a few keys. Once that has cost
/// as much as reading all keys would, they are gathered in one table.
/// </summary>
internal sealed class KeyFinder(IReadOnlyList<CollectionIndex> indexes)
{
    private readonly int rowCount = indexes.Sum(index => index.Count);
    private long questions;
    private ILookup<long, int>? table;

    /// <summary>The rows by their numbers among all collections, in order.</summary>
    public IEnumerable<int> Rows(long key)
    {
        questions += indexes.Count;
        if (questions <= rowCount + indexes.Count)
        {
            return indexes.SelectMany(index => index.RowsWithKey(key).Select(row => index.FirstRow + row));
        }

        table ??= indexes.SelectMany(index => index.AllKeys()).ToLookup(entry => entry.Key, entry => entry.Row);
        return table[key].Order();
    }
}
