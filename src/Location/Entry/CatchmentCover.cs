namespace ExactVoronoi.Location.Entry;

/// <summary>
/// A convex polygon that holds a facility's catchment. The reach r changes no faster than x moves, so a step towards
/// the facility q keeps d(x, q) ≤ r(x): the set where q can win is star-shaped about q. It therefore lies inside any
/// outline around q that it does not meet.
/// </summary>
internal sealed class CatchmentCover
{
    private const double Growth = 1.15;
    private const int MostProbes = 200;

    // The shares of a side that a corner's cut may take. A regular octagon's is 0.586.
    private static readonly double[] Cuts = [0.56, 0.42, 0.28];

    private readonly CompetitorFilter rivals;
    private readonly Point facility;
    private readonly double slack;

    public CatchmentCover(CompetitorFilter rivals, Point facility)
    {
        (this.rivals, this.facility, slack) = (rivals, facility, rivals.Slack(facility));

        // No way from the facility to the window leaves this box, so a side that has got there needs no proof.
        Box bounds = rivals.Window.Bounds;
        Box limit = Box.Around([new(bounds.MinX, bounds.MinY), new(bounds.MaxX, bounds.MaxY), facility]);
        double start = Math.Max(Growth * rivals.Reach(facility), Math.Max(1024 * slack, 1e-6 * bounds.Diagonal));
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

    /// <summary>The box, with its corners cut off for a tour, whose builder pays for each site in a window.</summary>
    public Point[] Outline() => rivals.Competitors.Tour is null ? Corners : [.. Corners.SelectMany(CutOff)];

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
    /// Whether d(x, q) > r(x) is proved on a segment. Where it holds by a margin, it holds within half that margin.
    /// </summary>
    private bool IsClear(Point from, Point to)
    {
        double length = rivals.Distance(from, to);
        for (double share = 0; share <= 1;)
        {
            var probe = new Point(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)));
            double stride = 0.5 * (rivals.Distance(probe, facility) - rivals.Reach(probe) - slack) / length;
            if (!(stride > 1.0 / MostProbes))
            {
                return false;
            }

            share += stride;
        }

        return true;
    }
}
