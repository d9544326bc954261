namespace Snip.Core.Search;

/// <summary>An order with one row moved to the top. A partial match stays a partial match there.</summary>
internal sealed class PromotedRow(RankedRows rows, int row, bool isComplete) : RowOrder
{
    private readonly int? oldPosition = rows.PositionOf(row);

    public override int Count => oldPosition is null ? rows.Count + 1 : rows.Count;

    public override int CompleteCount => rows.CompleteCount;

    public override int LeadingCount => isComplete ? CompleteCount : CompleteCount + 1;

    public override int this[int position]
    {
        get
        {
            if (position == 0)
            {
                return row;
            }

            var isBelowOldPlace = oldPosition is { } old && position > old;
            return rows[isBelowOldPlace ? position : position - 1];
        }
    }

    public override bool IsComplete(int position)
    {
        if (isComplete)
        {
            return position < CompleteCount;
        }

        return position > 0 && position <= CompleteCount;
    }
}
