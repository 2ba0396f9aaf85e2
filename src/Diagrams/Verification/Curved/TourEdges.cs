using ExactVoronoi.Numerics;

namespace ExactVoronoi.Verification;

/// <summary>Checks the edges of a tour diagram whose vertices have passed.</summary>
internal sealed class TourEdges(Diagram diagram, RouteDefinition definition, ErrorBounds doubt, TourVertices vertices)
{
    private static readonly double[] Parameters = [0.15, 0.5, 0.85];

    /// <summary>The curve is its two tours' bisector, exactly. That the others are walls is an invariant.</summary>
    public string? CurveFault(Edge edge)
    {
        Curve curve = diagram.Embedding.DefineEdge(edge.Index);
        string? fault = BisectorFault(edge, curve) ?? EndsFault(edge, curve);
        return fault is null ? null : $"{FaultNames.Of(edge)} {fault}.";
    }

    /// <summary>The tours on both sides are the shortest at some points of the edge, to their rounding.</summary>
    public string? CourseFault(Edge edge)
    {
        Region[] sides = [.. new[] { edge.Left?.Region, edge.Right?.Region }.OfType<Region>()];
        double endError = Math.Max(vertices[edge.Source].Error, vertices[edge.Target].Error);
        foreach (Point world in Parameters.Select(edge.PointAt))
        {
            DyadicPoint point = doubt.UnitsPerLength * (DyadicPoint)world;
            double error = ((doubt.Rounding + doubt.SpotAt(world)) * doubt.UnitsPerLength) + endError;
            var standings =
                new TourRanking<DoubleDouble>(definition, point, error, definition.Contenders(point, sides[0].Sites));
            foreach (Region side in sides)
            {
                if (standings.Defeat(side, diagram.Sites.Scale) is { } defeat)
                {
                    return $"On {edge} at {world}, {defeat}.";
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

        // An edge within a spot has no sure sides. Collinear foci tie along their own line, which an edge crosses once.
        ((DyadicPoint from, double fromError), (DyadicPoint to, double toError)) =
            (vertices[edge.Source], vertices[edge.Target]);
        int SignAt(double share) =>
            difference.SignLeftOf(line, from + (share * (to - from)), Math.Min(fromError, toError));
        return Size(to - from) <= 8 * (fromError + toError) || SignAt(0.25) + SignAt(0.75) < 0 ? null : Swapped;
    }

    /// <summary>
    /// A line or a branch advances steadily across the direction from its left to its right. Ends were shown to be on
    /// bisectors, but a line may be a wall, or only a part of its bisector.
    /// </summary>
    private string? EndsFault(Edge edge, Curve curve)
    {
        if (curve is Line line && new[] { edge.Source, edge.Target }.Where(end => IsOff(line, end)).ToArray()
            is [var stray, ..])
        {
            return $"does not pass through {FaultNames.Of(stray)}";
        }

        RationalPoint? rightward = curve is Hyperbola branch ? branch.Right - branch.Left : (curve as Line)?.Normal;
        if (rightward is not { } across)
        {
            return null;
        }

        ((DyadicPoint from, double fromError), (DyadicPoint to, double toError)) =
            (vertices[edge.Source], vertices[edge.Target]);
        return across.Cross(to - from) < -(fromError + toError) * Size(across) ? "runs against its curve" : null;
    }

    private bool IsOff(Line line, Vertex vertex) =>
        line.At(vertices[vertex].Point).Abs() > vertices[vertex].Error * Size(line.Normal);
}
