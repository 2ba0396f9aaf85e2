namespace ExactVoronoi.Location.Entry;

/// <summary>
/// Where a facility may stand. Positions are rounded to decimals, at about 1e-10 of the area's size, so that sites that
/// were typed as decimals stay exact beside them, and a printed position is the one that was measured.
/// </summary>
internal sealed class SearchArea(Window window)
{
    private readonly int places = Math.Clamp(10 - (int)Math.Floor(Math.Log10(window.Bounds.Diagonal)), 0, 22);
    private readonly (Point From, Point To)[] sides = [.. window.Sides];

    public Window Window => window;

    public bool Contains(Spot spot) => window.Contains(spot.Exact);

    /// <summary>The position to try for a point, or null if the point is outside.</summary>
    public Spot? At(Point point)
    {
        // In an area too small for the decimals, or on an outline that they miss, the doubles serve.
        if (window.Bounds.Diagonal > 1e-12 && Spot.Rounded(point, places) is Spot rounded && Contains(rounded))
        {
            return rounded;
        }

        static double InRange(double value) => PointSet.IsInRange(value) ? value + 0.0 : 0;
        var plain = new Spot(new Point(InRange(point.X), InRange(point.Y)), default);
        return Contains(plain) ? plain : null;
    }

    /// <summary>The same for the nearest point of the area, which at a sharp corner may be missed.</summary>
    public Spot? Nearest(Point point)
    {
        if (At(point) is Spot inside)
        {
            return inside;
        }

        (Point from, Point to) = sides.MinBy(side => Square(point, Foot(point, side.From, side.To)));
        Point foot = Foot(point, from, to);

        // The inside is on a wall's left.
        double nudge = 1e-9 * window.Bounds.Diagonal / Math.Sqrt(Square(from, to));
        return At(foot) ?? At(new Point(foot.X - (nudge * (to.Y - from.Y)), foot.Y + (nudge * (to.X - from.X))));
    }

    private static Point Foot(Point point, Point from, Point to)
    {
        (double x, double y) = (to.X - from.X, to.Y - from.Y);
        double share = (((point.X - from.X) * x) + ((point.Y - from.Y) * y)) / Square(from, to);
        return share >= 1 ? to : share > 0 ? new Point(from.X + (share * x), from.Y + (share * y)) : from;
    }

    private static double Square(Point a, Point b) => ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));
}
