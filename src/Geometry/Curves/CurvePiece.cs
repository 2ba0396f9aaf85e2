using ExactVoronoi.Numerics;

namespace ExactVoronoi;

/// <summary>
/// A whole curve, or the part of one between its ends, which belong to it. Immutable and thread-safe.
/// </summary>
public sealed class CurvePiece
{
    private CurvePiece(Curve curve, ExactPoint? start, ExactPoint? end) => (Curve, Start, End) = (curve, start, end);

    /// <summary>The curve that the piece lies on, directed as the piece is.</summary>
    public Curve Curve { get; }

    /// <summary>Where the piece starts, or null if it has no start.</summary>
    public ExactPoint? Start { get; }

    /// <summary>Where the piece ends, or null if it has no end.</summary>
    public ExactPoint? End { get; }

    /// <inheritdoc cref="Whole"/>
    public static implicit operator CurvePiece(Curve curve) => Whole(curve);

    /// <summary>All of a curve.</summary>
    public static CurvePiece Whole(Curve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return new CurvePiece(curve, null, null);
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
        new(Line.Through(start, next), new ExactPoint(start), hasEnd ? new ExactPoint(next) : null);
}
