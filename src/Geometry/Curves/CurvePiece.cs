namespace ExactVoronoi;

/// <summary>
/// A whole curve, or the part of one between its ends, which belong to it. Immutable and thread-safe.
/// </summary>
public sealed class CurvePiece
{
    private readonly RootPoint? rootStart, rootEnd;

    internal CurvePiece(Curve curve, RootPoint? start, RootPoint? end)
        : this(curve, IfRational(start), IfRational(end)) => (rootStart, rootEnd) = (start, end);

    private CurvePiece(Curve curve, ExactPoint? start, ExactPoint? end) => (Curve, Start, End) = (curve, start, end);

    /// <summary>The curve that the piece lies on, directed as the piece is.</summary>
    public Curve Curve { get; }

    /// <summary>
    /// Where the piece starts, or null if it has no start. A piece of a <see cref="Polyline"/> may have an irrational
    /// one, which only <see cref="RootStart"/> gives.
    /// </summary>
    public ExactPoint? Start { get; }

    /// <summary>Where the piece ends, or null if it has no end or only a <see cref="RootEnd"/>.</summary>
    public ExactPoint? End { get; }

    /// <summary>Where the piece starts, rational or not, or null if it has no start.</summary>
    public RootPoint? RootStart => Start is ExactPoint start ? RootPoint.From(start) : rootStart;

    /// <summary>Where the piece ends, rational or not, or null if it has no end.</summary>
    public RootPoint? RootEnd => End is ExactPoint end ? RootPoint.From(end) : rootEnd;

    /// <inheritdoc cref="Whole"/>
    public static implicit operator CurvePiece(Curve curve) => Whole(curve);

    /// <summary>All of a curve.</summary>
    public static CurvePiece Whole(Curve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return new CurvePiece(curve, default(ExactPoint?), default(ExactPoint?));
    }

    /// <summary>The straight segment between two points.</summary>
    /// <exception cref="ArgumentException">The points are equal, or a coordinate is out of range.</exception>
    public static CurvePiece Segment(ExactPoint start, ExactPoint end)
    {
        Require.Distinct(start, end, "A segment needs two different ends");
        return Straight(start.Value, end.Value, hasEnd: true);
    }

    /// <summary>The ray from one point through another.</summary>
    /// <exception cref="ArgumentException">The points are equal, or a coordinate is out of range.</exception>
    public static CurvePiece Ray(ExactPoint start, ExactPoint through)
    {
        Require.Distinct(start, through, "A ray needs two different points");
        return Straight(start.Value, through.Value, hasEnd: false);
    }

    /// <summary>A segment or ray, from points that are known to differ.</summary>
    internal static CurvePiece Straight(RationalPoint start, RationalPoint next, bool hasEnd) =>
        new(Line.Through(start, next), new ExactPoint(start), hasEnd ? new ExactPoint(next) : default(ExactPoint?));

    private static ExactPoint? IfRational(RootPoint? point) =>
        point is not null && point.TryGetExactPoint(out ExactPoint exact) ? exact : null;
}
