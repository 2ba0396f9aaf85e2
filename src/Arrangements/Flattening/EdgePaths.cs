namespace ExactVoronoi.Flattening;

/// <summary>The edges of a DCEL as paths through doubles. Both sides of an edge read the same path.</summary>
/// <param name="dcel">The topology.</param>
/// <param name="positions">By vertex: where it is drawn.</param>
/// <param name="bends">By edge: the points between its ends, or null if it is straight.</param>
internal sealed class EdgePaths(Dcel dcel, Point[] positions, Point[]?[] bends)
{
    public Dcel Dcel => dcel;

    public Point[] Positions => positions;

    public Point[]?[] Bends => bends;

    public Point StartOf(int halfEdge) => positions[dcel.Origin[halfEdge]];

    /// <summary>Replaces the contents of a list by the points of a ring, without immediate repeats.</summary>
    public void ReadRing(int first, List<Point> ring)
    {
        ring.Clear();
        int halfEdge = first;
        do
        {
            AppendPath(halfEdge, ring);
            halfEdge = dcel.Next[halfEdge];
        }
        while (halfEdge != first);

        if (ring[^1] == ring[0])
        {
            ring.RemoveAt(ring.Count - 1);
        }
    }

    /// <summary>The chords of these half-edges, tagged with their half-edge, but for those of no length.</summary>
    public List<SweepSegment> SegmentsOf(IEnumerable<int> halfEdges)
    {
        List<SweepSegment> segments = [];
        List<Point> path = [];
        foreach (int halfEdge in halfEdges)
        {
            path.Clear();
            AppendPath(halfEdge, path);
            Append(StartOf(Dcel.Twin(halfEdge)), path);
            for (int i = 1; i < path.Count; i++)
            {
                segments.Add(new SweepSegment(path[i - 1], path[i], halfEdge));
            }
        }

        return segments;
    }

    private static void Append(Point point, List<Point> path)
    {
        if (path.Count == 0 || path[^1] != point)
        {
            path.Add(point);
        }
    }

    private void AppendPath(int halfEdge, List<Point> path)
    {
        Append(StartOf(halfEdge), path);
        Point[] inner = bends[halfEdge / 2] ?? [];
        for (int i = 0; i < inner.Length; i++)
        {
            Append(inner[halfEdge % 2 == 0 ? i : ^(i + 1)], path);
        }
    }
}
