namespace ExactVoronoi.Straight;

/// <summary>
/// Turns a cell's positions into an order-k label, which lists rows. If only some rows of a position are in a label,
/// they are the earliest.
/// </summary>
/// <param name="positions">The sites.</param>
/// <param name="order">The number of rows in a label.</param>
/// <param name="farthest">Whether cells are given by the rows that they leave out.</param>
internal sealed class OrderLabels(Positions positions, int order, bool farthest)
{
    private readonly int[] taken = new int[farthest ? positions.RowCount - order : order];

    /// <summary>Labels a subdivision's cells.</summary>
    /// <param name="map">The subdivision.</param>
    /// <param name="cellCount">The number of its cells.</param>
    /// <param name="ranked">
    /// Gives a cell's positions. They are read until they have enough rows, so the last one may count only in part.
    /// </param>
    public void Write(Subdivision map, int cellCount, Func<int, ArraySegment<int>> ranked)
    {
        (map.Labels, map.LabelSize) = (Subdivision.AllocateLabels(cellCount, order), order);
        for (int cell = 0; cell < cellCount; cell++)
        {
            Take(ranked(cell));
            if (farthest)
            {
                WriteOthers(map.LabelOf(cell));
            }
            else
            {
                taken.CopyTo(map.LabelOf(cell));
            }
        }
    }

    private void Take(ReadOnlySpan<int> ranked)
    {
        for (int i = 0, count = 0; count < taken.Length; i++)
        {
            ReadOnlySpan<int> rows = positions.RowsAt(ranked[i]);
            int share = Math.Min(rows.Length, taken.Length - count);
            foreach (int row in farthest ? rows[^share..] : rows[..share])
            {
                taken[count++] = row;
            }
        }

        taken.AsSpan().Sort();
    }

    private void WriteOthers(Span<int> label)
    {
        for (int row = 0, skipped = 0; row < positions.RowCount; row++)
        {
            if (skipped < taken.Length && taken[skipped] == row)
            {
                skipped++;
            }
            else
            {
                label[row - skipped] = row;
            }
        }
    }
}
