namespace ExactVoronoi.Curved;

/// <summary>
/// Follows a four-focus edge from its start to the first endpoint on it, through rectangles along its tangents. It
/// takes the edges that <see cref="ArcTracer"/> cannot: those beside a sliver, and those with several possible ends.
/// </summary>
/// <remarks>
/// If the difference of costs falls across a rectangle, and has opposite signs on its long sides, its zeros there are
/// one arc from end to end. Every endpoint of the two routes in the rectangle lies on that arc, in the order of
/// abscissas.
/// </remarks>
internal sealed class SliverTracer(List<ArcEnclosure> enclosures)
{
    private const int MostTries = 400;
    private const int NoEndpoint = -1, Uncertain = -2;

    private readonly DominanceFilter filter = new();
    private readonly Route[] pair = new Route[2];
    private readonly List<(RoundedFrame Frame, Box Box)> steps = [];

    /// <summary>Adds an edge's enclosures, and returns the index of its end. Negative if that fails.</summary>
    /// <param name="endpoints">All endpoints of two routes, with small places.</param>
    /// <param name="start">The index of the start.</param>
    /// <param name="size">More than the distance between any two endpoints.</param>
    /// <param name="place">The last point of the edge that was reached.</param>
    public int Trace(ReadOnlySpan<ArcEndpoint> endpoints, int start, double size, out Box place)
    {
        (Route left, Route right, place) = (endpoints[start].Left, endpoints[start].Right, endpoints[start].Place);
        (pair[0], pair[1]) = (left, right);
        steps.Clear();
        double length = FirstLength(endpoints, place.Center, size), width = length / 8;
        for (int tries = 0; tries < MostTries; tries++)
        {
            RoundedFrame rounded = TangentAt(place.Center);
            double startError = rounded.ToLocal(place).Radius;
            var box = new Box(-startError, -width, length, width);
            if (!(width > 4 * startError && length > 16 * startError))
            {
                break;
            }

            if (!FallsAcross(rounded, box, 1))
            {
                (length, width) = FallsAcross(rounded, box, 1.0 / 8) ? (length, width / 2) : (length / 2, width / 2);
                continue;
            }

            int end = WinsOnSide(rounded, box, 0) && WinsOnSide(rounded, box, 1)
                ? FirstEndpoint(rounded, ref box, endpoints, start)
                : Uncertain;
            if (end == Uncertain)
            {
                (length, width) = (length / 2, Math.Min(width, length / 4));
                continue;
            }

            steps.Add((rounded, box));
            if (end != NoEndpoint)
            {
                return endpoints[end].IsStart ? Uncertain : Record(endpoints, end);
            }

            place = rounded.Around(length, rounded.Narrow(right, left, length, width, width / (1 << 14)));
            (length, width) = (2 * length, 2 * width);
        }

        return Uncertain;
    }

    /// <summary>Most edges are nearly straight, so the first step tried goes a little past the nearest end.</summary>
    private static double FirstLength(ReadOnlySpan<ArcEndpoint> endpoints, Point from, double size)
    {
        foreach (ref readonly ArcEndpoint endpoint in endpoints)
        {
            double distance = Math.Abs(endpoint.Place.Center.X - from.X) + Math.Abs(endpoint.Place.Center.Y - from.Y);
            size = endpoint.IsStart ? size : Math.Min(size, 1.25 * distance);
        }

        return size;
    }

    /// <summary>The first endpoint past the box's origin. If there is one, the box is cut off just after it.</summary>
    private static int FirstEndpoint(
        in RoundedFrame rounded, ref Box box, ReadOnlySpan<ArcEndpoint> endpoints, int start)
    {
        // The first endpoint's range of x, and where the range of the next one begins.
        int first = NoEndpoint;
        double from = box.MaxX, to = box.MaxX, nextFrom = box.MaxX;
        for (int i = 0; i < endpoints.Length; i++)
        {
            (double x, double y, double radius) = rounded.ToLocal(endpoints[i].Place);
            if (i == start || Math.Abs(y) - radius > box.MaxY || x + radius < box.MinX || x - radius > box.MaxX)
            {
                continue;
            }

            if (!(Math.Abs(y) + radius < box.MaxY && x - radius > -box.MinX && x + radius < box.MaxX))
            {
                return Uncertain;
            }

            nextFrom = x - radius < from ? from : Math.Min(nextFrom, x - radius);
            if (x - radius < from)
            {
                (first, from, to) = (i, x - radius, x + radius);
            }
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
    private bool FallsAcross(in RoundedFrame rounded, in Box box, double share)
    {
        Quadrilateral cell = rounded.Around(box with { MinY = share * box.MinY, MaxY = share * box.MaxY });
        if (filter.Filter(pair, [0, 1], cell, FilterEffort.Plain).Length != 2)
        {
            return false;
        }

        // The exact frame's direction is within 16 roundings of this one, which changes a slope of 4 by 64 of the 128
        // allowed.
        Interval slope = filter.PairedDifference(0, 1, new Point(-rounded.Y, rounded.X), default).SlopeU;
        return slope.High < -2 * CostLinearization.RelativeError;
    }

    /// <summary>Whether a route wins on its own long side of a box.</summary>
    private bool WinsOnSide(in RoundedFrame rounded, in Box box, int route) => route ==
        filter.SoleWinner(
            pair, rounded.Around(route == 0 ? box with { MinY = box.MaxY } : box with { MaxY = box.MinY }));

    private int Record(ReadOnlySpan<ArcEndpoint> endpoints, int end)
    {
        for (int i = 0; i < steps.Count; i++)
        {
            (RoundedFrame rounded, Box box) = steps[i];
            Frame frame = Frame.Towards(rounded.Origin, new Point(rounded.X, rounded.Y));
            enclosures.Add(i + 1 < steps.Count
                ? new ArcEnclosure(frame, box, MonotoneKind.OverX, frame, box with { MinX = box.MaxX })
                : new ArcEnclosure(
                    frame, box, MonotoneKind.OverX, endpoints[end].Crossing?.Frame,
                        endpoints[end].Crossing?.Span ?? default));
        }

        return end;
    }
}
