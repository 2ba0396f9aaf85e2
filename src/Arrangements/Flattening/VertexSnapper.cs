namespace ExactVoronoi.Flattening;

/// <summary>
/// Draws a cluster of vertices, which rounding may have put in the wrong order, at one of them. That mends most
/// regions of nearly cocircular sites at little cost. No vertex moves twice, and none on the outline moves.
/// </summary>
internal static class VertexSnapper
{
    /// <summary>Snaps the vertices of some regions. Returns those and all others that changed, in order.</summary>
    public static List<int> Snap(EdgePaths drawing, List<int> regions, double reach)
    {
        Dcel dcel = drawing.Dcel;
        bool[] settled = new bool[dcel.VertexCount], changed = new bool[dcel.RegionCount];
        Stack<int> cluster = [];
        foreach (int region in regions)
        {
            changed[region] = true;
            foreach (int seed in dcel.BoundaryOf(region).Select(halfEdge => dcel.Origin[halfEdge]))
            {
                if (!settled[seed])
                {
                    Gather(seed);
                }
            }
        }

        return [.. Enumerable.Range(0, changed.Length).Where(region => changed[region])];

        void Gather(int seed)
        {
            Point center = drawing.Positions[seed];
            settled[seed] = true;
            cluster.Push(seed);
            while (cluster.TryPop(out int member))
            {
                foreach (int halfEdge in dcel.Fan(member))
                {
                    int vertex = dcel.Origin[Dcel.Twin(halfEdge)];
                    if (!settled[vertex] && Chord.Distance(center, drawing.Positions[vertex]) <= reach)
                    {
                        Join(vertex, center);
                    }
                }
            }
        }

        void Join(int vertex, Point center)
        {
            int[] around = [.. dcel.Fan(vertex).Select(dcel.RegionOf)];
            if (!around.Contains(Dcel.Outside))
            {
                (settled[vertex], drawing.Positions[vertex]) = (true, center);
                Array.ForEach(around, region => changed[region] = true);
                cluster.Push(vertex);
            }
        }
    }
}
