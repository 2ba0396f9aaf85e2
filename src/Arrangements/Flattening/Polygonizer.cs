namespace ExactVoronoi.Flattening;

/// <summary>Makes OGC polygons of a boundary: segments that form closed rings, with the inside on their left.</summary>
internal sealed class Polygonizer
{
    private readonly SegmentGraph graph;
    private readonly Sweep sweep;
    private readonly List<List<List<Point>>> polygons = [];

    // By segment: the rings of its polygon, once it is traced.
    private readonly List<List<Point>>?[] polygonOf;

    // By point: one more than its place in the ring that is being traced, or 0.
    private readonly int[] placeOf;

    private Polygonizer(SegmentGraph graph, Sweep sweep)
    {
        (this.graph, this.sweep) = (graph, sweep);
        polygonOf = new List<List<Point>>?[graph.Segments.Count];
        placeOf = new int[graph.Points.Count];
    }

    /// <summary>Null unless the segments meet only at their ends, and all winding numbers are 0 or 1.</summary>
    public static FlatPolygon[]? TryBuild(List<SweepSegment> boundary, CancellationToken cancellation)
    {
        var graph = new SegmentGraph(boundary);
        if (graph.Segments.Count < boundary.Count)
        {
            return null;
        }

        var sweep = new Sweep(graph, 0, 0, cancellation);
        return sweep.IsPlanar ? new Polygonizer(graph, sweep).TryBuild() : null;
    }

    private FlatPolygon[]? TryBuild()
    {
        if (sweep.Order.Exists(segment => IsInsideAbove(segment) == IsInsideAbove(sweep.Below[segment])))
        {
            return null;
        }

        // The sweep meets a polygon's outer boundary first from below, and a hole first from inside the polygon.
        foreach (int segment in sweep.Order)
        {
            if (polygonOf[segment] is null && IsInsideAbove(segment))
            {
                polygons.Add([]);
                Trace(segment, polygons[^1]);
            }
            else if (polygonOf[segment] is null)
            {
                Trace(segment, polygonOf[sweep.Below[segment]]!);
            }
        }

        return [.. polygons.Select(rings => new FlatPolygon(rings))];
    }

    private bool IsInsideAbove(int segment) => segment >= 0 && graph.StrokesOf(segment)[0].IsForward;

    /// <summary>
    /// Follows one boundary of a connected inside. Where it comes back to a point, the loop is cut off as a hole,
    /// since an OGC ring may not touch itself. The loop with the first segment is listed first.
    /// </summary>
    private void Trace(int first, List<List<Point>> rings)
    {
        List<int> path = [];
        (int firstRing, bool isFirstCut) = (rings.Count, false);
        for (int segment = first; polygonOf[segment] is null;)
        {
            polygonOf[segment] = rings;
            bool forward = IsInsideAbove(segment);
            (int low, int high) = graph.Segments[segment];
            (int from, int to) = forward ? (low, high) : (high, low);
            path.Add(from);
            placeOf[from] = path.Count;
            if (placeOf[to] > 0)
            {
                bool holdsFirst = placeOf[to] == 1 && !isFirstCut;
                rings.Insert(holdsFirst ? firstRing : rings.Count, CutLoop(path, placeOf[to] - 1));
                isFirstCut |= holdsFirst;
            }

            segment = sweep.Clockwise(segment, atHigh: forward);
        }
    }

    private List<Point> CutLoop(List<int> path, int start)
    {
        List<Point> loop = new(path.Count - start);
        for (int i = start; i < path.Count; i++)
        {
            loop.Add(graph.Points[path[i]]);
            placeOf[path[i]] = 0;
        }

        path.RemoveRange(start, loop.Count);
        return loop;
    }
}
