namespace ExactVoronoi.Polygonal;

/// <summary>A convex cell, with bounds of the distances to sites in it. Not thread-safe.</summary>
internal sealed class CellBounds
{
    private readonly Point[] corners;
    private readonly double cornerError;
    private readonly Dictionary<int, ActiveFacets> actives = [];
    private readonly Dictionary<int, ActiveFacets>? inherited;

    /// <param name="metric">The distances.</param>
    /// <param name="polygon">The cell.</param>
    /// <param name="isBox">Whether the cell has its sides along the axes.</param>
    /// <param name="parent">A cell around this one that is no longer in use, if any.</param>
    /// <param name="cancellation">Stops long work in the cell.</param>
    public CellBounds(
        MetricDistances metric, ConvexPolygon polygon, bool isBox, CellBounds? parent, CancellationToken cancellation)
    {
        Cancellation = cancellation;
        (Metric, Polygon, IsBox) = (metric, polygon, isBox);
        inherited = parent?.actives;
        Bounds = polygon.Bounds();
        corners = Array.ConvertAll(polygon.Corners, corner => corner.Approx);
        (double x, double y) = (0, 0);
        foreach (AffinePoint corner in polygon.Corners)
        {
            (x, y) = (x + corner.X.Mid, y + corner.Y.Mid);
            cornerError = Math.Max(cornerError, corner.X.Radius + corner.Y.Radius);
        }

        Center = new Point(x / corners.Length, y / corners.Length);
    }

    public MetricDistances Metric { get; }

    public ConvexPolygon Polygon { get; }

    public bool IsBox { get; }

    public Box Bounds { get; }

    /// <summary>A point in or near the cell, for guesses.</summary>
    public Point Center { get; }

    public int CornerCount => corners.Length;

    public CancellationToken Cancellation { get; }

    /// <summary>A tiny box around a point, which serves only for lower and upper bounds.</summary>
    public static CellBounds Around(MetricDistances metric, RationalPoint point)
    {
        (Interval x, Interval y) = (point.X.ToInterval(), point.Y.ToInterval());
        return new(
            metric, ConvexPolygon.Of(new Box(x.Low, y.Low, x.High, y.High)), isBox: true, null, CancellationToken.None);
    }

    /// <summary>The distance from the center, for guesses.</summary>
    public double Guess(int site) =>
        Metric.Ball.ApproxLength(Center.X - Metric.Points[site].X, Center.Y - Metric.Points[site].Y);

    public double Guess(Candidate candidate) => candidate.ApproxInner.Mid + Guess(candidate.Ends[0])
        + (candidate.Ends is [_, var last] ? Guess(last) : 0);

    /// <summary>
    /// By corner: an upper bound of a cost. The cost is convex, so a plane that is above these values at all corners is
    /// above the cost throughout the cell.
    /// </summary>
    public void UpperBounds(ReadOnlySpan<int> ends, Interval inner, Span<double> values)
    {
        values.Fill(inner.Mid + InnerError(inner));
        foreach (int end in ends)
        {
            (Point site, double error) = (Metric.Points[end], ErrorBound(end));
            for (int i = 0; i < values.Length; i++)
            {
                values[i] += Metric.Ball.ApproxLength(corners[i].X - site.X, corners[i].Y - site.Y) + error;
            }
        }
    }

    /// <summary>By corner: a lower bound of one supporting plane, which is nowhere above the cost.</summary>
    public void LowerBounds(ReadOnlySpan<int> ends, Interval inner, Span<double> values)
    {
        values.Fill(inner.Mid - InnerError(inner));
        foreach (int end in ends)
        {
            (Point site, double error) = (Metric.Points[end], ErrorBound(end));
            Point normal = Metric.Ball.ApproxNormals[Metric.Ball.ApproxFacet(Center.X - site.X, Center.Y - site.Y)];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] += (normal.X * (corners[i].X - site.X)) + (normal.Y * (corners[i].Y - site.Y)) - error;
            }
        }
    }

    /// <summary>Whether one cost's lower bounds all exceed another's upper bounds, so that it is dominated.</summary>
    public static bool IsAbove(ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        int corner = 0;
        while (corner < lower.Length && lower[corner] > upper[corner])
        {
            corner++;
        }

        return corner == lower.Length;
    }

    public ActiveFacets ActiveFacetsOf(int site)
    {
        if (!actives.TryGetValue(site, out ActiveFacets? active))
        {
            ActiveFacets wider = inherited?.GetValueOrDefault(site) ?? ActiveFacets.Everywhere(Metric, site);
            actives[site] = active = wider.Within(Polygon);
        }

        return active;
    }

    /// <summary>
    /// Encloses an upper bound of d(x, site) - d(x, other) in the cell: the largest n · (other - site) over the facets
    /// that give the first distance there.
    /// </summary>
    public Interval MaxExcess(int site, int other)
    {
        (double x, double y) = Metric.Offset(site, other);
        double most = double.NegativeInfinity;
        foreach (int facet in ActiveFacetsOf(site).Facets)
        {
            most = Math.Max(most, (Metric.Ball.ApproxNormals[facet].X * x) + (Metric.Ball.ApproxNormals[facet].Y * y));
        }

        return new Interval(most, Metric.ErrorBound(Math.Abs(x) + Math.Abs(y)));
    }

    /// <summary>
    /// A line along an axis that halves the sites inside a box, or null if the cell is no box or holds few positions.
    /// </summary>
    public AffineForm? MedianCut(IEnumerable<int> sites, int few)
    {
        Box box = Bounds;
        Point[] inside = !IsBox ? [] : [.. sites.Select(site => Metric.Points[site])
            .Where(site => site.X > box.MinX && site.X < box.MaxX && site.Y > box.MinY && site.Y < box.MaxY)];
        if (inside.Length <= few || Box.Around(inside) is not { Diagonal: > 0 } spread)
        {
            return null;
        }

        bool byX = spread.Width > spread.Height;
        double[] keys = Array.ConvertAll(inside, site => byX ? site.X : site.Y);
        Array.Sort(keys);
        double median = keys[keys.Length / 2];
        double other =
            keys[0] < median ? Array.FindLast(keys, key => key < median) : Array.Find(keys, key => key > median);

        // The line avoids the middle between two sites, where their bisector may run. The box is rounded outwards, so
        // the line may miss the cell.
        var line = AffineForm.Of(byX ? 1 : 0, byX ? 0 : 1, -(median + (0.40625 * (other - median))));
        return Polygon.Signs(line) is (true, true) ? line : null;
    }

    /// <summary>
    /// The inner length takes 3 of the 32 roundings: one with this error, and one in the sum with each of two ends.
    /// </summary>
    private static double InnerError(Interval inner) =>
        (inner.Radius + (32 * Interval.Roundoff * inner.Magnitude)) * Interval.Up;

    /// <summary>
    /// An end's distance takes the 6 roundings of a length, one with this error, and two in the sums: 9 of the metric's
    /// 32. The lower bound of a site alone has no sums, and so 25 to spare. A corner that is off by e in the 1-norm
    /// changes a distance by at most Steepest e.
    /// </summary>
    private double ErrorBound(int site)
    {
        (Point point, Box box) = (Metric.Points[site], Bounds);
        double size = Math.Max(
            Math.Max(box.MaxX - point.X, point.X - box.MinX), Math.Max(box.MaxY - point.Y, point.Y - box.MinY));
        return Metric.ErrorBound(size) + (2 * Metric.Ball.Steepest * cornerError);
    }
}
