namespace ExactVoronoi.Shapes;

/// <summary>The geometry of a diagram of shapes, kept as features. Exact curves are made when asked for.</summary>
/// <param name="vertices">By vertex: its point.</param>
/// <param name="edges">By edge: its start, with a wall of <see cref="WallSet.Given"/>.</param>
/// <param name="features">All features.</param>
/// <param name="walls">The walls.</param>
/// <param name="tiles">The solved tiles.</param>
internal sealed class FeatureEmbedding(
    LazyPoint[] vertices, OutgoingEdge[] edges, Feature[] features, WallSet walls, Tile<Feature> tiles) : Embedding
{
    public Feature[] Features => features;

    public override VertexDefinition DefineVertex(int vertex)
    {
        HomogeneousPoint point = vertices[vertex].Exact;
        vertices[vertex].Forget();
        return point.Define();
    }

    public override Curve DefineEdge(int edge) => edges[edge] switch
    {
        { IsWall: false } outgoing => new EdgeGeometry(outgoing.Left, outgoing.Right).Curve,
        { IsForward: true } outgoing => walls.Given.LineOf(outgoing.Wall),
        var outgoing => walls.Given.LineOf(outgoing.Wall).Reversed(),
    };

    public override int Locate(RationalPoint point)
    {
        var position = new LazyPoint(point);
        List<Feature> tied = NearestFeatures.At(position, tiles.LabelsAt(point));
        if (tied.TrueForAll(feature => feature.Owner == tied[0].Owner)
            || walls.RaysAt(point).ToList() is not [_, ..] rays)
        {
            return tied.Min(feature => feature.Owner);
        }

        // On the outline, a cell may touch the point only from outside the window, and then does not count. Going
        // around the point, the inside begins at each wall that leaves it.
        List<OutgoingEdge> around = OutgoingEdge.Around(position, NearestFeatures.Fan(position, tied), rays, walls);
        (bool isInside, int first) = (around.FindLast(outgoing => outgoing.IsWall).IsForward, int.MaxValue);
        foreach (OutgoingEdge outgoing in around)
        {
            isInside = outgoing.IsWall ? outgoing.IsForward : isInside;
            first = isInside ? Math.Min(first, outgoing.Left.Owner) : first;
        }

        return first;
    }
}
