namespace ExactVoronoi.Straight;

/// <summary>
/// Sorts points into the leaves of a quadtree, visited along Hilbert's curve. Each bucket is divided within the
/// bounding square of its own points, so clusters and lines take few passes. Equal points end up together, in the order
/// of their rows. Only speed depends on which bucket a point falls in.
/// </summary>
internal sealed class QuadtreeOrder
{
    // One pass descends up to this many levels: 1,024 buckets, whose write positions stay in the cache.
    private const int MostLevels = 5;
    private const int LeafSize = 8;

    // By number of levels and by the curve's orientation.
    private static readonly HilbertGrid[][] Grids = [.. Enumerable.Range(0, MostLevels + 1).Select(
        levels => Enumerable.Range(0, 4).Select(orientation => new HilbertGrid(levels, orientation)).ToArray())];

    private readonly Point[] points;
    private readonly int[] rows;
    private readonly CancellationToken token;
    private Point[] sparePoints = [];
    private int[] spareRows = [];

    private QuadtreeOrder(int count, CancellationToken token) => (points, rows, this.token) =
        (GC.AllocateUninitializedArray<Point>(count), GC.AllocateUninitializedArray<int>(count), token);

    /// <summary>The sorted points, and where each was in the input.</summary>
    public static (Point[] Points, int[] Rows) Sort(ReadOnlySpan<Point> input, CancellationToken token)
    {
        var order = new QuadtreeOrder(input.Length, token);
        if (!input.IsEmpty)
        {
            order.Divide(input, [], 0, 0);
        }

        return (order.points, order.rows);
    }

    private static (Point Corner, double Size) SquareAround(ReadOnlySpan<Point> source)
    {
        (double minX, double minY, double maxX, double maxY) = (source[0].X, source[0].Y, source[0].X, source[0].Y);
        foreach (Point point in source)
        {
            (minX, maxX) = (point.X < minX ? point.X : minX, point.X > maxX ? point.X : maxX);
            (minY, maxY) = (point.Y < minY ? point.Y : minY, point.Y > maxY ? point.Y : maxY);
        }

        return (new Point(minX, minY), Math.Max(maxX - minX, maxY - minY));
    }

    /// <summary>
    /// Distributes the source into buckets from the index start on, by a counting sort, and then sorts each bucket.
    /// Empty source rows mean 0, 1, 2 and so on.
    /// </summary>
    private void Divide(ReadOnlySpan<Point> source, ReadOnlySpan<int> sourceRows, int start, int orientation)
    {
        token.ThrowIfCancellationRequested();
        (Point corner, double size) = SquareAround(source);
        int levels = Math.Clamp(int.Log2(source.Length) / 2, 1, MostLevels);
        (HilbertGrid grid, double scale) = (Grids[levels][orientation], size > 0 ? 1 / size : 0);
        Span<int> ends = stackalloc int[(1 << (2 * levels)) + 1];
        foreach (Point point in source)
        {
            ends[grid.Rank((point.X - corner.X) * scale, (point.Y - corner.Y) * scale) + 1]++;
        }

        ends[0] = start;
        for (int bucket = 1; bucket < ends.Length; bucket++)
        {
            ends[bucket] += ends[bucket - 1];
        }

        for (int i = 0; i < source.Length; i++)
        {
            int to = ends[grid.Rank((source[i].X - corner.X) * scale, (source[i].Y - corner.Y) * scale)]++;
            (points[to], rows[to]) = (source[i], sourceRows.IsEmpty ? i : sourceRows[i]);
        }

        for (int bucket = 0; bucket < ends.Length - 1 && size > 0; start = ends[bucket++])
        {
            if (ends[bucket] - start > LeafSize)
            {
                DivideAgain(start, ends[bucket] - start, grid.OrientationIn(bucket));
            }
            else if (ends[bucket] - start > 1)
            {
                SortLeaf(start, ends[bucket]);
            }
        }
    }

    private void DivideAgain(int start, int count, int orientation)
    {
        if (sparePoints.Length < count)
        {
            int capacity = Math.Min(2 * count, points.Length);
            (sparePoints, spareRows) =
                (GC.AllocateUninitializedArray<Point>(capacity), GC.AllocateUninitializedArray<int>(capacity));
        }

        points.AsSpan(start, count).CopyTo(sparePoints);
        rows.AsSpan(start, count).CopyTo(spareRows);
        Divide(sparePoints.AsSpan(0, count), spareRows.AsSpan(0, count), start, orientation);
    }

    private void SortLeaf(int start, int end)
    {
        for (int i = start + 1; i < end; i++)
        {
            (Point point, int row, int to) = (points[i], rows[i], i);
            for (; to > start && Positions.Compare(points[to - 1], point) > 0; to--)
            {
                (points[to], rows[to]) = (points[to - 1], rows[to - 1]);
            }

            (points[to], rows[to]) = (point, row);
        }
    }
}
