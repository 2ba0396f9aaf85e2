namespace ExactVoronoi.Location.Entry;

/// <summary>
/// A convex polygon that is proved to hold the catchment of a facility q. The facility can win a customer x only if
/// d(x, q) ≤ r(x), where r is the reach of <see cref="NearestCompetitorFilter"/>. Since r changes no faster than x
/// moves, a step towards q keeps that inequality, so the set where it holds is star-shaped about q. The set therefore
/// lies inside any outline around q that it does not meet. A box is grown until its outline is such a one.
/// </summary>
internal sealed class CatchmentCover
{
    private const double Growth = 1.15;
    private const int MostProbes = 200;

    // The shares of a side that a corner's cut may take. A regular octagon's is 0.586.
    private static readonly double[] Cuts = [0.56, 0.42, 0.28];

    private readonly CompetitorFilter filter;
    private readonly Point facility;
    private readonly double error;

    public CatchmentCover(CompetitorFilter filter, Point facility)
    {
        (this.filter, this.facility, error) = (filter, facility, filter.ErrorBound(facility));

        // This box holds every segment from the facility to the window, so a side that reaches it needs no proof.
        Box bounds = filter.Window.Bounds;
        Box limit = Box.Around([new(bounds.MinX, bounds.MinY), new(bounds.MaxX, bounds.MaxY), facility]);
        double start = Math.Max(Growth * filter.Reach(facility), Math.Max(1024 * error, 1e-6 * bounds.Diagonal));
        double[] gaps = [start, start, start, start];
        for (bool grown = true; grown;)
        {
            Box = new Box(
                Math.Max(limit.MinX, facility.X - gaps[3]),
                Math.Max(limit.MinY, facility.Y - gaps[0]),
                Math.Min(limit.MaxX, facility.X + gaps[1]),
                Math.Min(limit.MaxY, facility.Y + gaps[2]));
            bool[] atLimit =
                [Box.MinY == limit.MinY, Box.MaxX == limit.MaxX, Box.MaxY == limit.MaxY, Box.MinX == limit.MinX];
            Point[] corners = Corners;
            grown = false;
            for (int side = 0; side < 4; side++)
            {
                if (!atLimit[side] && !IsClear(corners[side], corners[(side + 1) % 4]))
                {
                    (gaps[side], grown) = (Growth * gaps[side], true);
                }
            }
        }
    }

    public Box Box { get; }

    /// <summary>The box's corners, counterclockwise from the lower left.</summary>
    public Point[] Corners =>
        [new(Box.MinX, Box.MinY), new(Box.MaxX, Box.MinY), new(Box.MaxX, Box.MaxY), new(Box.MinX, Box.MaxY)];

    /// <summary>
    /// The cover's outline. For tours the box's corners are cut off where possible, since their builder's time grows
    /// with the number of sites in the window.
    /// </summary>
    public Point[] Outline() => filter.Competitors.Tour is null ? Corners : [.. Corners.SelectMany(CutOff)];

    private Point[] CutOff(Point corner, int index)
    {
        (double x, double y) = (facility.X - corner.X, facility.Y - corner.Y);
        foreach (double cut in Math.Min(Math.Abs(x), Math.Abs(y)) > 0.01 * Box.Diagonal ? Cuts : [])
        {
            Point beside = corner with { X = corner.X + (cut * x) }, above = corner with { Y = corner.Y + (cut * y) };
            if (IsClear(beside, above))
            {
                return index % 2 == 0 ? [above, beside] : [beside, above];
            }
        }

        return [corner];
    }

    /// <summary>
    /// Whether d(x, q) > r(x) is proved on a whole segment. Where it holds with some margin, it holds at all points
    /// within half that margin, so the segment is walked in such strides.
    /// </summary>
    private bool IsClear(Point from, Point to)
    {
        double length = filter.Distance(from, to);
        for (double share = 0; share <= 1;)
        {
            var probe = new Point(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)));
            double stride = 0.5 * (filter.Distance(probe, facility) - filter.Reach(probe) - error) / length;
            if (!(stride > 1.0 / MostProbes))
            {
                return false;
            }

            share += stride;
        }

        return true;
    }
}
