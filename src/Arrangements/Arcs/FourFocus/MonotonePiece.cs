namespace ExactVoronoi.Arcs;

/// <summary>The part of an edge in one <see cref="ArcEnclosure"/>, as a graph over an increasing abscissa.</summary>
/// <param name="Strip">The piece's box, seen in the direction of travel.</param>
/// <param name="Start">The first abscissa and ordinate.</param>
/// <param name="End">The last abscissa and ordinate.</param>
/// <param name="Error">The error of the ends.</param>
/// <param name="AreaError">The error in area that it causes.</param>
/// <param name="IsStraight">
/// Whether the piece is taken as its chord: it is merged, flat or too short to have a direction.
/// </param>
/// <param name="StartRadius">The radius of a merged vertex at the start, or 0.</param>
/// <param name="EndRadius">The radius of a merged vertex at the end, or 0.</param>
internal readonly record struct MonotonePiece<T>(
    Strip<T> Strip,
    RealPoint<T> Start,
    RealPoint<T> End,
    double Error,
    double AreaError,
    bool IsStraight,
    double StartRadius = 0,
    double EndRadius = 0)
    where T : struct, IReal<T>
{
    /// <summary>The offset from the edge's source of a point given by abscissa and ordinate.</summary>
    public RealPoint<T> Join(RealPoint<T> point) => Strip.Axis.Compose(point.X, point.Y);
}
