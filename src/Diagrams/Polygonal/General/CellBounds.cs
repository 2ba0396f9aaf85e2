using ExactVoronoi.Affine;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>A convex cell, and how the distances to sites behave in it. One thread at a time uses it.</summary>
internal sealed class CellBounds
{
    private readonly MetricDistances gauge;
    private readonly Point[] corners;
    private readonly double blur;
    private readonly Dictionary<int, ActiveFacets> outlooks = [];
    private readonly Dictionary<int, ActiveFacets>? inherited;

    /// <param name="gauge">The distances.</param>
    /// <param name="cell">The cell.</param>
    /// <param name="isBox">Whether the cell has its sides along the axes.</param>
    /// <param name="parent">An arena around this one that is no longer in use, if any.</param>
    /// <param name="cancellation">Stops long work in the cell.</param>
    public CellBounds(
        MetricDistances gauge, ConvexPolygon cell, bool isBox, CellBounds? parent, CancellationToken cancellation)
    {
        Cancellation = cancellation;
        (this.gauge, Cell, IsBox, inherited, Bounds) = (gauge, cell, isBox, parent?.outlooks, cell.Bounds());
        corners = Array.ConvertAll(cell.Corners, corner => corner.Near);
        (double x, double y) = (0, 0);
        foreach (AffinePoint corner in cell.Corners)
        {
            (x, y, blur) = (x + corner.X.Mid, y + corner.Y.Mid, Math.Max(blur, corner.X.Radius + corner.Y.Radius));
        }

        Center = new Point(x / corners.Length, y / corners.Length);
    }

    public MetricDistances Gauge => gauge;

    public ConvexPolygon Cell { get; }

    public bool IsBox { get; }

    public Box Bounds { get; }

    /// <summary>A point in or near the cell, for guesses.</summary>
    public Point Center { get; }

    public int CornerCount => corners.Length;

    public CancellationToken Cancellation { get; }

    /// <summary>A tiny box around a point, which serves for floors and ceilings only.</summary>
    public static CellBounds Around(MetricDistances gauge, RationalPoint point)
    {
        (Interval x, Interval y) = (point.X.ToInterval(), point.Y.ToInterval());
        return new(
            gauge, ConvexPolygon.Of(new Box(x.Low, y.Low, x.High, y.High)), isBox: true, null, CancellationToken.None);
    }

    /// <summary>The distance from the center, for guesses.</summary>
    public double Guess(int site) =>
        gauge.Ball.ApproxLength(Center.X - gauge.Points[site].X, Center.Y - gauge.Points[site].Y);

    public double Guess(Candidate contender) => contender.ApproxInner.Mid + Guess(contender.Ends[0])
        + (contender.Ends is [_, var last] ? Guess(last) : 0);

    /// <summary>By corner: an upper bound of a cost. The cost is convex, so no plane above these is below it.</summary>
    public void Ceiling(ReadOnlySpan<int> ends, Interval inner, Span<double> values)
    {
        values.Fill(inner.Mid + Slack(inner));
        foreach (int end in ends)
        {
            (Point site, double noise) = (gauge.Points[end], Noise(end));
            for (int i = 0; i < values.Length; i++)
            {
                values[i] += gauge.Ball.ApproxLength(corners[i].X - site.X, corners[i].Y - site.Y) + noise;
            }
        }
    }

    /// <summary>By corner: a lower bound of one plane that is nowhere above a cost.</summary>
    public void Floor(ReadOnlySpan<int> ends, Interval inner, Span<double> values)
    {
        values.Fill(inner.Mid - Slack(inner));
        foreach (int end in ends)
        {
            (Point site, double noise) = (gauge.Points[end], Noise(end));
            Point normal = gauge.Ball.NearNormals[gauge.Ball.ApproxFacet(Center.X - site.X, Center.Y - site.Y)];
            for (int i = 0; i < values.Length; i++)
            {
                values[i] += (normal.X * (corners[i].X - site.X)) + (normal.Y * (corners[i].Y - site.Y)) - noise;
            }
        }
    }

    /// <summary>Whether a floor is above a ceiling at all corners, so that its cost is higher throughout.</summary>
    public static bool IsAbove(ReadOnlySpan<double> floor, ReadOnlySpan<double> ceiling)
    {
        int corner = 0;
        while (corner < floor.Length && floor[corner] > ceiling[corner])
        {
            corner++;
        }

        return corner == floor.Length;
    }

    public ActiveFacets OutlookOf(int site)
    {
        if (!outlooks.TryGetValue(site, out ActiveFacets? outlook))
        {
            ActiveFacets wider = inherited?.GetValueOrDefault(site) ?? ActiveFacets.Everywhere(gauge, site);
            outlooks[site] = outlook = wider.Within(Cell);
        }

        return outlook;
    }

    /// <summary>
    /// Encloses a number that d(x, site) - d(x, other) never exceeds in the cell: the largest n · (other - site) of the
    /// facets that give the first distance there.
    /// </summary>
    public Interval MostBehind(int site, int other)
    {
        (double x, double y) =
            (gauge.Points[other].X - gauge.Points[site].X, gauge.Points[other].Y - gauge.Points[site].Y);
        double most = double.NegativeInfinity;
        foreach (int facet in OutlookOf(site).Facets)
        {
            most = Math.Max(most, (gauge.Ball.NearNormals[facet].X * x) + (gauge.Ball.NearNormals[facet].Y * y));
        }

        return new Interval(most, gauge.Noise(Math.Abs(x) + Math.Abs(y)));
    }

    /// <summary>
    /// A line along an axis that halves the sites inside a box, or null if the cell is no box or holds few positions.
    /// </summary>
    public AffineForm? Halving(IEnumerable<int> sites, int few)
    {
        Box box = Bounds;
        Point[] inside = !IsBox ? [] : [.. sites.Select(site => gauge.Points[site])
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

        // Off the middle, since bisectors run there. The bounds are rounded outwards, so the line may miss the cell.
        var line = AffineForm.Of(byX ? 1 : 0, byX ? 0 : 1, -(median + (0.40625 * (other - median))));
        return Cell.Signs(line) is (true, true) ? line : null;
    }

    private static double Slack(Interval inner) =>
        (inner.Radius + (32 * Interval.Roundoff * inner.Magnitude)) * Interval.Up;

    private double Noise(int site)
    {
        (Point point, Box box) = (gauge.Points[site], Bounds);
        double size = Math.Max(
            Math.Max(box.MaxX - point.X, point.X - box.MinX), Math.Max(box.MaxY - point.Y, point.Y - box.MinY));
        return gauge.Noise(size) + (2 * gauge.Ball.Steepest * blur);
    }
}
