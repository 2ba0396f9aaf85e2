using ExactVoronoi.Flattening;
using ExactVoronoi.Tests.Topology;
using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Flattening;

public class FlattenerTests
{
    public static TheoryData<int> HardWalls => [.. Enumerable.Range(0, HardBricks.All.Length)];

    private static Func<double> Warps => BrickWall.Warps(new Random(1));

    /// <summary>Stacks of curved and straight slivers, cusps, tiny edges, and slivers along the outline.</summary>
    [Property(MaxTest = 100, Replay = "5,3")]
    public Property ThinBricksTileTheWindowWithPointsOnTheirTrueBoundaries() =>
        Input.Of(ThinBricks.Draw).ForAll(bricks => CheckThinBricks(bricks));

    [Theory]
    [MemberData(nameof(HardWalls))]
    public void NoCrossingOfChordsIsWritten(int index) =>
        Input.Given(HardBricks.All[index]).Check(bricks => CheckThinBricks(bricks));

    /// <summary>An arc's points may be off by 2^-46 of their coordinates, far more than a strip is wide.</summary>
    [Property(MaxTest = 25, Replay = "7,3")]
    public Property InexactArcsNeedNoFloodOfPoints() =>
        Input.Of(ThinBricks.Draw).ForAll(bricks => CheckThinBricks(bricks, roughness: 1e-14));

    /// <summary>The wall may be a few doubles wide, and its inner corners are thrown over several bricks.</summary>
    [Property(MaxTest = 120, Replay = "6,3")]
    public Property AnyDrawingIsMadeATiling() => Input
        .Of(DrawThrownWall)
        .Keeping((size, _, joints, _) => size >= 8 && joints.Length > 0 && joints.All(course =>
            course.All(x => x is > 0 and < 1) && course.SequenceEqual(course.Order())))
        .ForAll((size, shift, joints, throws) =>
        {
            int corner = 0;
            static double Throw(double value, double way) => Math.Clamp(value + way, 0.1, 0.9);
            Point Place(double x, double y) =>
                x is 0 or 1 || y is 0 or 1 || throws.ElementAtOrDefault(corner++) is not (not (0, 0) and var way)
                    ? new(shift + (size * x), shift + (size * y))
                    : new(shift + (size * Throw(x, way.X)), shift + (size * Throw(y, way.Y)));
            var wall = new BrickWall(new Func<double, double>?[joints.Length + 1], joints, Place, () => 0);
            FlatPolygon[][] regions = Flatten(wall.Plan.ToFlattenInput(), 1);

            // A shift by a whole number is exact, and spares the oracle's areas the cancellation.
            double origin = Math.Abs(shift) > size ? shift : 0;
            FlatPolygon Moved(FlatPolygon polygon) =>
                new(polygon.Rings.Select(
                    ring => ring.Select(p => new Point(p.X - origin, p.Y - origin)).ToList()));
            regions = Array.ConvertAll(regions, region => Array.ConvertAll(region, Moved));
            Assert.Equal(4 * size, TilingOracle.AssertTiles(regions, size * size, 1e-6).Length, 1e-6);
        });

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-9)]
    [InlineData(1e-13)]
    public void AStripThatDoublesCanHoldSurvivesInOnePiece(double width)
    {
        static double Wave(double x) => 0.5 + (0.1 * Math.Sin(6 * x));
        var wall = new BrickWall(
            [null, Wave, x => Wave(x) + width, x => Wave(x) + (2 * width), null],
            [[0.3], [], [], [0.77]],
            (x, y) => new Point(x, y),
            Warps);
        FlatPolygon[][] regions = Flatten(wall.Plan.ToFlattenInput(), 0.01);
        TilingOracle.AssertTiles(regions, 1, 1e-14);
        Assert.All(regions, region => Assert.Single(Assert.Single(region).Rings));
        Assert.InRange(regions[2][0].Rings[0].Count, 6, 100);
    }

    [Fact]
    public void ALensAndAnIslandUnderOneChordSurvive()
    {
        (Subdivision plan, int[] square) = Square();
        (int left, int right) = (plan.Vertex(new(0.2, 0.5)), plan.Vertex(new(0.8, 0.5)));
        int Bow(double height) => plan.Edge(left, right, t => new(0.2 + (0.6 * t), 0.5 + (4 * height * t * (1 - t))));
        (int lower, int upper, int island) = (Bow(1e-4), Bow(2e-3), Circle(plan, plan.Vertex(new(0.3, 0.5005)), 1e-7));
        plan.Face(0, square, [upper, lower + 1]);
        plan.Face(1, [lower, upper + 1], [island + 1]);
        plan.Face(2, [island]);
        FlatPolygon[][] regions = Flatten(plan.ToFlattenInput(), 0.1);
        TilingOracle.AssertTiles(regions, 1, 1e-14);
        Assert.Equal([2, 2, 1], regions.Select(region => Assert.Single(region).Rings.Count));
    }

    [Fact]
    public void APinchedRingBecomesAShellAndAHole()
    {
        (Subdivision plan, int[] square) = Square();
        int loop = plan.Edge(0, 0, t => new(t * (1 - t) * (2 - t), t * (1 - t) * (1 + t)));
        plan.Face(0, [.. square, loop + 1]);
        plan.Face(1, [loop]);
        FlatPolygon[][] regions = Flatten(plan.ToFlattenInput(), 1e-3);
        TilingOracle.AssertTiles(regions, 1, 1e-14);
        Assert.Equal([2, 1], regions.Select(region => Assert.Single(region).Rings.Count));
        Assert.Equal([new(0, 0), new(1, 0), new(1, 1), new(0, 1)], regions[0][0].Rings[0]);
    }

    [Fact]
    public void ARegionTooThinForDoublesHasNoPolygonAndMovesNothing()
    {
        var wall = new BrickWall([null, null], [[0.3, 0.3]], (x, y) => new Point(0.1 + x, 0.1 + y), Warps);
        FlatPolygon[][] regions = Flatten(wall.Plan.ToFlattenInput(), 1);
        Assert.Empty(regions[1]);
        Assert.Equal([new(0.1, 0.1), new(0.4, 0.1), new(0.4, 1.1), new(0.1, 1.1)], regions[0][0].Rings[0]);
    }

    [Fact]
    public void VerticesThatRoundInTheWrongOrderAreDrawnAsOne()
    {
        static Point Place(double x, double y) =>
            (x, y) == (0.4, 0.5) ? new(Math.BitDecrement(0.3), Math.BitDecrement(0.5)) : new(x, y);
        var wall = new BrickWall([null, null, null], [[0.3], [0.4]], Place, Warps);
        FlatPolygon[][] regions = Flatten(wall.Plan.ToFlattenInput(), 1);
        TilingOracle.AssertTiles(regions, 1, 1e-14);
        Assert.All(regions, region => Assert.Equal(4, TilingOracle.Segments(region).Count()));
    }

    [Fact]
    public void PartsOfAWindowThatOverlapOnceRoundedAreParted()
    {
        (Subdivision plan, int[] square) = Square();
        (int tip, int low) = (plan.Vertex(new(1 - 1e-16, 0.3)), plan.Vertex(new(2, 0)));
        int high = plan.Vertex(new(2, 1));
        plan.Face(0, square);
        plan.Face(1, [plan.Edge(tip, low), plan.Edge(low, high), plan.Edge(high, tip)]);
        TilingOracle.AssertTiles(Flatten(plan.ToFlattenInput(), 1), 1.5, 1e-14);
    }

    [Fact]
    public void ThreadsChangeNothing()
    {
        Func<double, double>?[] beds = ThinBricks.Draw(new Random(1)).Heights;
        double[][] joints = [.. beds.Skip(1).Select(_ => Enumerable.Range(1, 59).Select(i => i / 60.0).ToArray())];
        FlattenInput input =
            new BrickWall(beds, joints, (x, y) => new(x - (0.3 * y), y + x), Warps).Plan.ToFlattenInput();
        Assert.Equal(
            Flatten(input, 1e-5, threads: 1).SelectMany(TilingOracle.Segments),
            Flatten(input, 1e-5, threads: 4).SelectMany(TilingOracle.Segments));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(1e-300)]
    public void AnUnusableToleranceIsRefused(double tolerance)
    {
        (Subdivision plan, int[] square) = Square();
        int circle = Circle(plan, plan.Vertex(new(0.3, 0.5005)), 0.14);
        plan.Face(0, square, [circle + 1]);
        plan.Face(1, [circle]);
        Assert.Throws<ArgumentOutOfRangeException>(nameof(tolerance), () => Flatten(plan.ToFlattenInput(), tolerance));
    }

    [Fact]
    public void ADiagramFlattensItsOwnRegionsAndCanBeCanceled()
    {
        var wall = new BrickWall([null, null], [[0.25]], (x, y) => new Point(x, y), Warps);
        Window window = Window.Rectangle(0.0, 0, 1, 1);
        Diagram diagram = wall.Plan.ToDiagram(window);
        FlatDiagram flat = diagram.Flatten(double.Epsilon, TestContext.Current.CancellationToken);
        Assert.Equal([0.25, 0.75], diagram.Regions.Select(region => TilingOracle.ToNts(flat.PolygonsOf(region)).Area));
        Assert.Throws<ArgumentException>(() => flat.PolygonsOf(wall.Plan.ToDiagram(window).Regions[0]));
        Assert.Throws<OperationCanceledException>(() => diagram.Flatten(1, new CancellationToken(canceled: true)));
    }

    /// <summary>A wall's size, place and joints, and for each inner corner how far it is thrown, if at all.</summary>
    private static (double Size, double Shift, double[][] Joints, Point[] Throws) DrawThrownWall(Random random)
    {
        (int courses, double share) = (random.Next(2, 14), Math.Pow(random.NextDouble(), 4));
        double Way() => 0.4 * (random.NextDouble() - 0.5);
        return (
            random.Next(8, 300),
            random.Pick(1L << 52, 1 - (1L << 53), 0, -4),
            Repeat(courses, () => Repeat(courses, random.NextDouble).Order().ToArray()),
            Repeat(2 * courses * courses, () => random.NextDouble() > share ? default : new Point(Way(), Way())));
    }

    private static void CheckThinBricks(ThinBricks bricks, double roughness = 0)
    {
        (double sin, double cos) = Math.SinCos(bricks.Angle);
        double shift = bricks.Shift, tolerance = Math.Pow(10, -bricks.Places);
        BrickWall wall = bricks.Build();
        wall.Plan.Roughness = roughness;
        FlattenInput input = wall.Plan.ToFlattenInput();
        FlatPolygon[][] regions = Flatten(input, tolerance);

        double rounding = (16 * input.Ulp) + (16 * roughness);
        double Depth(int brick, double x, double y) =>
            wall.Depth(brick, (cos * (x - shift)) + (sin * (y - shift)), (cos * (y - shift)) - (sin * (x - shift)));
        Assert.Equal(4, TilingOracle.AssertTiles(regions, 1, 4 * rounding).Length, 1e-9);
        Assert.InRange(regions.Sum(region => TilingOracle.Segments(region).Count()), 4, 50_000);
        for (int brick = 0; brick < wall.Count; brick++)
        {
            foreach ((Point a, Point b) in TilingOracle.Segments(regions[brick]))
            {
                // No bed is steeper than 0.6, so a depth is at most 1.2 times the distance.
                Assert.InRange(Depth(brick, a.X, a.Y), -rounding, rounding);
                Assert.InRange(Depth(brick, (a.X + b.X) / 2, (a.Y + b.Y) / 2), -1.2 * tolerance, 1.2 * tolerance);
            }
        }
    }

    private static FlatPolygon[][] Flatten(FlattenInput input, double tolerance, int threads = -1)
    {
        Tiling tiling = Flattener.Flatten(input, tolerance, new() { MaxDegreeOfParallelism = threads });
        return [.. Enumerable.Range(0, input.Dcel.RegionCount).Select(tiling.PolygonsOf)];
    }

    private static (Subdivision Plan, int[] Sides) Square()
    {
        var plan = new Subdivision();
        Array.ForEach<Point>([new(0, 0), new(1, 0), new(1, 1), new(0, 1)], corner => plan.Vertex(corner));
        return (plan, [plan.Edge(0, 1), plan.Edge(1, 2), plan.Edge(2, 3), plan.Edge(3, 0)]);
    }

    /// <summary>A counterclockwise circle whose rightmost point is the vertex at (0.3, 0.5005).</summary>
    private static int Circle(Subdivision plan, int vertex, double radius) => plan.Edge(
        vertex, vertex, t => new(0.3 + (radius * (double.CosPi(2 * t) - 1)), 0.5005 + (radius * double.SinPi(2 * t))));
}
