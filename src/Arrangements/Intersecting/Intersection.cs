using ExactVoronoi.Intersecting;

namespace ExactVoronoi;

/// <summary>What two bisectors or two curves have in common. Immutable and thread-safe.</summary>
public sealed class Intersection
{
    internal Intersection(VertexDefinition[] points, CurvePiece[] overlaps, UnresolvedSpot[] spots, bool isPlane)
    {
        var table = new VertexTable(points.Length, new PointsOnlyEmbedding(points), default);
        Points = Enumerable.Range(0, points.Length).Select(index => new IntersectionPoint(table, index))
            .OrderBy(point => (point.Position.X, point.Position.Y)).ToArray().AsReadOnly();
        (Overlaps, Certificate, IsPlane) = (overlaps.AsReadOnly(), new Certificate(spots), isPlane);
    }

    /// <summary>The common points, each proved to exist and listed once, by x and then by y of their doubles.</summary>
    public IReadOnlyList<IntersectionPoint> Points { get; }

    /// <summary>The pieces that lie on both. They are not cut to a box.</summary>
    public IReadOnlyList<CurvePiece> Overlaps { get; }

    /// <summary>Whether both are the whole plane. Then nothing else is listed.</summary>
    public bool IsPlane { get; }

    /// <summary>
    /// The spots that may hold common points that are not listed. Only a four-focus curve leaves any: where it touches
    /// the other, runs along it or meets it in a focus, or where the point is on the box's side.
    /// </summary>
    public Certificate Certificate { get; }

    /// <summary>All that two lines, segments, rays, hyperbola branches or parabolas have in common, exactly.</summary>
    /// <exception cref="ArgumentException">
    /// One is a four-focus curve, or is straight but has an irrational equation or end, or an end and no start.
    /// </exception>
    /// <exception cref="ArithmeticException">As for <see cref="Arrangement.Build"/>.</exception>
    public static Intersection Between(CurvePiece first, CurvePiece second) => Intersector.Of(
        Solvable(first, nameof(first)), Solvable(second, nameof(second)), null, CancellationToken.None);

    private static PieceSet Solvable(CurvePiece piece, string name)
    {
        ArgumentNullException.ThrowIfNull(piece, name);
        string? fault = piece switch
        {
            { Curve: FourFocusCurve } => "A four-focus curve is intersected within a box, by Bisector.Intersect.",
            { Curve: RootLine } or { Start: null, RootStart: not null } or { End: null, RootEnd: not null }
                or { Start: null, End: not null } =>
                "This takes rational lines, segments and outward rays. An Arrangement takes any straight piece.",
            _ => null,
        };
        return fault is null ? new PieceSet([piece], []) : throw new ArgumentException(fault, name);
    }
}
