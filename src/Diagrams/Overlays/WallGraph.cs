namespace ExactVoronoi.Overlays;

/// <summary>
/// The edges of a straight-edged diagram with rational vertices, as walls for another build. Wall i is edge i, directed
/// so that it has the inside of the window on its left.
/// </summary>
internal sealed class WallGraph
{
    private readonly Dcel dcel;

    /// <param name="diagram">The diagram.</param>
    /// <param name="scale">The units of the other build.</param>
    /// <param name="cancellation">Stops the work.</param>
    public WallGraph(Diagram diagram, DecimalScale scale, CancellationToken cancellation)
    {
        dcel = diagram.Dcel;
        Dictionary<int, int> cornerOfVertex = [];
        List<RationalPoint> corners = [];
        int CornerOf(int vertex)
        {
            if (cornerOfVertex.TryAdd(vertex, corners.Count))
            {
                cancellation.ThrowIfCancellationRequested();
                RationalPoint point = ((VertexDefinition.Exact)diagram.Embedding.DefineVertex(vertex)).Point;
                corners.Add(scale.ToUnits(diagram.Sites.Scale.ToWorld(point)));
            }

            return cornerOfVertex[vertex];
        }

        int[] halfEdges = [.. Enumerable.Range(0, dcel.EdgeCount).Select(HalfEdgeOf)];
        (int, int)[] walls = Array.ConvertAll(
            halfEdges, halfEdge => (CornerOf(dcel.Origin[halfEdge]), CornerOf(dcel.Origin[Dcel.Twin(halfEdge)])));
        bool[] isInner = Array.ConvertAll(halfEdges, halfEdge => dcel.Face[Dcel.Twin(halfEdge)] != Dcel.Outside);
        Outline = new Outline([.. corners], walls, isInner);
    }

    public Outline Outline { get; }

    /// <summary>The diagram's region on one side of a wall.</summary>
    public int RegionBeside(int wall, bool left) =>
        dcel.RegionOf(left ? HalfEdgeOf(wall) : Dcel.Twin(HalfEdgeOf(wall)));

    private int HalfEdgeOf(int wall) => dcel.Face[2 * wall] == Dcel.Outside ? (2 * wall) + 1 : 2 * wall;
}
