using ExactVoronoi.Formats;
using NetTopologySuite.Coverage;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.Triangulate;

namespace ExactVoronoi.Tests;

public sealed class NtsAdapterTests
{
    private static readonly Geometry Sites = Read("MULTIPOINT (1 1, 3 2, 8 1, 7 7, 2 8, 5 5)");
    private static readonly Geometry Town = Read("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (4 3, 6 3, 6 4, 4 3))");

    [Fact]
    public void PolygonsCoverTheWindowAndKnowTheirRegions()
    {
        Diagram diagram = Voronoi.Tour(Sites.ToSites(), 2, Town.ToWindow());
        GeometryCollection cells = diagram.ToPolygons(1e-5, new GeometryFactory(new PrecisionModel(), 32635));

        Assert.True(CoverageValidator.IsValid(cells.Geometries));
        Assert.Equal(0, cells.Union().SymmetricDifference(Town).Area, 1e-12);
        Assert.Equal(diagram.Regions, cells.Geometries.Select(cell => (Region)cell.UserData));
        Assert.All(cells.Geometries, cell =>
        {
            Assert.Equal((32635, true), (cell.SRID, cell.IsValid));
            Assert.Equal(((Region)cell.UserData).Area, cell.Area, 1e-3);
            Assert.Equal(cell.UserData, diagram.Locate(new Point(cell.InteriorPoint.X, cell.InteriorPoint.Y)));
        });
    }

    [Fact]
    public void TheOrdinaryDiagramHasTheCellsOfVoronoiDiagramBuilder()
    {
        var builder = new VoronoiDiagramBuilder { ClipEnvelope = Town.EnvelopeInternal };
        builder.SetSites(Sites);
        Geometry[] ours = Voronoi.Nearest(Sites.ToSites(), Town.ToWindow()).ToPolygons().Geometries;
        Assert.Equal(Sites.NumPoints, ours.Length);
        Assert.All(builder.GetDiagram(Sites.Factory).Geometries, cell =>
        {
            Geometry same = ours[Array.IndexOf(Sites.Coordinates, (Coordinate)cell.UserData)];
            Assert.Equal(cell.Intersection(Town).Area, same.Area, 1e-9);
        });
    }

    [Fact]
    public void TheWholePlaneHasNoGeometriesOrSplines()
    {
        Diagram plane = Voronoi.Nearest(Sites.ToSites(), Window.Plane);
        Assert.Throws<ArgumentException>(() => plane.ToPolygons());
        Assert.Throws<ArgumentException>(() => plane.ToLines());
        Assert.Throws<ArgumentException>(() => Spline.Of(plane.Edges.First(edge => edge.Target.IsAtInfinity), 1));
    }

    [Fact]
    public void LinesFollowTheirEdges()
    {
        Diagram diagram = Voronoi.Tour(Sites.Coordinates.ToSites(), 2, Town.EnvelopeInternal.ToWindow());
        Geometry[] lines = diagram.ToLines(1e-6).Geometries;
        Assert.Equal(diagram.Edges, lines.Select(line => (Edge)line.UserData));
        Assert.All(lines, line => Assert.Equal(((Edge)line.UserData).Length, line.Length, 1e-4));
    }

    [Theory]
    [InlineData("LINESTRING (0 0, 1 1)")]
    [InlineData("GEOMETRYCOLLECTION (POINT (5 5), POLYGON ((0 0, 1 0, 1 1, 0 0)))")]
    [InlineData("POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))")]
    [InlineData("POLYGON EMPTY")]
    public void AGeometryThatIsNoAreaIsNoWindow(string wkt) =>
        Assert.Throws<ArgumentException>(() => Read(wkt).ToWindow());

    [Theory]
    [InlineData("POINT (1 2)", null)]
    [InlineData("MULTIPOINT (1 2, 0.1 4)", null)]
    [InlineData("MULTILINESTRING ((0 0, 1 1, 0 0), (2 2, 3 3))", null)]
    [InlineData("POLYGON ((0 0, 9 0, 9 9, 0 0), (4 1, 6 1, 6 2, 4 1))", null)]
    [InlineData(
        "GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1), POLYGON EMPTY, GEOMETRYCOLLECTION (POINT (5 5)))",
        "GEOMETRYCOLLECTION (POINT (5 5), LINESTRING (0 0, 1 1))")]
    public void AShapeGivesItsGeometryBack(string wkt, string? expected) =>
        Assert.Equal(Read(expected ?? wkt).AsText(), Read(wkt).ToShape().ToGeometry().AsText());

    [Fact]
    public void ShapesThatNoGeometryHoldsAreMendedOrRefused()
    {
        Assert.Equal("POINT (1 2)", Shape.Polyline([new(1, 2)]).ToGeometry().AsText());
        Assert.Equal(0.5, Shape.Polygon([new(0, 0), new(1, 0), new(0, 1)]).ToGeometry().Area);
        Assert.Throws<ArgumentException>("shape", () => Shape.Polygon([new(0, 0), new(1, 0)]).ToGeometry());
        Assert.Throws<ArgumentException>("geometry", () => Read("MULTIPOINT EMPTY").ToShape());
    }

    [Fact]
    public void IdsMustBeOneForEachSite()
    {
        Diagram diagram = Voronoi.Nearest(Sites.ToSites(), Town.ToWindow());
        Assert.Throws<ArgumentException>(
            "options", () => DiagramWriter.WriteGeoJson(diagram, Stream.Null, new WriteOptions { Ids = ["a"] }));
        Assert.Throws<ArgumentException>(() => new WriteOptions { Ids = [null!] });
    }

    private static Geometry Read(string wkt) => new WKTReader().Read(wkt);
}
