using ExactVoronoi.Topology;

namespace ExactVoronoi.Curved;

/// <summary>
/// Follows a four-focus edge from its start to the first tip on it, through rectangles along its tangents. It takes the
/// edges that <see cref="ArcTracer"/> cannot: those beside a sliver, and those with several possible ends.
/// </summary>
/// <remarks>
/// If the difference of costs falls across a rectangle, and has opposite signs on its long sides, its zeros there are
/// one arc from end to end. Every tip of the two routes in the rectangle lies on that arc, in the order of abscissas.
/// </remarks>
internal sealed class SliverTracer(List<ArcEnclosure> guides)
{
    private const int MostTries = 400;
    private const int NoTip = -1, Uncertain = -2;

    private readonly DominanceFilter screen = new();
    private readonly Route[] pair = new Route[2];
    private readonly List<(RoundedFrame Bearing, Box Box)> steps = [];

    /// <summary>Adds an edge's guide, and returns the index of its end. Negative if that fails.</summary>
    /// <param name="tips">All tips of two routes, with small places.</param>
    /// <param name="start">The index of the start.</param>
    /// <param name="size">More than the distance between any two tips.</param>
    /// <param name="place">The last point of the edge that was reached.</param>
    public int Trace(ReadOnlySpan<ArcEndpoint> tips, int start, double size, out Box place)
    {
        (Route left, Route right, place) = (tips[start].Left, tips[start].Right, tips[start].Place);
        (pair[0], pair[1]) = (left, right);
        steps.Clear();
        double length = FirstLength(tips, place.Center, size), width = length / 8;
        for (int tries = 0; tries < MostTries; tries++)
        {
            RoundedFrame bearing = TangentAt(place.Center);
            double blur = bearing.ToLocal(place).Radius;
            var box = new Box(-blur, -width, length, width);
            if (!(width > 4 * blur && length > 16 * blur))
            {
                break;
            }

            if (!FallsAcross(bearing, box, 1))
            {
                (length, width) = FallsAcross(bearing, box, 1.0 / 8) ? (length, width / 2) : (length / 2, width / 2);
                continue;
            }

            int end = WinsOnSide(bearing, box, 0) && WinsOnSide(bearing, box, 1)
                ? FirstTip(bearing, ref box, tips, start)
                : Uncertain;
            if (end == Uncertain)
            {
                (length, width) = (length / 2, Math.Min(width, length / 4));
                continue;
            }

            steps.Add((bearing, box));
            if (end != NoTip)
            {
                return tips[end].IsStart ? Uncertain : Record(tips, end);
            }

            place = bearing.Around(length, bearing.Narrow(right, left, length, width, width / (1 << 14)));
            (length, width) = (2 * length, 2 * width);
        }

        return Uncertain;
    }

    /// <summary>Most edges are nearly straight, so the first step tried goes a little past the nearest end.</summary>
    private static double FirstLength(ReadOnlySpan<ArcEndpoint> tips, Point from, double size)
    {
        foreach (ref readonly ArcEndpoint tip in tips)
        {
            double distance = Math.Abs(tip.Place.Center.X - from.X) + Math.Abs(tip.Place.Center.Y - from.Y);
            size = tip.IsStart ? size : Math.Min(size, 1.25 * distance);
        }

        return size;
    }

    /// <summary>The first tip past the box's origin. If there is one, the box is cut off just after it.</summary>
    private static int FirstTip(in RoundedFrame bearing, ref Box box, ReadOnlySpan<ArcEndpoint> tips, int start)
    {
        (int first, double from, double to, double nextFrom) = (NoTip, box.MaxX, box.MaxX, box.MaxX);
        for (int i = 0; i < tips.Length; i++)
        {
            (double x, double y, double radius) = bearing.ToLocal(tips[i].Place);
            if (i == start || Math.Abs(y) - radius > box.MaxY || x + radius < box.MinX || x - radius > box.MaxX)
            {
                continue;
            }

            if (!(Math.Abs(y) + radius < box.MaxY && x - radius > -box.MinX && x + radius < box.MaxX))
            {
                return Uncertain;
            }

            (first, from, to, nextFrom) = x - radius < from
                ? (i, x - radius, x + radius, from)
                : (first, from, to, Math.Min(nextFrom, x - radius));
        }

        box = box with { MaxX = to };
        return to <= nextFrom ? first : Uncertain;
    }

    /// <summary>The direction in which the left route wins on the left.</summary>
    private RoundedFrame TangentAt(Point point)
    {
        (_, double leftX, double leftY) = pair[0].ApproxTangent(point.X, point.Y);
        (_, double rightX, double rightY) = pair[1].ApproxTangent(point.X, point.Y);
        (double x, double y) = (rightY - leftY, leftX - rightX);
        double length = Math.Sqrt((x * x) + (y * y));
        return new RoundedFrame(point, x / length, y / length);
    }

    /// <summary>Whether the difference falls along y throughout some share of a box's width.</summary>
    private bool FallsAcross(in RoundedFrame bearing, in Box box, double share)
    {
        Quadrilateral cell = bearing.Around(box with { MinY = share * box.MinY, MaxY = share * box.MaxY });
        if (screen.Filter(pair, [0, 1], cell, FilterEffort.Plain).Length != 2)
        {
            return false;
        }

        // The exact frame's direction is within rounding of this one, which changes a slope of 4 by less than the
        // slack.
        return screen.PairedDifference(
            0, 1, new Point(-bearing.Y, bearing.X), default).SlopeU.High < -2 * CostLinearization.RelativeError;
    }

    /// <summary>Whether a route wins on its own long side of a box.</summary>
    private bool WinsOnSide(in RoundedFrame bearing, in Box box, int route) => route ==
        screen.SoleWinner(
            pair, bearing.Around(route == 0 ? box with { MinY = box.MaxY } : box with { MaxY = box.MinY }));

    private int Record(ReadOnlySpan<ArcEndpoint> tips, int end)
    {
        for (int i = 0; i < steps.Count; i++)
        {
            (RoundedFrame bearing, Box box) = steps[i];
            Frame frame = Frame.Towards(bearing.Origin, new Point(bearing.X, bearing.Y));
            guides.Add(i + 1 < steps.Count
                ? new ArcEnclosure(frame, box, MonotoneKind.OverX, frame, box with { MinX = box.MaxX })
                : new ArcEnclosure(
                    frame, box, MonotoneKind.OverX, tips[end].Crossing?.Frame, tips[end].Crossing?.Span ?? default));
        }

        return end;
    }
}
