namespace ExactVoronoi;

/// <summary>
/// Traces the bisector of two points under an A-metric. Its points are left + r u = right + r v, where u and v are the
/// front and the back end of a chord of the unit ball that is parallel to right - left. As the chord sweeps through the
/// ball, the point moves on a straight line until an end of the chord passes a corner.
/// </summary>
internal sealed class BisectorWalk(Metric metric, RootPoint left, RootPoint right)
{
    private readonly RootPoint offset = right - left, middle = (left + right).Times(0.5);
    private readonly int count = metric.Corners.Count;

    public MetricBisector Trace()
    {
        if (metric.IsEuclidean)
        {
            return new MetricBisector(new Polyline([middle], new(offset.Y, -offset.X), new(-offset.Y, offset.X)), []);
        }

        // The front end goes counterclockwise and the back end clockwise. A side that is a chord gives a wedge.
        int start = Enumerable.Range(0, count).First(j => Higher(j, j - 1) <= 0 && Higher(j + 1, j) > 0);
        bool hasAreas = Higher(start, start - 1) == 0;
        (int front, int back) = (start, start + count - (hasAreas ? 1 : 0));
        List<RootPoint> points = hasAreas ? [AtFrontCorner(front, back - 1)] : [];
        while (back - front > 2)
        {
            int order = Higher(front + 1, back - 1);
            points.Add(order <= 0 ? AtFrontCorner(front + 1, back - 1) : AtBackCorner(back - 1, front));
            (front, back) = (order <= 0 ? front + 1 : front, order >= 0 ? back - 1 : back);
        }

        (RootPoint startRay, RootPoint endRay) = (Corner(start), Corner(hasAreas ? front : front + 1));
        Polyline[] areas = hasAreas
            ? [new([points[0]], startRay, Corner(start - 1)), new([points[^1]], Corner(back), endRay)]
            : [];
        return new MetricBisector(new Polyline(Bends(points, startRay, endRay), startRay, endRay), areas);
    }

    private RootPoint Corner(int index) => metric.Corners[(index + count) % count];

    private int Higher(int corner, int other) => offset.Cross(Corner(corner) - Corner(other)).Sign;

    /// <summary>With n the normal of the side at the back end, r solves r = n · (r u - offset).</summary>
    private RootPoint AtFrontCorner(int corner, int backSide) => left + Offset(corner, backSide, offset);

    private RootPoint AtBackCorner(int corner, int frontSide) => right + Offset(corner, frontSide, offset.Times(-1));

    private RootPoint Offset(int corner, int side, RootPoint toOther)
    {
        RootPoint normal = metric.Normals[side % count];
        return normal.Dot(toOther) / (normal.Dot(Corner(corner)) - RootSum.From(1)) * Corner(corner);
    }

    /// <summary>Where both ends pass a corner at once, the bisector may run straight on.</summary>
    private RootPoint[] Bends(List<RootPoint> points, RootPoint startRay, RootPoint endRay)
    {
        RootPoint[] path = [points[0] + startRay, .. points, points[^1] + endRay];
        RootPoint[] bends = [.. points.Where((point, i) => (point - path[i]).Cross(path[i + 2] - point).Sign != 0)];
        return bends is [] ? [middle] : bends;
    }
}
