namespace ExactVoronoi.Straight;

/// <summary>
/// The distinct positions of some sites, in <see cref="QuadtreeOrder"/>, and the rows at each. A row is a site's index
/// in the input. Builders number their sites by position, so that neighbors in the plane are neighbors in memory.
/// </summary>
internal sealed class Positions
{
    private readonly int[] rows;

    // By position, and one more at the end: its first entry in the rows. Null if no position is repeated.
    private readonly int[]? starts;

    /// <param name="sites">The sites, in their units.</param>
    /// <param name="chosen">The rows to take, in rising order, or null for all.</param>
    /// <param name="token">Stops the sorting.</param>
    public Positions(Point[] sites, int[]? chosen = null, CancellationToken token = default)
    {
        (Point[] points, rows) =
            QuadtreeOrder.Sort(chosen is null ? sites : Array.ConvertAll(chosen, row => sites[row]), token);
        rows = chosen is null ? rows : Array.ConvertAll(rows, i => chosen[i]);
        bool repeated = false;
        for (int i = 1; i < points.Length; i++)
        {
            repeated |= points[i].X == points[i - 1].X && points[i].Y == points[i - 1].Y;
        }

        (Points, FirstRows) = (points, rows);
        if (repeated)
        {
            starts = [.. Enumerable.Range(0, points.Length + 1)
                .Where(i => i == 0 || i == points.Length || points[i] != points[i - 1])];
            Points = Array.ConvertAll(starts[..^1], start => points[start]);
            FirstRows = Array.ConvertAll(starts[..^1], start => rows[start]);
        }
    }

    public Point[] Points { get; }

    /// <summary>By position: its earliest row.</summary>
    public int[] FirstRows { get; }

    public int Count => Points.Length;

    public int RowCount => rows.Length;

    public bool HasRepeats => starts is not null;

    /// <summary>Orders points by x, then by y, and so along any line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(Point a, Point b) => a.X < b.X ? -1 : a.X > b.X ? 1 : a.Y < b.Y ? -1 : a.Y > b.Y ? 1 : 0;

    /// <summary>The indices of distinct points, in the order of <see cref="Compare"/>.</summary>
    public static int[] FromWestToEast(Point[] points)
    {
        int[] order = [.. Enumerable.Range(0, points.Length)];
        double[] keys = Array.ConvertAll(points, point => point.X);
        Array.Sort(keys, order);
        for (int start = 0, end = 0; start < keys.Length; start = end)
        {
            for (double x = keys[start]; end < keys.Length && keys[end] == x; end++)
            {
                keys[end] = points[order[end]].Y;
            }

            keys.AsSpan(start..end).Sort(order.AsSpan(start..end));
        }

        return order;
    }

    /// <summary>The index of a point off the line through the first and last of distinct points, or -1.</summary>
    public static int FindOffLine(Point[] points) =>
        Array.FindIndex(points, point => Orientation.Of(points[0], points[^1], point) != 0);

    /// <summary>The rows at a position, in rising order.</summary>
    public ReadOnlySpan<int> RowsAt(int position) =>
        starts is null ? rows.AsSpan(position, 1) : rows.AsSpan(starts[position]..starts[position + 1]);
}
