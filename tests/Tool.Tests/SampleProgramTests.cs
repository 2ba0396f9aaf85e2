using ExactVoronoi.Formats;
using ExactVoronoi.Location;
using NetTopologySuite.Geometries;
using Samples;

namespace ExactVoronoi.Tests;

/// <summary>Runs the programs in samples/Programs, and checks their answers by other means.</summary>
public sealed class SampleProgramTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly StringWriter log = new();
    private readonly SiteTable blocks = SiteTable.Read(Scratch.Sample("blocks.csv"));

    private Workspace Workspace => new(scratch.PathOf(""), log);

    public void Dispose()
    {
        scratch.Dispose();
        log.Dispose();
    }

    [Fact]
    public void ShopsServeThePeopleWhoseShortestErrandPassesThem()
    {
        SiteTable shops = SiteTable.Read(Scratch.Sample("shops.csv"));
        (int[] all, IReadOnlyList<string> classes) = ([.. Enumerable.Range(0, 13)], shops.Column("class"));
        int[][] tours = [.. from a in all
                            from b in all
                            from c in all
                            where new[] { classes[a], classes[b], classes[c] }.Distinct().Count() == 3
                            select new[] { a, b, c }];
        double[] expected = new double[all.Length];
        foreach ((Point home, double people) in blocks.Points.Zip(blocks.Numbers("people")))
        {
            int[] best = tours.MinBy(tour => Length([home, .. tour.Select(shop => shops.Points[shop]), home]))!;
            Array.ForEach(best, shop => expected[shop] += people);
        }

        Assert.Equal(expected, ShopCatchments.Run(Workspace).Select(catchment => catchment.Demand));
        Assert.Equal(9000, expected.Sum());
        Assert.StartsWith("id,area,demand\nB1,", scratch.Read("catchments.csv"), StringComparison.Ordinal);
        Assert.Equal(["bakery.svg", "catchments.csv"], scratch.Names);
    }

    [Fact]
    public void ClearanceCurvesAreTheKnownConics()
    {
        IReadOnlyList<(Curve Curve, Spline Spline)> entities = ClearanceCurves.Run(Workspace);
        Assert.Equal([typeof(Parabola), typeof(Hyperbola)], entities.Select(entity => entity.Curve.GetType()));
        Assert.All(entities, entity => Assert.Equal(2, entity.Spline.Degree));
        Assert.All(Ends(entities[0].Spline), end => Assert.Equal(1 + (end.X * end.X / 4), end.Y, 1e-12));
        Assert.All(
            Ends(entities[1].Spline),
            end => Assert.Equal(Length([end, new(-2, 2)]) - 1.5, Length([end, new(2, 2)]) - 0.5, 1e-12));
        Assert.Contains("M30", scratch.Read("bolts.dxf"), StringComparison.Ordinal);

        static Point[] Ends(Spline spline) => [spline.ControlPoints[0], spline.ControlPoints[^1]];
    }

    [Fact]
    public void NoPairOfBlocksAndNoNearbyPointBeatsTheFireStations()
    {
        (Placement median, MinimaxSolution minimax) =
            FireStations.Run(Workspace, TestContext.Current.CancellationToken);
        Assert.Equal(Mean(median.Facilities), median.Cost, 1e-9);
        Assert.All(blocks.Points, a => Assert.All(blocks.Points, b => Assert.True(median.Cost < Mean([a, b]) + 1e-3)));

        (Point center, double radius) = (minimax.Center.ToPoint(), minimax.Radius.ToDouble());
        Assert.Equal(Longest(center), radius, 1e-9);
        Assert.All(Enumerable.Range(0, 36), step => Assert.True(
            Longest(new(center.X + double.CosPi(step / 18.0), center.Y + double.SinPi(step / 18.0))) > radius - 1e-9));
        Assert.Equal(["station.svg", "stations.svg"], scratch.Names);

        double Longest(Point station) => blocks.Points.Max(block => Hexagonal(station, block));

        double Mean(IReadOnlyList<Point> stations) => blocks.Points
            .Zip(blocks.Numbers("people"), (at, people) => people * stations.Min(one => Hexagonal(one, at)))
            .Sum() / 3000;

        static double Hexagonal(Point from, Point to) => Math.Abs(to.Y - from.Y) / Math.Sqrt(3) is var rise
            ? Math.Max(2 * rise, Math.Abs(to.X - from.X) + rise)
            : 0;
    }

    [Fact]
    public void EachPartOfTheParcelIsNearestToItsSource()
    {
        IReadOnlyList<(Geometry Source, Geometry Served)> parts = NearestFeature.Run(Workspace);
        Assert.Equal(7000, parts.Sum(part => part.Served.Area), 1e-6);
        Assert.All(parts, part => Assert.All(part.Served.Coordinates, corner =>
        {
            Geometry probe = part.Served.Factory.CreatePoint(corner);
            Assert.Equal(parts.Min(other => other.Source.Distance(probe)), part.Source.Distance(probe), 1e-9);
        }));
        Assert.Contains("\"brook\"", scratch.Read("water.geojson"), StringComparison.Ordinal);
    }

    [Fact]
    public void CrystalCellsAreTruncatedOctahedra()
    {
        Assert.All(
            CrystalCells.Run(Workspace).Cells, cell => Assert.Equal((14, 24), (cell.Faces.Count, cell.Vertices.Count)));
        Assert.Contains("The center: volume 4, 8 hexagons", log.ToString(), StringComparison.Ordinal);
        Assert.StartsWith("o corner\n", scratch.Read("crystal.obj"), StringComparison.Ordinal);
    }

    private static double Length(Point[] path) =>
        path.Zip(path.Skip(1), (from, to) => double.Hypot(to.X - from.X, to.Y - from.Y)).Sum();
}
