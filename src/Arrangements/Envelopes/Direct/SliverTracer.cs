using ExactVoronoi.Arcs;

namespace ExactVoronoi.Envelopes;

/// <summary>
/// Follows a four-focus edge from its start to the first tip on it, through rectangles along its tangents. It takes the
/// edges that <see cref="ArcTracer"/> cannot: those beside a sliver, and those with several possible ends.
/// </summary>
/// <remarks>
/// If the difference of costs falls across a rectangle, and has opposite signs on its long sides, its zeros there are
/// one arc from end to end. Every tip of the two routes in the rectangle lies on that arc, in the order of abscissas.
/// </remarks>
internal sealed class SliverTracer(List<GuidePiece> guides)
{
    private const int MostTries = 400;
    private const int NoTip = -1, Uncertain = -2;

    private readonly Screen screen = new();
    private readonly Route[] pair = new Route[2];
    private readonly List<(Bearing Bearing, Box Box)> steps = [];

    /// <summary>Adds an edge's guide, and returns the index of its end. Negative if that fails.</summary>
    /// <param name="left">The route on the left.</param>
    /// <param name="right">The route on the right.</param>
    /// <param name="tips">All tips of these two routes, with small places.</param>
    /// <param name="start">The index of the start.</param>
    /// <param name="length">The first step to try.</param>
    public int Trace(Route left, Route right, ReadOnlySpan<Tip> tips, int start, double length)
    {
        (pair[0], pair[1]) = (left, right);
        steps.Clear();
        (Box place, double width) = (tips[start].Place, length / 4);
        for (int tries = 0; tries < MostTries; tries++)
        {
            Bearing bearing = TangentAt(place.Center);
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

    /// <summary>How far the slope of a distance across a bearing can stray from that at the center.</summary>
    private static double Spread(in Facet.End end, in Bearing bearing) => end.Length == 0 ? 1
        : (end.Sine * Math.Abs((end.UnitX * bearing.X) + (end.UnitY * bearing.Y))) +
            (end.Versine * Math.Abs((end.UnitX * bearing.Y) - (end.UnitY * bearing.X)));

    /// <summary>The first tip past the box's origin. If there is one, the box is cut off just after it.</summary>
    private static int FirstTip(in Bearing bearing, ref Box box, ReadOnlySpan<Tip> tips, int start)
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
    private Bearing TangentAt(Point point)
    {
        (_, double leftX, double leftY) = pair[0].RoughTangent(point.X, point.Y);
        (_, double rightX, double rightY) = pair[1].RoughTangent(point.X, point.Y);
        (double x, double y) = (rightY - leftY, leftX - rightX);
        double length = Math.Sqrt((x * x) + (y * y));
        return new Bearing(point, x / length, y / length);
    }

    /// <summary>Whether the difference falls along y throughout some share of a box's width.</summary>
    private bool FallsAcross(in Bearing bearing, in Box box, double share)
    {
        if (Survivors(bearing.Rectangle(box.Center.X, 0, box.Width / 2, share * box.MaxY)).Length != 2)
        {
            return false;
        }

        ref readonly Facet a = ref screen[0];
        ref readonly Facet b = ref screen[1];
        double fall = ((a.SlopeX - b.SlopeX) * bearing.Y) - ((a.SlopeY - b.SlopeY) * bearing.X);
        return fall > Spread(a.First, bearing) + Spread(a.Last, bearing) + Spread(b.First, bearing) +
            Spread(b.Last, bearing) + (8 * Facet.Slack);
    }

    /// <summary>Whether a route wins on its own long side of a box, in a strip that rounding cannot miss.</summary>
    private bool WinsOnSide(in Bearing bearing, in Box box, int route) =>
        Survivors(bearing.Rectangle(box.Center.X, route == 0 ? box.MaxY : box.MinY, box.Width / 2, box.MaxY / 16))
            is [var winner] && winner == route;

    private ReadOnlySpan<int> Survivors(in Parallelogram shape) =>
        shape.IsThick ? screen.Filter(pair, [0, 1], shape.Patch, shape.Steps) : [];

    private int Record(ReadOnlySpan<Tip> tips, int end)
    {
        for (int i = 0; i < steps.Count; i++)
        {
            (Bearing bearing, Box box) = steps[i];
            Frame frame = Frame.Towards(bearing.Origin, new Point(bearing.X, bearing.Y));
            guides.Add(i + 1 < steps.Count
                ? new GuidePiece(frame, box, GuideShape.OverX, frame, box with { MinX = box.MaxX })
                : new GuidePiece(
                    frame, box, GuideShape.OverX, tips[end].Crossing?.Frame, tips[end].Crossing?.Span ?? default));
        }

        return end;
    }
}
