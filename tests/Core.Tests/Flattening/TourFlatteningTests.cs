using FsCheck;
using FsCheck.Xunit;

namespace ExactVoronoi.Tests.Flattening;

public class TourFlatteningTests
{
    private static readonly Point[][][][] Windows =
    [
        [[[new(0, 0), new(10, 0), new(10, 10), new(0, 10)]]],
        [[[new(0.1, 0), new(10, 1), new(7, 5), new(9, 10), new(0, 9)], [new(2, 2), new(4, 3), new(3, 5)]]],
    ];

    [Property(MaxTest = 16, Replay = "8,3")]
    public Property AwkwardSitesGiveATilingWhosePointsAreOnTheTrueBoundaries() => Input
        .Of(random => (Sites(random).ToArray(), random.Next(2, 4), random.Pick(Windows), random.Next(4)))
        .Keeping((sites, stops, _, _) => stops >= 2 && sites.Length >= stops)
        .ForAll((sites, stops, polygons, places) =>
        {
            (Window window, double tolerance) = (Window.FromPolygons(polygons), Math.Pow(10, -places));
            Diagram diagram = Voronoi.Tour(sites, stops, window);
            diagram.CheckInvariants();
            FlatDiagram flat = diagram.Flatten(tolerance);

            TilingOracle.AssertTiles(diagram.Regions.Select(flat.PolygonsOf), window.Area, 1e-11);
            foreach (Region region in diagram.Regions)
            {
                Point[] tour = [.. region.Sites.Select(site => sites[site])];
                double Excess(Point x) =>
                    tour.Prepend(x).Zip(tour.Append(x), Distance).Sum() - Shortest(sites, stops, x, x, 0);

                // The difference of two tours changes by at most 4 per unit of distance.
                foreach ((Point a, Point b) in TilingOracle.Segments(flat.PolygonsOf(region)))
                {
                    Assert.InRange(Excess(a), -1e-12, 1e-12);
                    Assert.InRange(Excess(new((a.X + b.X) / 2, (a.Y + b.Y) / 2)), -1e-12, 4 * tolerance);
                }

                var shape = TilingOracle.ToNts(flat.PolygonsOf(region));
                Assert.Equal(region.Area, shape.Area, shape.IsEmpty ? 1e-12 : region.Perimeter * tolerance);
            }
        });

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private static double Shortest(Point[] sites, int stops, Point here, Point home, int visited) => stops == 0
        ? Distance(here, home)
        : Enumerable.Range(0, sites.Length).Where(site => (visited & (1 << site)) == 0).Min(
            site => Distance(here, sites[site]) + Shortest(sites, stops - 1, sites[site], home, visited | (1 << site)));

    /// <summary>Scattered, on a street, on a circle, in close pairs, on a lattice, or on the outline.</summary>
    private static IEnumerable<Point> Sites(Random random)
    {
        (int kind, int count, double turn) = (random.Next(6), random.Next(5, 9), random.NextDouble());
        double jitter = Math.Pow(10, -random.Next(6, 18));
        double Any() => 10 * random.NextDouble();
        Point Turned(double x, double y) =>
            new(5 + (x * Math.Cos(turn)) - (y * Math.Sin(turn)), 5 + (x * Math.Sin(turn)) + (y * Math.Cos(turn)));
        Point last = default;
        return Enumerable.Range(0, count).Select(i => last = kind switch
        {
            1 => Turned(Any() - 5, jitter * Any()),
            2 => Turned(3 * Math.Cos(Math.Tau * i / count), 3 * Math.Sin(Math.Tau * i / count)),
            3 when i % 2 == 1 => new(last.X + (jitter * Any()), last.Y + (jitter * Any())),
            4 => Turned((i / 3 * 2) - 2, (i % 3 * 2) - 2),
            5 when i > 1 => new(Any(), jitter * (Any() - 5)),
            _ => new(Any(), Any()),
        });
    }
}
