namespace ExactVoronoi.Straight;

/// <summary>
/// The geometry of a straight-edged diagram. It stores only the two sites or corners of each edge's line; a vertex is
/// where two of its edges cross.
/// </summary>
internal sealed class StraightEmbedding(
    Dcel dcel, int[] sides, LinePredicates predicates, Func<RationalPoint, int> locate)
    : Embedding
{
    // The intersection of nearly parallel lines can have a larger error. Such an estimate is too poor for lengths and
    // areas.
    private const double WorstRelativeError = 1e-26;

    public override bool IsStraight => true;

    public override (RealPoint<DoubleDouble> Point, double Error)? EstimateVertex(int vertex) =>
        predicates.Estimate(PointOf(vertex)) is var estimate
        && estimate.Error <= WorstRelativeError * estimate.Point.Size
            ? estimate
            : null;

    public override VertexDefinition DefineVertex(int vertex) =>
        new VertexDefinition.Exact(predicates.Exactly(PointOf(vertex)));

    public override Curve DefineEdge(int edge) => predicates.Exactly(LineKey.Of(sides, 2 * edge));

    public override int Locate(RationalPoint point) => locate(point);

    private SymbolicPoint PointOf(int vertex) => vertex != dcel.Infinity
        ? predicates.VertexOf(dcel.Leaving[vertex], dcel.Next, sides)
        : throw new InvalidOperationException("The vertex at infinity has no position.");
}
