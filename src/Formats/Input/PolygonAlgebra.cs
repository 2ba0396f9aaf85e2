using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeterO.Numbers;

namespace ExactVoronoi.Formats.Input;

/// <summary>
/// Takes polygons to NetTopologySuite and back. Decimals are scaled to integers where doubles can hold those, so that
/// corners keep their values and a corner typed on a neighbor's side leaves no sliver.
/// </summary>
internal sealed class PolygonAlgebra
{
    // Null if the corners are taken as doubles.
    private readonly int? places;

    public PolygonAlgebra(IReadOnlyList<Position> corners)
    {
        if (corners.All(corner => corner.Typed is not null))
        {
            EDecimal[] values = [.. corners.SelectMany(corner => new[] { corner.Exact.X, corner.Exact.Y })];
            int most = values.Max(value => Math.Max(0, -value.Reduce(EContext.Unlimited).Exponent.ToInt32Checked()));
            places = values.All(value => value.ScaleByPowerOfTen(most).Abs().CompareToValue(1L << 53) <= 0)
                ? most
                : null;
        }
    }

    /// <summary>Valid polygons with their interiors apart, which cover what these do.</summary>
    public static Point[][][] Mend(Point[][][] polygons)
    {
        IEnumerable<Geometry> valid = polygons.Select(
            rings => GeometryFixer.Fix(NtsAdapters.ToPolygon(rings, GeometryFactory.Default)));
        return NtsAdapters.RingsOf(OverlayNGRobust.Union(valid.ToList()));
    }

    public Polygon ToPolygon(Position[][] rings) =>
        NtsAdapters.ToPolygon(rings.Select(ring => Array.ConvertAll(ring, Scaled)), GeometryFactory.Default);

    /// <summary>The union of valid polygons.</summary>
    /// <exception cref="TopologyException">Rounding defeated NetTopologySuite.</exception>
    public Position[][][] Unite(List<Geometry> polygons) =>
    [
        .. NtsAdapters.RingsOf(OverlayNGRobust.Union(polygons))
            .Select(rings => rings.Select(ring => Array.ConvertAll(ring, Unscaled)).ToArray()),
    ];

    public Position Unscaled(Point point) => places is int shift
        ? Position.Of(
            Position.Shortest(point.X).ScaleByPowerOfTen(-shift), Position.Shortest(point.Y).ScaleByPowerOfTen(-shift))
        : new Position(point);

    private Point Scaled(Position corner) => places is int shift
        ? new Point(
            corner.Exact.X.ScaleByPowerOfTen(shift).ToInt64Checked(),
            corner.Exact.Y.ScaleByPowerOfTen(shift).ToInt64Checked())
        : corner.Nearest;
}
