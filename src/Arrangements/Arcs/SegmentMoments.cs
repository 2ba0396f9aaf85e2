namespace ExactVoronoi.Arcs;

/// <summary>The measures of an edge and of the segment between it and its chord, in the sites' units.</summary>
/// <param name="Area">The area between edge and chord, positive where the edge runs to the right of the chord.</param>
/// <param name="Moment">The first moment of that area about the edge's source.</param>
/// <param name="AreaError">The error of the area. That of the moment is about this times the edge's length.</param>
/// <param name="Length">The length of the edge.</param>
/// <param name="LengthError">The error of the length.</param>
internal readonly record struct SegmentMoments(
    Dyadic Area, DyadicPoint Moment, double AreaError, double Length, double LengthError)
{
    /// <summary>Whether quadrature met its limits before its goal. The errors say how far it got.</summary>
    public bool IsExhausted { get; init; }

    /// <summary>The result when the precision is too low to give any.</summary>
    public static SegmentMoments Unknown => new(default, default, double.PositiveInfinity, 0, double.PositiveInfinity);

    public static SegmentMoments From<T>(
        T area, RealPoint<T> moment, double areaError, double length, double lengthError)
        where T : struct, IReal<T> =>
        double.IsFinite(area.ToDouble() + moment.Size + length)
            ? new(area.ToDyadic(), moment.ToDyadic(), areaError, length, lengthError)
            : Unknown;
}
