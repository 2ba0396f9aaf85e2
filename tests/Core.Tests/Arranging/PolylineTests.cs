using ExactVoronoi.Tests.Metrics;
using ExactVoronoi.Tests.Theorems;
using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Xunit;
using static ExactVoronoi.Tests.Arranging.ExactCurves;

namespace ExactVoronoi.Tests.Arranging;

public sealed class PolylineTests
{
    private static readonly Metric Octagonal = Metric.FromAngles(0, 45, 90, 135);

    /// <summary>A metric, three different points, two more curves from those points, and a window.</summary>
    private static Input<(MetricSpec, Point[], CurveSpec[], Point[][][])> Inputs => Input
        .Of(random =>
        {
            var streets = Streets.Draw(random, 20);
            Point[] sites = [.. streets.Points.Distinct().Take(3)];
            return (streets.Spec, sites, CurveSpec.Among(sites, 2, random), Layouts.Window(random));
        })
        .Keeping((_, sites, _, _) => sites.Distinct().Count() == 3);

    [Property(MaxTest = 12, Replay = "29,31")]
    public Property BisectorsCirclesAndOtherCurvesMatchTheirDefinitions() =>
        Inputs.ForAll((metric, sites, others, polygons) =>
            new ArrangementOracle(Build(Curves(metric.Metric, sites, others), Window.FromPolygons(polygons))).Check());

    [Property(MaxTest = 10, Replay = "37,41")]
    public Property PolylinesDivideThePlaneAsTheyDoAHugeSquare() => Inputs.ForAll((metric, sites, others, _) =>
    {
        CurvePiece[] curves = Curves(metric.Metric, sites, others);
        Arrangement plane = Build(curves, Window.Plane);
        Arrangement square = Build(curves, Window.Rectangle(-1e25, -1e25, 1e25, 1e25));
        plane.CheckInvariants();
        Assert.Equal(square.Edges.Count(edge => !edge.IsOutline), plane.Edges.Count);
        Assert.Equal(
            square.Faces.Select(face => face.Boundary.Any(edge => edge.IsOutline) ? double.PositiveInfinity : face.Area)
                .Order(),
            plane.Faces.Select(face => face.Area).Order(),
            (a, b) => a == b || Math.Abs((a / b) - 1) < 2e-9);
    });

    [Fact]
    public void ThreeBisectorsMeetInOneIrrationalVertex()
    {
        ExactPoint[] sites = [At(0, 0), At(9, 1), At(3, 8)];
        Arrangement arrangement = Build(
            sites.SelectMany((site, i) => Octagonal.Bisector(site, sites[(i + 1) % 3]).Boundary.Pieces), Window.Plane);

        Assert.Equal(6, arrangement.Faces.Count);
        Vertex center = Assert.Single(arrangement.Vertices, vertex => !vertex.IsAtInfinity && vertex.Degree > 2);
        Assert.True(center.TryGetRootPosition(out RootPoint? at));
        Assert.False(center.TryGetExactPosition(out _));
        Assert.All(sites, site =>
            Assert.Equal(0, RootSum.Compare(Octagonal.Distance(at, site), Octagonal.Distance(at, sites[0]))));
    }

    [Theory]
    [InlineData(5, 2)]
    [InlineData(-5, 1)]
    [InlineData(15, 1)]
    public void ACircleThatTouchesNoWallIsKeptOnlyInsideTheWindow(double x, int faces)
    {
        Polyline circle = Metric.FromAngles(15, 75, 135).Circle(At(x, 5), Number(2));
        Arrangement arrangement = Build(circle.Pieces, Window.Rectangle(0.0, 0, 10, 10));
        Assert.Equal(faces, arrangement.Faces.Count);
        Assert.Equal(faces == 1 ? 100 : 6 * Math.Sqrt(3), arrangement.Faces.Min(face => face.Area), 1e-9);
    }

    /// <summary>The hyperbola x y = 1/2 has the apexes ±(√½, √½), and the tangent x + y = √2 at one of them.</summary>
    [Theory]
    [InlineData(1, 5)]
    [InlineData(-1, 1)]
    public void AnIrrationalEndAndTangentAreFoundOnTheRightBranchOnly(int side, int degree)
    {
        RootSum root = RootSum.Sqrt(2);
        var point = new RootPoint(Number(side / 2.0) * root, Number(side / 2.0) * root);
        var onBranch = new RootPoint(Number(0.5) * root, Number(0.5) * root);
        Arrangement arrangement = Build(
            [
                Hyperbola.FromFoci(At(-1, -1), At(1, 1), Number(2)),
                RootLine.FromEquation(Number(1), Number(1), -root),
                .. Polyline.Through([point], endRay: At(side, 0)).Pieces,
            ],
            Window.Rectangle(-5.0, -5, 5, 5));

        new ArrangementOracle(arrangement).Check();
        Assert.Equal(degree, DegreeAt(point));
        Assert.Equal(side > 0 ? 5 : 4, DegreeAt(onBranch));

        int DegreeAt(RootPoint at) => arrangement.Vertices.Single(vertex => vertex.Position == at.ToPoint()).Degree;
    }

    [Fact]
    public void OverlappingIrrationalPiecesShareAnEdge()
    {
        RootPoint way = new(Number(1), RootSum.Sqrt(3)), near = Number(2) * way, far = Number(3) * way;
        Arrangement arrangement = Build(Polyline.Through([At(0, 0), far, near]).Pieces, Window.Plane);
        Assert.Equal([[0], [0, 1]], arrangement.Edges.Select(arrangement.CurvesOf));
    }

    [Fact]
    public void TheEuclideanMetricHasStraightPathsAndBisectors()
    {
        Assert.Equal<RootPoint>([At(0, 0), At(2, 1)], Metric.Euclidean.ShortestPath(At(0, 0), At(2, 1)).Vertices);
        Assert.Equal(5, Metric.Euclidean.Distance((RootPoint)At(0, 0), At(3, 4)).ToDouble());
        Assert.Throws<InvalidOperationException>(
            () => Metric.Euclidean.Distance(At(1, 0), new RootPoint(RootSum.Sqrt(2), RootSum.Zero)));
        Assert.All(Metric.Euclidean.Bisector(At(0, 0), At(2, 0)).Boundary.Pieces, piece => Assert.Equal(
            [-1, 0, 1], Enumerable.Range(0, 3).Select(x => piece.Curve.Evaluate(At(x, 7)).Sign)));
    }

    [Fact]
    public void BadShapesAreRefused()
    {
        Assert.Contains("Vertex 0 is missing", Refusal(() => Polyline.Through([])));
        Assert.Contains("Vertex 1 equals", Refusal(() => Polyline.Through([At(1, 2), At(1, 2)])));
        Assert.Contains("beyond 1e30", Refusal(() => Polyline.Through([At(1e31, 2)])));
        Assert.Contains("cannot be zero", Refusal(() => Polyline.Through([At(1, 2)], At(0, 0))));
        Assert.Contains("two different points", Refusal(() => Octagonal.Bisector(At(1, 2), At(1, 2))));
        Assert.Contains("negative", Refusal(() => Octagonal.Circle(At(1, 2), Number(-1))));
        Assert.Contains("no polyline", Refusal(() => Metric.Euclidean.Circle(At(1, 2), Number(1))));

        static string Refusal(Func<object> make) => Assert.ThrowsAny<ArgumentException>(make).Message;
    }

    private static Arrangement Build(IEnumerable<CurvePiece> curves, Window window) =>
        Arrangement.Build(curves, window);

    /// <summary>Curves from three points, so that they concur, touch and overlap.</summary>
    private static CurvePiece[] Curves(Metric metric, Point[] points, CurveSpec[] others)
    {
        ExactPoint[] sites = Array.ConvertAll(points, ExactPoint.From);
        return
        [
            .. sites.SelectMany((site, i) => metric.Bisector(site, sites[(i + 1) % 3]).Boundary.Pieces),
            .. metric.Circle(sites[0], Number(0.5) * metric.Distance(sites[0], sites[1])).Pieces,
            .. metric.ShortestPath(sites[1], sites[2]).Pieces,
            .. CurveSpec.Pieces(others),
        ];
    }
}
