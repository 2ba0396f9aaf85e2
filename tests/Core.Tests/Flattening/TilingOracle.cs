using NetTopologySuite.Operation.Valid;
using Nts = NetTopologySuite.Geometries;

namespace ExactVoronoi.Tests.Flattening;

internal static class TilingOracle
{
    /// <summary>
    /// Asserts that the regions are valid and rightly directed, and that the segments which no neighbor shares make
    /// up a window of this area, which is returned. Then no two regions can overlap.
    /// </summary>
    public static Nts.Geometry AssertTiles(IEnumerable<IReadOnlyList<FlatPolygon>> regions, double area, double error)
    {
        HashSet<(Point From, Point To)> segments = [];
        double total = 0;
        foreach (IReadOnlyList<FlatPolygon> region in regions)
        {
            Nts.MultiPolygon shape = ToNts(region);
            Assert.Null(new IsValidOp(shape).ValidationError?.ToString());
            Assert.All(shape.Geometries.Cast<Nts.Polygon>(), polygon =>
                Assert.True(polygon.Shell.IsCCW && polygon.Holes.All(hole => !hole.IsCCW)));
            Assert.True(Segments(region).All(segment => segment.From != segment.To && segments.Add(segment)));
            total += shape.Area;
        }

        var outline = new Nts.MultiLineString([.. segments.Where(s => !segments.Contains((s.To, s.From)))
            .Select(s => new Nts.LineString([new(s.From.X, s.From.Y), new(s.To.X, s.To.Y)]))]);
        Assert.True(outline.IsSimple);
        Assert.Equal(area, total, error);
        return outline;
    }

    public static IEnumerable<(Point From, Point To)> Segments(IEnumerable<FlatPolygon> region) =>
        region.SelectMany(polygon => polygon.Rings).SelectMany(ring => ring.Zip([.. ring.Skip(1), ring[0]]));

    public static Nts.MultiPolygon ToNts(IEnumerable<FlatPolygon> region) => new([.. region.Select(
        polygon => new Nts.Polygon(ToNts(polygon.Rings[0]), [.. polygon.Rings.Skip(1).Select(ToNts)]))]);

    private static Nts.LinearRing ToNts(IReadOnlyList<Point> ring) =>
        new([.. ring.Append(ring[0]).Select(point => new Nts.Coordinate(point.X, point.Y))]);
}
