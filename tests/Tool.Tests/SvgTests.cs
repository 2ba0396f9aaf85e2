using System.Globalization;
using System.Xml.Linq;
using ExactVoronoi.Formats;
using ExactVoronoi.Formats.Svg;
using NetTopologySuite.Geometries;

namespace ExactVoronoi.Tests;

public sealed class SvgTests : IDisposable
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(12, 3)]
    [InlineData(200, 2)]
    public void NeighborsDifferAndLabelsSitInsideTheirRegionsAndApart(int sites, int stops)
    {
        var random = new Random(sites);
        Point[] points = [.. Enumerable.Range(0, sites).Select(_ => new Point(random.Next(1000), random.Next(1000)))];
        Diagram diagram = Voronoi.Tour(points, stops, Window.Rectangle(0.0, 0, 1000, 1000));
        var options = new WriteOptions { Model = TourModel.Through(stops) };
        using var stream = new MemoryStream();
        DiagramWriter.WriteSvg(diagram, stream, options);
        stream.Position = 0;
        string[] fills = [.. Group(XElement.Load(stream), "regions").Select(path => (string)path.Attribute("fill")!)];
        Assert.All(
            diagram.Edges.Where(edge => !edge.IsOutline),
            edge => Assert.NotEqual(fills[edge.Left!.Value.Region.Index], fills[edge.Right!.Value.Region.Index]));

        var map = new Map(diagram, options);
        var labels = new MapLabels(map);
        Assert.True(labels.OfRegions.Count > diagram.Regions.Count / 4);
        Assert.True(labels.OfSites.Count > sites / 2);
        Assert.All(labels.OfRegions, placed => Assert.All(
            placed.Label.Outline().Coordinates,
            corner => Assert.Equal(
                placed.Region,
                diagram.Locate(new Point(corner.X / map.View.Scale, 1000 - (corner.Y / map.View.Scale))))));
        Geometry[] shapes =
        [
            .. labels.OfRegions.Select(placed => placed.Label.Outline()),
            .. labels.OfSites.Select(placed => placed.Label.Outline()),
        ];
        Geometry markers = GeometryFactory.Default.CreateMultiPointFromCoords(
            [.. points.Select(map.View.ToPage).Select(point => new Coordinate(point.X, point.Y))]);
        Assert.All(shapes, (shape, i) => Assert.DoesNotContain(shapes[..i], shape.Intersects));
        Assert.All(shapes, shape => Assert.True(shape.Distance(markers) > map.Radius));
    }

    [Fact]
    public void SitesInOneBuildingAreAllLabeled()
    {
        scratch.Write("s.csv", "x,y\n0,0\n0.11,0.01\n0.02,0.1\n-0.1,0.03\n0.01,-0.12\n");
        Assert.Equal(0, scratch.Run("diagram s.csv --kind tour -k 2 --window -9,-9,9,9 -o m.svg").Code);
        IEnumerable<XElement> labels = Group(XElement.Parse(scratch.Read("m.svg")), "site-labels");
        Assert.Equal(["1", "2", "3", "4", "5"], labels.Select(label => label.Value).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void UsersTextStaysText()
    {
        scratch.Write("s.csv", "id,x,y,class,name\n<b>,1,1,a&b,</text><script>\n\"\"\"\0\uFFFF\",4,2,]]>,😀\u001b\n");
        Assert.Equal(
            0, scratch.Run("diagram s.csv --kind tour --class class --title <i>&amp; --units <m> -o m.svg").Code);
        XElement page = XElement.Parse(scratch.Read("m.svg"));
        string[] texts = [.. page.Descendants(Svg + "text").Select(text => text.Value)];
        Assert.Superset(
            new HashSet<string> { "<i>&amp;", "<b>", "a&b (1)", "]]> (1)", "</text><script>" }, texts.ToHashSet());
        Assert.Empty(page.Descendants(Svg + "script"));
    }

    [Fact]
    public void ClassesDifferInShapeAndColorAndLongIdsGetKeys()
    {
        scratch.Write("s.csv", "id,x,y,class\nnode-1001,1,1,bank\nnode-1002,4,2,cafe\nnode-1003,3,3,pub\n");
        Assert.Equal(0, scratch.Run("diagram s.csv --kind tour --class class --classes bank,cafe -o m.svg").Code);
        XElement page = XElement.Parse(scratch.Read("m.svg"));
        XElement[] markers = [.. Group(page, "sites")];
        Assert.Equal(["node-1001", "node-1002"], markers.Select(marker => marker.Value.Trim()));
        Assert.NotEqual(markers[0].Name, markers[1].Name);
        Assert.NotEqual((string?)markers[0].Attribute("fill"), (string?)markers[1].Attribute("fill"));
        Assert.Equal("B1–C1", Assert.Single(Group(page, "region-labels")).Value);
        Assert.Equal(
            ["B1", "node-1001", "C1", "node-1002"], Group(page, "legend").TakeLast(4).Select(text => text.Value));
    }

    [Theory]
    [InlineData("0,0,8600,100", "1,000 m", 100)]
    [InlineData("0,0,0.00215,0.001", "0.0002 m", 80)]
    [InlineData("0,0,8.6e20,1e20", "1e20 m", 100)]
    public void TheScaleBarIsAsLongAsItSays(string window, string text, double pixels)
    {
        scratch.Write("s.csv", "x,y\n0,0\n0.001,0.001\n");
        Assert.Equal(0, scratch.Run($"diagram s.csv --kind tour --window {window} --units m -o m.svg").Code);
        XElement[] bar = [.. Group(XElement.Parse(scratch.Read("m.svg")), "scale")];
        Assert.Equal(text, bar[^1].Value);
        Assert.Equal(pixels, double.Parse((string)bar[1].Attribute("width")!, CultureInfo.InvariantCulture));
    }

    [Fact]
    public void MoreMutualNeighborsThanThePaletteHasColorsStillDiffer()
    {
        int[][] clique = [.. Enumerable.Range(0, 30).Select(i => Enumerable.Range(0, 30).Where(j => j != i).ToArray())];
        Assert.Distinct(RegionColors.Assign(clique).Select(RegionColors.Fill));
    }

    private static IEnumerable<XElement> Group(XElement page, string id) =>
        page.Descendants(Svg + "g").Single(group => (string?)group.Attribute("id") == id).Elements();
}
