using ExactVoronoi.Tests.Tours;
using FsCheck;
using FsCheck.Xunit;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace ExactVoronoi.Tests.Arranging;

public sealed class ArrangementProperties
{
    [Property(MaxTest = 20, Replay = "3,5")]
    public void CurvesOfEveryLayoutMatchTheirDefinitions(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Point[] points = Layouts.Sites(random.GetItems(Enum.GetValues<Layout>(), 1)[0], 6, random);
        new ArrangementOracle(Build(Sketches.Among(points, 6, random), Window.FromPolygons(Layouts.Window(random))))
            .Check();
    }

    [Property(MaxTest = 15, Replay = "7,11")]
    public void CurvesOnASmallLatticeMatchTheirDefinitions(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Point[] points = [.. Enumerable.Range(0, 9).Select(i => new Point(5 * (i % 3), 5 * (i / 3)))];
        new ArrangementOracle(Build(Sketches.Among(points, 9, random), Window.FromPolygons(Layouts.Window(random))))
            .Check();
    }

    [Property(MaxTest = 20, Replay = "13,17")]
    public void ScatteredSegmentsEncloseWhatAPolygonizerFinds(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Point Near(Point center) => new(center.X + (3 * random.NextDouble()), center.Y + (3 * random.NextDouble()));
        Point[][] rings =
        [
            .. Enumerable.Range(0, 12).Select(_ => new Point(7 * random.NextDouble(), 7 * random.NextDouble()))
                .Select(corner => new[] { Near(corner), Near(corner), Near(corner) }),
            [new(0, 0), new(10, 0), new(10, 10), new(0, 10)],
        ];
        (Point From, Point To)[] sides =
        [
            .. rings.SelectMany(ring => ring.Zip([.. ring.Skip(1), ring[0]])
                .Where(_ => ring.Length == 4 || random.Next(5) > 0)),
        ];
        var polygonizer = new Polygonizer();
        polygonizer.Add(new MultiLineString(
            [.. sides.Select(side =>
                new LineString([new(side.From.X, side.From.Y), new Coordinate(side.To.X, side.To.Y)]))]).Union());

        Arrangement arrangement = Build(
            sides.Select(side => Sketches.Segment(side.From.X, side.From.Y, side.To.X, side.To.Y)),
            Window.Rectangle(0.0, 0, 10, 10));
        arrangement.CheckInvariants();
        Assert.Equal(
            polygonizer.GetPolygons().Select(polygon => polygon.Area).Order(),
            arrangement.Faces.Select(face => face.Area).Order(),
            (a, b) => Math.Abs(a - b) < 1e-11);
    }

    /// <summary>Beyond all vertices, the tails cut a large square as they cut the plane.</summary>
    [Property(MaxTest = 30, Replay = "19,23")]
    public void ThePlaneIsDividedAsAHugeSquareIs(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Point[] points = Layouts.Sites(random.Next(2) == 0 ? Layout.SquareLattice : Layout.Integers, 9, random);
        CurvePiece[] curves = Sketches.Among(points, random.Next(8), random);
        (Arrangement plane, Arrangement square) =
            (Build(curves, Window.Plane), Build(curves, Window.Rectangle(-1e9, -1e9, 1e9, 1e9)));
        plane.CheckInvariants();
        Assert.Equal(square.Edges.Count(edge => !edge.IsOutline), plane.Edges.Count);
        Assert.Equal(
            square.Faces.Select(face => face.Boundary.Any(edge => edge.IsOutline) ? double.PositiveInfinity : face.Area)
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
    }

    private static Arrangement Build(IEnumerable<CurvePiece> curves, Window window) =>
        Arrangement.Build(curves, window);
}
