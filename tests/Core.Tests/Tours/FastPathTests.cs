using ExactVoronoi.Algebra;
using ExactVoronoi.Tests.Numbers;
using ExactVoronoi.Tests.Shapes;
using FsCheck;
using FsCheck.Xunit;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Tours;

/// <summary>
/// The curved builder proves a vertex in one of two ways. Its filter works in doubles in the sites' own coordinates.
/// What that leaves goes to the subdivision, which can move to local coordinates. So a scenario is built twice: at the
/// origin, and moved exactly to where all doubles are whole numbers and the filter can prove nothing.
/// </summary>
public sealed class FastPathTests
{
    private const int Side = 1 << 12;
    private const double FarAway = 1L << 52;

    [Fact]
    public void TheFilterAndTheSubdivisionAgree()
    {
        List<VertexDefinition.Isolated> inner = [], onOutline = [];
        void Test(Scenario scenario)
        {
            (Diagram near, Diagram far) = (Checked(scenario), Checked(Moved(scenario)));
            Assert.Equal(Describe(near), Describe(far));
            Assert.DoesNotContain(Isolated(far, onOutline: false), IsFromFilter);
            inner.AddRange(Isolated(near, onOutline: false));
            onOutline.AddRange(Isolated(near, onOutline: true));
        }

        Input.Of(random => Tours(Repeat(24, () => new Point(random.Next(Side), random.Next(Side))), Side, random))
            .Check(Test, count: 6, 31, 47);
        Assert.True(inner.Count > 200);
        Assert.InRange(inner.Count(IsFromFilter), 0.95 * inner.Count, inner.Count);

        // The filter takes no cell with a wall, so these show that the two ways can be told apart.
        Assert.NotEmpty(onOutline);
        Assert.DoesNotContain(onOutline, IsFromFilter);
    }

    /// <summary>An overlay cuts the tiles with walls, and so solves them again in smaller cells.</summary>
    [Property(MaxTest = 6, Replay = "31,47")]
    public Property ALargeDiagramIsVerifiedAndSurvivesAnOverlay() => Input
        .Of(random => Tours(Layouts.Sites(Layout.Random, 300, random), 10, random))
        .ForAll(scenario =>
        {
            Diagram diagram = scenario.Build(new BuildOptions());
            diagram.Verify();
            Diagram strips =
                Voronoi.Nearest(Enumerable.Range(0, 30).Select(i => new Point(i / 3.0, 0)), diagram.Window);
            Assert.Equal(Describe(diagram), Describe(Voronoi.Overlay(diagram, strips).Where((_, _) => true)));
        });

    /// <summary>Tours of two stops, of three, or through three classes, in a square.</summary>
    private static Scenario Tours(Point[] sites, double side, Random random)
    {
        int kind = random.Next(3);
        string? classes = kind == 0 ? string.Concat(sites.Select((_, i) => "abc"[i % 3])) : null;
        Point[] square = ShapeScene.Rectangle(0, 0, side, side);
        return new Scenario(sites, kind == 1 ? 2 : 3, classes, FixedOrder: false, Open: false, [[square]]);
    }

    private static Scenario Moved(Scenario scenario)
    {
        static Point Move(Point point) => new(FarAway + point.X, FarAway + point.Y);
        return scenario with
        {
            Sites = Array.ConvertAll(scenario.Sites, Move),
            Polygons = ShapeSpec.Move(scenario.Polygons, Move),
        };
    }

    private static VertexDefinition.Isolated[] Isolated(Diagram diagram, bool onOutline) =>
    [
        .. diagram.Vertices.Where(vertex => vertex.IsOnOutline == onOutline)
            .Select(vertex => diagram.Embedding.DefineVertex(vertex.Index)).OfType<VertexDefinition.Isolated>(),
    ];

    /// <summary>
    /// The filter isolates a vertex in a box that is centered on it but for rounding, and the subdivision in a cell.
    /// </summary>
    private static bool IsFromFilter(VertexDefinition.Isolated vertex)
    {
        (Box box, Point guess) = (vertex.Box, vertex.Guess);
        double error = 1e-15 * (double.Hypot(guess.X, guess.Y) + box.Diagonal);
        return vertex.Frame == Frame.Identity && double.Hypot(box.Center.X - guess.X, box.Center.Y - guess.Y) < error;
    }

    /// <summary>Builds a diagram, whose tours the oracle must find shortest at every vertex and site.</summary>
    private static Diagram Checked(Scenario scenario)
    {
        Diagram diagram = scenario.Build();
        diagram.CheckInvariants();
        var oracle = new HeldKarpOracle(new UnevenScene(scenario, IsDecimal: false));
        Assert.All(diagram.Regions, region => Assert.True(oracle.IsTour(region.Sites)));
        Assert.All(diagram.Vertices, vertex =>
        {
            (EDecimal x, EDecimal y) = vertex.PositionTo(48);
            IEnumerable<IReadOnlyList<int>> labels =
                vertex.Edges.Select(edge => edge.Left).OfType<Face>().Select(face => face.Region.Sites);
            Assert.InRange(oracle.Excess((Fixed.Of(x), Fixed.Of(y)), labels).Max(), 0, 1e-38 * Side);
        });
        Assert.All(scenario.Sites.Where(diagram.Window.Contains), site =>
            Assert.InRange(oracle.Excess((site.X, site.Y), [diagram.Locate(site).Sites])[0], 0, 1e-80));
        return diagram;
    }

    private static IEnumerable<string> Describe(Diagram diagram) => diagram.Regions.Select(region =>
        $"{region}: {region.Faces.Count} faces, {region.Boundary.Count(edge => edge.Source.Degree > 2)} corners");
}
