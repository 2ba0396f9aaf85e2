using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Xunit;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace ExactVoronoi.Tests.Arranging;

public sealed class ArrangementProperties
{
    [Property(MaxTest = 20, Replay = "3,5")]
    public Property CurvesOfEveryLayoutMatchTheirDefinitions() =>
        MatchDefinitions(6, random => Layouts.Sites(random.Pick(Enum.GetValues<Layout>()), 6, random));

    [Property(MaxTest = 15, Replay = "7,11")]
    public Property CurvesOnASmallLatticeMatchTheirDefinitions() =>
        MatchDefinitions(9, _ => [.. Enumerable.Range(0, 9).Select(i => new Point(5 * (i % 3), 5 * (i / 3)))]);

    [Property(MaxTest = 20, Replay = "13,17")]
    public Property ScatteredSegmentsEncloseWhatAPolygonizerFinds() => Input
        .Of(SidesOfTriangles)
        .Keeping(scattered => scattered.All(side => side.From != side.To && Layouts.AreGeneric([side.From, side.To])))
        .ForAll(scattered =>
        {
            Point[] square = [new(0, 0), new(10, 0), new(10, 10), new(0, 10)];
            (Point From, Point To)[] sides = [.. scattered, .. square.Zip([.. square[1..], square[0]])];
            var polygonizer = new Polygonizer();
            polygonizer.Add(new MultiLineString(
                [.. sides.Select(side =>
                    new LineString([new(side.From.X, side.From.Y), new Coordinate(side.To.X, side.To.Y)]))]).Union());

            Arrangement arrangement = Build(
                sides.Select(side => ExactCurves.Segment(side.From.X, side.From.Y, side.To.X, side.To.Y)),
                Window.Rectangle(0.0, 0, 10, 10));
            arrangement.CheckInvariants();
            Assert.Equal(
                polygonizer.GetPolygons().Select(polygon => polygon.Area).Order(),
                arrangement.Faces.Select(face => face.Area).Order(),
                (a, b) => Math.Abs(a - b) < 1e-11);
        });

    /// <summary>Beyond all vertices, the unbounded edges cut a large square as they cut the plane.</summary>
    [Property(MaxTest = 30, Replay = "19,23")]
    public Property ThePlaneIsDividedAsAHugeSquareIs() => Input
        .Of(random =>
        {
            Point[] points = Layouts.Sites(random.Pick(Layout.SquareLattice, Layout.Integers), 9, random);
            return (CurveSpec.Among(points, random.Next(8), random), Seed.Draw(random));
        })
        .ForAll((specs, probes) =>
        {
            (CurvePiece[] curves, Random random) = (CurveSpec.Pieces(specs), probes.NewRandom());
            (Arrangement plane, Arrangement square) =
                (Build(curves, Window.Plane), Build(curves, Window.Rectangle(-1e9, -1e9, 1e9, 1e9)));
            plane.CheckInvariants();
            Assert.Equal(square.Edges.Count(edge => !edge.IsOutline), plane.Edges.Count);
            Assert.Equal(
                square.Faces
                    .Select(face => face.Boundary.Any(edge => edge.IsOutline) ? double.PositiveInfinity : face.Area)
                    .Order(),
                plane.Faces.Select(face => face.Area).Order(),
                (a, b) => a == b || Math.Abs((a / b) - 1) < 2e-9);

            (Face Plane, Face Square)[] pairs =
            [
                .. Enumerable.Range(0, 40)
                    .Select(i => new Point(
                        5 + (i * i * (random.NextDouble() - 0.5)), 5.01 + (i * i * (random.NextDouble() - 0.5))))
                    .Skip(1).Select(point => (plane.Locate(point).Face!.Value, square.Locate(point).Face!.Value))
                        .Distinct(),
            ];
            Assert.Distinct(pairs.Select(pair => pair.Plane));
            Assert.Distinct(pairs.Select(pair => pair.Square));
            Assert.All(pairs, pair => Assert.Equal(Borders(square, pair.Square), Borders(plane, pair.Plane)));

            static IEnumerable<int> Borders(Arrangement owner, Face face) =>
                face.Boundary.SelectMany(owner.CurvesOf).Order();
        });

    private static Property MatchDefinitions(int count, Func<Random, Point[]> points) => Input
        .Of(random => (CurveSpec.Among(points(random), count, random), Layouts.Window(random)))
        .ForAll((curves, polygons) =>
            new ArrangementOracle(Build(CurveSpec.Pieces(curves), Window.FromPolygons(polygons))).Check());

    /// <summary>Most of the sides of twelve small triangles in the square from 0 to 10.</summary>
    private static (Point From, Point To)[] SidesOfTriangles(Random random)
    {
        Point Near(Point corner) => new(corner.X + (3 * random.NextDouble()), corner.Y + (3 * random.NextDouble()));
        return
        [
            .. Repeat(12, () => new Point(7 * random.NextDouble(), 7 * random.NextDouble()))
                .Select(corner => Repeat(3, () => Near(corner)))
                .SelectMany(ring => ring.Zip([.. ring[1..], ring[0]])).Where(_ => random.Next(5) > 0),
        ];
    }

    private static Arrangement Build(IEnumerable<CurvePiece> curves, Window window) =>
        Arrangement.Build(curves, window);
}
