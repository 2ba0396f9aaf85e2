using ExactVoronoi.Tests.Numbers;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Measuring;

/// <summary>The promises about vertices, arcs and measures, on diagrams from the tour builder.</summary>
public class TourMeasureTests
{
    public static TheoryData<string, int> Layouts => new()
    {
        { "scatter", 2 }, { "scatter", 3 }, { "grid", 2 }, { "grid", 3 }, { "street", 2 }, { "street", 3 },
        { "twins", 2 }, { "twins", 3 }, { "far", 2 }, { "survey", 3 },
    };

    [Theory]
    [MemberData(nameof(Layouts))]
    public void AreasAndMomentsAddUpAcrossACut(string layout, int stops)
    {
        (Point[] sites, Box box) = Arrange(layout);
        double cut = box.MinX + (0.37 * box.Width);
        Diagram whole = Build(sites, stops, box);
        Expect.Close(box.Width * box.Height, whole.Regions.Sum(region => region.Area));

        // The halves have other vertices and guides, so this checks each region, however thin, relative to itself.
        ILookup<string, Region> parts = Build(sites, stops, box with { MaxX = cut }).Regions
            .Concat(Build(sites, stops, box with { MinX = cut }).Regions).ToLookup(Label);
        foreach (Region region in whole.Regions)
        {
            Region[] halves = [.. parts[Label(region)]];
            Expect.Close(halves.Sum(half => half.Area), region.Area);
            Expect.Close(region.Faces.Sum(face => face.Area), region.Area);
            Expect.Close(halves.Sum(InnerLength), InnerLength(region));
            Point moment = new(
                halves.Sum(half => half.Area * (half.Centroid.X - region.Centroid.X)),
                halves.Sum(half => half.Area * (half.Centroid.Y - region.Centroid.Y)));
            double allowed = (1e-9 * region.Perimeter) + (1e-15 * Expect.Distance(default, region.Centroid));
            Assert.InRange(Expect.Distance(default, moment), 0, allowed * region.Area);
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void VerticesAndArcsLieOnTheirCurves(string layout, int stops)
    {
        (Point[] sites, Box box) = Arrange(layout);
        Diagram diagram = Build(sites, stops, box);
        foreach (Edge edge in diagram.Edges.Where(
            edge => !edge.IsOutline && IsProved(edge.Source) && IsProved(edge.Target)))
        {
            Expect.FaithfulArc(diagram, edge.Index, 1e-4 * box.Width, checks: 4);
            (EDecimal x, EDecimal y) = edge.Source.PositionTo(120);
            Assert.Equal(new Point(x.ToDouble() + 0.0, y.ToDouble() + 0.0), edge.Source.Position);
            Assert.InRange(new CurveOracle(edge.Curve).At(Fixed.Of(x), Fixed.Of(y)).ToDouble(), -1e-110, 1e-110);
        }

        bool IsProved(Vertex vertex) => diagram.Certificate.Unresolved.All(spot => spot.Center != vertex.Position);
    }

    [Fact]
    public void MeasuresAreTheLimitsOfInscribedPolygons()
    {
        (Point[] sites, Box box) = Arrange("scatter");
        foreach (Face face in Build(sites, 2, box).Faces)
        {
            (double Area, double Length) Polygon(double tolerance)
            {
                // Between a parabola and its chord lie 4/3 of the inscribed triangle, and likewise for length.
                (double area, double length) = (0, 0);
                void Add(Edge edge, double from, double to)
                {
                    (Point p, Point m, Point q) = (edge.PointAt(from), edge.PointAt((from + to) / 2), edge.PointAt(to));
                    double triangle = (((m.X - p.X) * (q.Y - p.Y)) - ((m.Y - p.Y) * (q.X - p.X))) / 2;
                    double legs = Expect.Distance(p, m) + Expect.Distance(m, q), excess = legs - Expect.Distance(p, q);
                    if (to - from > 0.01 || excess > tolerance)
                    {
                        Add(edge, from, (from + to) / 2);
                        Add(edge, (from + to) / 2, to);
                        return;
                    }

                    area += (((p.X * q.Y) - (p.Y * q.X)) / 2) + (triangle * 4 / 3);
                    length += legs + (excess / 3);
                }

                face.Boundary.ToList().ForEach(edge => Add(edge, 0, 1));
                return (area, length);
            }

            (double area, double length) = Polygon(1e-11);
            Expect.Close(area, face.Area);
            Expect.Close(length, face.Perimeter);
        }
    }

    [Fact]
    public void HolesCountAgainstARegionAndPartsForIt()
    {
        static Point[] Square(double x, double y, double side) =>
            [new(x, y), new(x + side, y), new(x + side, y + side), new(x, y + side)];
        var window = Window.FromPolygons([[Square(0, 0, 4), Square(1, 1, 1)], [Square(10, 0, 1)]]);
        Region region = Assert.Single(Voronoi.Tour([new(0.5, 0.5), new(3, 3)], 2, window).Regions);
        Assert.Equal((16.0, 24.0), (region.Area, region.Perimeter));
        Assert.InRange(Expect.Distance(new(41.0 / 16, 31.0 / 16), region.Centroid), 0, 1e-15);
        Assert.Equal([1, 15], region.Faces.Select(face => face.Area).Order());
    }

    [Fact]
    public void ResultsDoNotDependOnTheOrderOfCallsOrOnThreads()
    {
        (Point[] sites, Box box) = Arrange("twins");
        static object Survey(Region region) =>
            (region.Area, region.Perimeter, region.Centroid, region.Boundary.First().PointAt(0.3));
        object[] forward = [.. Build(sites, 2, box).Regions.Select(Survey)];
        Assert.Equal(forward, Build(sites, 2, box).Regions.Reverse().AsParallel().AsOrdered().Select(Survey).Reverse());
    }

    private static string Label(Region region) => string.Join(',', region.Sites);

    private static double InnerLength(Region region) =>
        region.Boundary.Where(edge => !edge.IsOutline).Sum(edge => edge.Length);

    private static Diagram Build(Point[] sites, int stops, Box box) =>
        Voronoi.Tour(sites, stops, Window.Rectangle(box.MinX, box.MinY, box.MaxX, box.MaxY));

    private static (Point[] Sites, Box Window) Arrange(string layout)
    {
        var random = new Random(7);
        Point[] Make(int count, Func<int, Point> site) => [.. Enumerable.Range(0, count).Select(site)];
        Point[] scatter = Make(10, _ => new(10 * random.NextDouble(), 10 * random.NextDouble()));
        Point[] sites = layout switch
        {
            "grid" => Make(9, i => new(2 + (3 * (i % 3)), 2 + (3 * (i / 3)))),
            "street" => Make(7, i => new(scatter[i].X, 1 + (0.7 * scatter[i].X))),
            "twins" => [.. scatter[..5], new(scatter[0].X + 1e-9, scatter[0].Y), new(
                scatter[1].X, Math.BitIncrement(scatter[1].Y))],
            "far" => Make(8, i => new(5 + (1e5 * Math.Cos(i * 0.8)), 5 + (1e5 * Math.Sin(i * 0.8)))),
            "survey" => Make(8, i => new(385_400 + (scatter[i].X / 4), 6_671_450 + (scatter[i].Y / 4))),
            _ => scatter,
        };
        return (sites, layout == "survey" ? new Box(385_400, 6_671_450, 385_403, 6_671_453) : new Box(0, 0, 10, 10));
    }
}
