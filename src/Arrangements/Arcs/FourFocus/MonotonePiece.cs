using ExactVoronoi.Numerics;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Arcs;

/// <summary>The stretch of a <see cref="ArcEnclosure"/> as a graph over an increasing abscissa.</summary>
/// <param name="Strip">The piece's box, seen in the direction of travel.</param>
/// <param name="Start">The first abscissa and ordinate.</param>
/// <param name="End">The last abscissa and ordinate.</param>
/// <param name="Error">How far off the ends may be.</param>
/// <param name="AreaError">How much area that may cost.</param>
/// <param name="IsStraight">Whether the stretch is merged, or too short to have a direction.</param>
/// <param name="StartSlack">The radius of a merged vertex at the start, or 0.</param>
/// <param name="EndSlack">The radius of a merged vertex at the end, or 0.</param>
internal readonly record struct MonotonePiece<T>(
    Strip<T> Strip,
    RealPoint<T> Start,
    RealPoint<T> End,
    double Error,
    double AreaError,
    bool IsStraight,
    double StartSlack = 0,
    double EndSlack = 0)
    where T : struct, IReal<T>
{
    /// <summary>The offset from the edge's source of a point given by abscissa and ordinate.</summary>
    public RealPoint<T> Join(RealPoint<T> point) => Strip.Axis.Compose(point.X, point.Y);
}
