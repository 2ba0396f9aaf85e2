using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.OverlayNG;
using PeterO.Numbers;

namespace ExactVoronoi.Formats.Geometries;

/// <summary>
/// Takes polygons to NetTopologySuite and back. Decimals are scaled to integers where doubles can hold those, so that
/// corners keep their values and a corner typed on a neighbor's side leaves no sliver.
/// </summary>
internal sealed class PolygonAlgebra
{
    // Null if the corners are taken as doubles.
    private readonly int? places;

    public PolygonAlgebra(IReadOnlyList<FilePoint> corners)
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

    /// <summary>Takes corners as their nearest doubles, which is far quicker than scaling them.</summary>
    public static bool IsValidInDoubles(FilePoint[][] rings) => Array.TrueForAll(rings, ring => ring.Length >= 3)
        && NtsAdapters.ToPolygon(rings.Select(ring => Array.ConvertAll(ring, c => c.Nearest)), GeometryFactory.Default)
            .IsValid;

    /// <summary>A ring of one corner gets it twice, as NetTopologySuite takes no shorter one.</summary>
    public Polygon ToPolygon(FilePoint[][] rings) => NtsAdapters.ToPolygon(
        rings.Select(ring => Array.ConvertAll(ring is [var only] ? new[] { only, only } : ring, Scaled)),
        GeometryFactory.Default);

    /// <summary>The union of valid polygons.</summary>
    /// <exception cref="TopologyException">Rounding defeated NetTopologySuite.</exception>
    public FilePoint[][][] Unite(List<Geometry> polygons) => RingsOf(OverlayNGRobust.Union(polygons));

    public FilePoint[][][] RingsOf(Geometry polygons) =>
        [.. NtsAdapters.RingsOf(polygons).Select(rings => Array.ConvertAll(rings, r => Array.ConvertAll(r, Unscaled)))];

    public FilePoint Unscaled(Point point) => places is int shift
        ? FilePoint.Of(
            FilePoint.Shortest(point.X).ScaleByPowerOfTen(-shift),
                FilePoint.Shortest(point.Y).ScaleByPowerOfTen(-shift))
        : new FilePoint(point);

    private Point Scaled(FilePoint corner) => places is int shift
        ? new Point(
            corner.Exact.X.ScaleByPowerOfTen(shift).ToInt64Checked(),
            corner.Exact.Y.ScaleByPowerOfTen(shift).ToInt64Checked())
        : corner.Nearest;
}
