namespace ExactVoronoi.Straight;

/// <summary>
/// The one-site diagrams, as duals of triangulations. Cells are numbered as the points are, with no labels yet.
/// </summary>
internal static class Dual
{
    private const int Unset = -2;

    /// <summary>The ordinary diagram of distinct points in quadtree order.</summary>
    public static Subdivision Nearest(Point[] points, ProgressScope work) =>
        QuaternaryInsertion.Triangulate(points, work) is { } mesh
            ? Of(mesh, mesh.Next, mesh.Site, mesh.Site)
            : ParallelStrips.Of(Positions.FromWestToEast(points), farthest: false);

    /// <summary>The farthest-site diagram of distinct points.</summary>
    public static Subdivision Farthest(Point[] points, CancellationToken token)
    {
        int[] hull = ConvexHull.Of(points, Positions.FromWestToEast(points));
        if (hull.Length < 3)
        {
            return ParallelStrips.Of(hull, farthest: true);
        }

        // A vertex of the farthest-site diagram looks like the ordinary vertex of its sites turned by 180°. So its
        // cells keep their order, but each lies opposite its site.
        Mesh mesh = FarthestInsertion.Triangulate(points, hull, token);
        int[] sides = Subdivision.Allocate(mesh.Site.Length);
        for (int halfEdge = 0; halfEdge < mesh.HalfEdgeCount; halfEdge++)
        {
            sides[halfEdge] = mesh.Site[halfEdge ^ 1];
        }

        return Of(mesh, mesh.Next, sides, mesh.Site);
    }

    /// <summary>The ordinary diagram of a mesh, which is left unchanged.</summary>
    public static Subdivision CopyOf(Mesh mesh)
    {
        int[] sites = [.. mesh.Site];
        return Of(mesh, [.. mesh.Next], sites, sites);
    }

    /// <summary>
    /// Takes over the mesh's arrays. Dropping the ghost's edges joins all rays in one vertex at infinity. Dropping a
    /// tied edge, whose dual has no length, merges the two ends of that dual.
    /// </summary>
    private static Subdivision Of(Mesh mesh, int[] next, int[] sides, int[] cells)
    {
        var map = new Subdivision(next, sides, cells, mesh.HalfEdgeCount);
        (int[] origin, bool[] tied) = (map.Origin, mesh.Tied);
        int ray = mesh.Next[mesh.Leaving(Mesh.Ghost) ^ 1];
        for (int halfEdge = 0; halfEdge < mesh.HalfEdgeCount; halfEdge += 2)
        {
            bool dead = (sides[halfEdge] | sides[halfEdge + 1]) < 0 || tied[halfEdge >> 1];
            origin[halfEdge] = origin[halfEdge + 1] = dead ? Subdivision.None : Unset;
        }

        NumberVertex(map, ray, Subdivision.Infinity);
        for (int halfEdge = 0, count = mesh.HalfEdgeCount; halfEdge < count; halfEdge++)
        {
            if (origin[halfEdge] == Unset)
            {
                NumberVertex(map, halfEdge, map.AddVertex());
            }
        }

        return map;
    }

    /// <summary>Walks around a vertex, linking past dead edges.</summary>
    private static void NumberVertex(Subdivision map, int first, int vertex)
    {
        (int[] origin, int[] next) = (map.Origin, map.Next);
        int halfEdge = map.Leaving[vertex] = first;
        do
        {
            origin[halfEdge] = vertex;
            ref int following = ref next[halfEdge ^ 1];
            while (origin[following] == Subdivision.None)
            {
                following = next[following];
            }

            halfEdge = following;
        }
        while (halfEdge != first);
    }
}
