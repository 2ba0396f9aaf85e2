using ExactVoronoi.Topology;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Straight;

public class SpecialInputTests
{
    private static readonly Window Wide = Window.Rectangle(-5000.0, -5000.0, 5000.0, 5000.0);

    [Fact]
    public void ADecimalGridHasOnlyVerticesOfDegreeFour()
    {
        var grid = PointSet.FromDecimals(
            Enumerable.Range(0, 36).Select(i => (EDecimal.Create(i % 6, -1), EDecimal.Create(i / 6, -1))));
        Vertex[] inner = [.. Voronoi.Nearest(grid, Wide).Vertices.Where(vertex => !vertex.IsOnOutline)];
        Assert.Equal(Enumerable.Repeat(4, 25), inner.Select(vertex => vertex.Degree));
        Assert.Contains(new Point(0.15, 0.35), inner.Select(vertex => vertex.Position));
    }

    [Fact]
    public void TwelveCocircularSitesMeetInOneVertexAtEveryOrder()
    {
        Point[] ring = OnCircle(5);
        Diagram[] diagrams =
            [Voronoi.Nearest(ring, Wide), Voronoi.Farthest(ring, Wide), .. Enumerable.Range(1, 11)
                .Select(k => Voronoi.Order(ring, k, Wide))];
        Assert.All(diagrams, diagram => Assert.Equal(
            [(12, default(Point))],
            diagram.Vertices.Where(vertex => !vertex.IsOnOutline).Select(vertex => (vertex.Degree, vertex.Position))));
    }

    // Only a large diagram is packed on two threads. The smaller window leaves too little of it to pack in place.
    [Theory]
    [InlineData(1.0)]
    [InlineData(0.7)]
    public void ALargeDiagramIsTheSameOnOneThreadAndOnTwo(double side)
    {
        var random = new Random(1);
        Point[] sites =
            [.. Enumerable.Range(0, 25_000).Select(_ => new Point(random.NextDouble(), random.NextDouble()))];
        Diagram Build(int threads) =>
            Voronoi.Nearest(sites, Window.Rectangle(0, 0, side, side), new BuildOptions { Threads = threads });
        (Diagram one, Diagram two) = (Build(1), Build(2));
        two.CheckInvariants();
        Assert.InRange(two.Edges.Count, 1 << 15, int.MaxValue);
        Assert.True(Tables(one.Dcel).SequenceEqual(Tables(two.Dcel)));

        static int[] Tables(Dcel dcel) =>
            [.. dcel.Origin[..dcel.HalfEdgeCount], .. dcel.Next[..dcel.HalfEdgeCount], .. dcel.Face, .. dcel.Leaving];
    }

    [Fact]
    public void ARepeatedOrDistantSiteKeepsItsPlaceButHasNoFace()
    {
        Diagram diagram = Voronoi.Nearest([new(1, 0), new(-1, 0), new(1, 0), new(1e6, 0)], Wide);
        Assert.Equal(
            [(1, 5e7), (1, 5e7), (0, 0), (0, 0)], diagram.Regions.Select(region => (region.Faces.Count, region.Area)));
        Assert.Equal(0, diagram.Locate(new Point(1, 0)).Index);
    }

    // These have cells and vertices of high degree, and enough sites for several levels of the quadtree.
    [Theory]
    [InlineData("hub", "order", 2)]
    [InlineData("hub", "order", 35)]
    [InlineData("hub", "ordered", 2)]
    [InlineData("hub", "multiple", 2)]
    [InlineData("parabola", "order", 3)]
    [InlineData("parabola", "order", 37)]
    [InlineData("core", "order", 38)]
    [InlineData("rows", "order", 3)]
    [InlineData("rows", "multiple", 2)]
    [InlineData("clusters", "nearest", 1)]
    [InlineData("clusters", "farthest", 1)]
    public void LargerInputsAreRight(string layout, string kind, int k)
    {
        var random = new Random(k);
        Point InCluster(double size) => new(size * (1 + random.NextDouble()), size * random.NextDouble());
        Point[] sites = layout switch
        {
            "hub" => [new(1, 2), .. OnCircle(65)],
            "parabola" => [.. Enumerable.Range(0, 40).Select(x => new Point(x, x * x / 16.0))],
            "core" => [new(-900, -900), new(900, -900), new(0, 900), .. OnCircle(65), new(0, 0)],
            "rows" => [new(0, 1), new(0, 9), .. Enumerable.Range(0, 60).Select(x => new Point(x - 30, 0))],
            _ => [.. Enumerable.Range(0, 300).Select(i => InCluster(Math.Pow(1e-9, i % 4)))],
        };
        string[] classes = [.. sites.Select((_, i) => $"{i % k}")];
        Model model = kind switch
        {
            "order" => new OrderModel(k),
            "ordered" => new OrderedModel(k),
            "multiple" => new MultipleModel(classes),
            "nearest" => new NearestModel(),
            _ => new FarthestModel(),
        };
        DiagramOracle.Check(Voronoi.Build(sites, model, Wide), model, classes);
    }

    [Fact]
    public void CoordinatesAtBothEndsOfTheRangeAreExact()
    {
        Point[] sites =
            [new(1e30, 1e-50), new(-1e30, 1e30), new(1e-50, 0), new(0, 1e-50), new(-1e-50, 3e-50), new(1, -1e30)];
        EDecimal tiny = EDecimal.FromString("3e-50");
        Window[] windows =
            [Window.Rectangle(-1e30, -1e30, 1e30, 1e30), Window.DecimalRectangle(-tiny, -tiny, tiny, tiny)];
        Model[] models = [new NearestModel(), new FarthestModel(), new OrderModel(2), new OrderedModel(3)];
        Assert.All(
            windows,
            window => Assert.All(models, model => DiagramOracle.Check(Voronoi.Build(sites, model, window), model, [])));
    }

    [Fact]
    public void HolesFindTheirFacesAmongNestedIslandsAndAcrossACut()
    {
        static Point[] Square(double x, double y, double r) =>
            [new(x - r, y - r), new(x + r, y - r), new(x + r, y + r), new(x - r, y + r)];
        Window window = Window.FromPolygons([
            [Square(0, 0, 20), Square(0, 0, 12), Square(16, 0, 1), Square(-16, 1, 1), Square(16, 15, 1)],
            [Square(0, 0, 10), Square(0, 0, 6), Square(8, 0, 1)],
            [Square(0, 0, 4), Square(-2, 0, 1), Square(2, 1, 1)],
            [Square(50, 0, 20), Square(40, 0, 2), Square(65, 0, 2)]]);
        Diagram diagram = Voronoi.Nearest([new(0, 0), new(100, 7)], window);
        DiagramOracle.Check(diagram, new NearestModel(), []);
        Assert.Equal([2, 2, 3, 3, 5], diagram.Faces.Select(face => face.Rings.Count).Order());
    }

    internal static Point[] OnCircle(int radius) => [.. Enumerable.Range(-radius, (2 * radius) + 1)
        .SelectMany(x => Enumerable.Range(-radius, (2 * radius) + 1), (x, y) => new Point(x, y))
        .Where(point => (point.X * point.X) + (point.Y * point.Y) == radius * radius)];
}
