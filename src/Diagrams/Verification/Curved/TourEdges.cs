namespace ExactVoronoi.Verification;

/// <summary>Checks the edges of a tour diagram whose vertices have passed.</summary>
internal sealed class TourEdges(Diagram diagram, RouteDefinition definition, ErrorBounds errors, TourVertices vertices)
{
    private static readonly double[] Parameters = [0.15, 0.5, 0.85];

    /// <summary>
    /// Checks exactly that the edge's curve is the bisector of its two tours. That an edge with only one face lies on a
    /// wall is among the diagram's invariants, and is not checked here.
    /// </summary>
    public string? CurveFault(Edge edge)
    {
        Curve curve = diagram.Embedding.DefineEdge(edge.Index);
        string? fault = BisectorFault(edge, curve) ?? EndsFault(edge, curve);
        return fault is null ? null : $"{FaultNames.Of(edge)} {fault}.";
    }

    /// <summary>
    /// Checks at some points of the edge that the tours on both sides are the shortest, to within those points' errors.
    /// </summary>
    public string? InteriorFault(Edge edge)
    {
        Region[] sides = [.. new[] { edge.Left?.Region, edge.Right?.Region }.OfType<Region>()];
        double endError = Math.Max(vertices[edge.Source].Error, vertices[edge.Target].Error);
        foreach (Point world in Parameters.Select(edge.PointAt))
        {
            DyadicPoint point = errors.UnitsPerLength * (DyadicPoint)world;
            double error = ((errors.Rounding + errors.SpotAt(world)) * errors.UnitsPerLength) + endError;
            var ranking =
                new TourRanking<DoubleDouble>(definition, point, error, definition.Candidates(point, sides[0].Sites));
            foreach (Region side in sides)
            {
                if (ranking.BetterClause(side, diagram.Sites.Scale) is { } better)
                {
                    return $"On {edge} at {world}, {better}.";
                }
            }
        }

        return null;
    }

    private static Rational Size(RationalPoint vector) => vector.X.Abs() + vector.Y.Abs();

    private string? BisectorFault(Edge edge, Curve curve)
    {
        if (edge is not { Left: { } left, Right: { } right })
        {
            return null;
        }

        const string Swapped = "has its two tours on the wrong sides";
        var difference = new TourDifference(definition, left.Region.Sites, right.Region.Sites);
        if (!difference.HasCurve(curve))
        {
            return difference.HasCurve(curve.Reversed()) ? Swapped : "is not on the bisector of these tours";
        }

        if (curve is not Line line)
        {
            return null;
        }

        // An edge that is shorter than the errors of its ends has no certain sides, and passes. The sign is taken at
        // two points, because collinear foci tie along their own line, which the edge crosses at most once.
        (DyadicPoint from, double fromError) = vertices[edge.Source];
        (DyadicPoint to, double toError) = vertices[edge.Target];
        int SignAt(double share) =>
            difference.SignLeftOf(line, from + (share * (to - from)), Math.Min(fromError, toError));
        return Size(to - from) <= 8 * (fromError + toError) || SignAt(0.25) + SignAt(0.75) < 0 ? null : Swapped;
    }

    /// <summary>
    /// Checks that the ends are on the curve, and in its order. The vertices are known to be on the bisectors. That
    /// does not put them on a line, which may be a wall or only a part of a bisector. The order follows from the vector
    /// between the curve's left and right: a line or a branch is monotone across it.
    /// </summary>
    private string? EndsFault(Edge edge, Curve curve)
    {
        Vertex[] ends = [edge.Source, edge.Target];
        if (curve is Line line && Array.FindAll(ends, end => IsOff(line, end)) is [var stray, ..])
        {
            return $"does not pass through {FaultNames.Of(stray)}";
        }

        RationalPoint? rightward = curve is Hyperbola branch ? branch.Right - branch.Left : (curve as Line)?.Normal;
        if (rightward is not { } across)
        {
            return null;
        }

        (DyadicPoint from, double fromError) = vertices[edge.Source];
        (DyadicPoint to, double toError) = vertices[edge.Target];
        return across.Cross(to - from) < -(fromError + toError) * Size(across) ? "runs against its curve" : null;
    }

    private bool IsOff(Line line, Vertex vertex) =>
        line.At(vertices[vertex].Point).Abs() > vertices[vertex].Error * Size(line.Normal);
}
