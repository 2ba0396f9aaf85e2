using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Distance;

namespace ExactVoronoi.Formats.Svg;

/// <summary>A polygon of a region on the page, with the spots where something could be put inside it.</summary>
internal sealed class PagePolygon
{
    private const double SpotsPerPatch = 120;
    private const double FinestStep = 2.5;

    private readonly Polygon polygon;
    private readonly IPreparedGeometry prepared;

    public PagePolygon(Region region, FlatPolygon flat, MapView view)
    {
        LinearRing[] rings = [.. flat.Rings.Select(ring => new LinearRing(
            [.. ring.Append(ring[0]).Select(view.ToPage).Select(p => new Coordinate(p.X, p.Y))]))];
        (Region, polygon) = (region, new Polygon(rings[0], rings[1..]));
        (Area, prepared) = (polygon.Area, PreparedGeometryFactory.Prepare(polygon));
    }

    public Region Region { get; }

    /// <summary>In square pixels.</summary>
    public double Area { get; }

    /// <summary>
    /// Inner points with their distance to the boundary, those deep inside and near the middle first.
    /// </summary>
    public (Point At, double Clearance)[] Spots => field ??= FindSpots();

    /// <summary>Whether the shape is inside, and clear of the boundary.</summary>
    public bool Holds(Geometry shape) => prepared.ContainsProperly(shape);

    private (Point At, double Clearance)[] FindSpots()
    {
        var locator = new IndexedPointInAreaLocator(polygon);
        var boundary = new IndexedFacetDistance(polygon);
        (Envelope bounds, Coordinate middle) = (polygon.EnvelopeInternal, polygon.Centroid.Coordinate);
        double step = Math.Max(FinestStep, Math.Sqrt(Area / SpotsPerPatch));
        return [.. (
            from x in Grid(middle.X, bounds.MinX, bounds.MaxX, step)
            from y in Grid(middle.Y, bounds.MinY, bounds.MaxY, step)
            let spot = new Coordinate(x, y)
            where locator.Locate(spot) == NetTopologySuite.Geometries.Location.Interior
            let clearance = boundary.Distance(polygon.Factory.CreatePoint(spot))
            orderby clearance - (0.15 * spot.Distance(middle)) descending
            select (new Point(x, y), clearance))];
    }

    private static IEnumerable<double> Grid(double through, double min, double max, double step)
    {
        double first = through - (step * Math.Floor((through - min) / step));
        return Enumerable.Range(0, (int)((max - first) / step) + 1).Select(i => first + (i * step));
    }
}
