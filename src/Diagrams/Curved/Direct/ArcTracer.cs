namespace ExactVoronoi.Curved;

/// <summary>
/// Makes the enclosures of a four-focus arc between two endpoints: axis-parallel boxes, in each of which the arc is
/// proved to be the graph of a function.
/// </summary>
internal sealed class ArcTracer(List<ArcEnclosure> enclosures)
{
    private const int MostDepth = 3;
    private const int Halvings = 8;

    private readonly DominanceFilter filter = new();
    private readonly Route[] pair = new Route[2];

    public bool TryTrace(in ArcEndpoint start, in ArcEndpoint end)
    {
        (pair[0], pair[1]) = (start.Left, start.Right);
        int before = enclosures.Count;
        if (!TryTrace(start.Narrowed(Halvings).Place, end.Narrowed(Halvings).Place, end.Crossing is not null, 0))
        {
            enclosures.RemoveRange(before, enclosures.Count - before);
            return false;
        }

        // The place of a crossing that needed a frame of its own is rounded outward, and may hold another.
        if (end.Crossing is { } exit && exit.Frame != Frame.Identity)
        {
            enclosures[^1] = enclosures[^1] with { ExitFrame = exit.Frame, Exit = exit.Span };
        }

        return true;
    }

    private bool TryTrace(in Box from, in Box to, bool isExit, int depth)
    {
        Box box = from.Union(to);
        Axis along = box.Longer(), across = along.Other();
        double length = box.Max(along) - box.Min(along);
        int direction = from.Max(along) < to.Min(along) ? 1 : to.Max(along) < from.Min(along) ? -1 : 0;

        // The function is negative on the left, which fixes the sign of its slope across the arc.
        int trend = along == Axis.X ? -direction : direction;
        box = box.Inflate(across, length / 8);
        if (trend != 0 && Bounds(box) is { } jet && jet.Trend(across) == trend &&
            (jet.Trend(along) != 0 ||
                (SignOn(box, across, box.Min(across)) == -trend && SignOn(box, across, box.Max(across)) == trend)))
        {
            MonotoneKind shape = along == Axis.X ? MonotoneKind.OverX : MonotoneKind.OverY;
            enclosures.Add(
                new ArcEnclosure(Frame.Identity, box, shape, isExit ? Frame.Identity : null, isExit ? to : default));
            return true;
        }

        return trend != 0 && depth < MostDepth &&
            Waypoint(box.Inflate(across, length / 8), along, trend) is { } middle &&
            TryTrace(from, middle, isExit: true, depth + 1) && TryTrace(middle, to, isExit, depth + 1);
    }

    /// <summary>A short segment across the middle of a box, on which the function changes sign exactly once.</summary>
    private Box? Waypoint(in Box box, Axis along, int trend)
    {
        Axis across = along.Other();
        double position = Axes.CutPosition(box.Min(along), box.Max(along));
        Box whole = Axes.Segment(along, position, box.Min(across), box.Max(across));
        Box span = ArcEndpoint.Narrow(pair[0], pair[1], whole, -trend, Halvings);
        return SignAt(span.MinX, span.MinY) == -trend && SignAt(span.MaxX, span.MaxY) == trend &&
            Bounds(span)?.Trend(across) == trend ? span : null;
    }

    private int SignAt(double x, double y) => CostDifference.Sign(pair[0], pair[1], new Point(x, y));

    private Jet? Bounds(in Box box) =>
        filter.Filter(pair, [0, 1], CenteredBox.Covering(box)).Length == 2 ? filter.Difference(0, 1) : null;

    /// <summary>The function's sign on one side of a box, or 0.</summary>
    private int SignOn(in Box box, Axis axis, double position)
    {
        Box side = Axes.Segment(axis, position, box.Min(axis.Other()), box.Max(axis.Other()));
        return filter.Filter(pair, [0, 1], CenteredBox.Covering(side)) is [var winner] ? (2 * winner) - 1 : 0;
    }
}
