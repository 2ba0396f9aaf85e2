namespace ExactVoronoi.Straight;

/// <summary>
/// The candidates of one cell, which are the positions that rank next after its members somewhere in it, and the
/// vertices of their Voronoi diagram. A few candidates are searched by brute force. For many, the diagram is built, so
/// that a cell of high degree does not take quadratic time.
/// </summary>
/// <param name="points">All positions.</param>
/// <param name="atInfinity">
/// Null for the nearest sites. For the farthest, it gives the further candidates of unbounded cells.
/// </param>
internal sealed class NextOrderCandidates(Point[] points, CandidatesAtInfinity? atInfinity)
{
    private const int MostSearched = 24;

    private readonly List<int> sites = [];
    private readonly bool[] listed = new bool[points.Length];
    private readonly int conflict = atInfinity is null ? 1 : -1;

    // For many candidates: their diagram, the position of each of its sites, and its half-edges by the positions on
    // their two sides.
    private (Subdivision Map, int[] Positions, Dictionary<(int, int), int> HalfEdges)? diagram;

    /// <summary>Collects the candidates of the cell with this ring.</summary>
    public void Gather(OrderKLevel level, List<int> ring)
    {
        sites.Clear();
        foreach (int halfEdge in ring)
        {
            Add(level.Candidate(halfEdge));
            if (atInfinity is not null && level.Map.Origin[halfEdge ^ 1] == Subdivision.Infinity)
            {
                atInfinity.Beyond(level, halfEdge).ForEach(Add);
            }
        }

        foreach (int site in sites)
        {
            listed[site] = false;
        }

        diagram = sites.Count > MostSearched ? Build() : null;
    }

    /// <summary>
    /// Lists the other candidates at the vertex that ends the edge between two, in order from the left one to the right
    /// one. There are none if the edge runs to infinity.
    /// </summary>
    public void AtEndOf(int left, int right, List<int> onCircle)
    {
        onCircle.Clear();
        if (diagram is not var (map, positions, halfEdges))
        {
            Search(left, right, onCircle);
            return;
        }

        int arriving = halfEdges[(left, right)];
        if (map.Origin[arriving ^ 1] != Subdivision.Infinity)
        {
            for (int back = map.Next[arriving] ^ 1; map.Next[back] != (arriving ^ 1); back = map.Next[back] ^ 1)
            {
                onCircle.Add(positions[map.Cell[back]]);
            }
        }
    }

    private void Add(int site)
    {
        if (!listed[site])
        {
            listed[site] = true;
            sites.Add(site);
        }
    }

    private void Search(int left, int right, List<int> onCircle)
    {
        (Point a, Point b) = (points[left], points[right]);
        foreach (int site in CollectionsMarshal.AsSpan(sites))
        {
            if (site == left || site == right || Orientation.Of(a, b, points[site]) <= 0)
            {
                continue;
            }

            int side = onCircle.Count == 0 ? 0 : InCircle.Of(a, b, points[onCircle[0]], points[site]);
            if (side == conflict)
            {
                onCircle.Clear();
            }

            if (side != -conflict)
            {
                // Seen from the left site, the others follow each other clockwise.
                int at = onCircle.Count;
                while (at > 0 && Orientation.Of(a, points[onCircle[at - 1]], points[site]) > 0)
                {
                    at--;
                }

                onCircle.Insert(at, site);
            }
        }
    }

    private (Subdivision, int[], Dictionary<(int, int), int>) Build()
    {
        var own = new Positions(points, [.. sites.Order()]);
        Subdivision map = atInfinity is null ? Dual.Nearest(own.Points, default) : Dual.Farthest(own.Points, default);
        Dictionary<(int, int), int> halfEdges = new(map.HalfEdgeCount);
        for (int halfEdge = 0; halfEdge < map.HalfEdgeCount; halfEdge++)
        {
            if (map.Origin[halfEdge] != Subdivision.None)
            {
                halfEdges.Add((own.FirstRows[map.Cell[halfEdge]], own.FirstRows[map.Cell[halfEdge ^ 1]]), halfEdge);
            }
        }

        return (map, own.FirstRows, halfEdges);
    }
}
