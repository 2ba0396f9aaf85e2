namespace ExactVoronoi.Tests.Tours;

/// <summary>
/// Far from a rare class, the other stops lie almost on the way to it. That gives slivers in every direction, and
/// edges that cross themselves.
/// </summary>
public sealed class TourSliverTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(2, -60)]
    [InlineData(3, 60)]
    public void EdgesAroundARareClassFollowTheShortestTours(int seed, int exponent)
    {
        (var random, double side) = (new Random(seed), Math.ScaleB(1, exponent));
        Point[] sites =
            [.. Enumerable.Range(0, 61).Select(_ => new Point(side * random.NextDouble(), side * random.NextDouble()))];
        var model = TourModel.OnePerClass(sites.Select((_, i) => i == 60 ? "rare" : $"{i % 2}"));
        Diagram diagram = Voronoi.Build(sites, model, Window.Rectangle(0.0, 0.0, side, side));

        diagram.CheckInvariants();
        Assert.Empty(diagram.Certificate.Unresolved);
        Assert.Contains(diagram.Vertices, vertex => vertex.Degree == 4);
        Assert.All(diagram.Faces, face => Assert.True(face.Area > 0));
        Assert.Equal(1, diagram.Regions.Sum(region => region.Area) / side / side, 1e-10);
        foreach (Edge edge in diagram.Edges)
        {
            Point point = edge.PointAt(random.NextDouble());
            double shortest = Shortest(sites, point);
            foreach (Face face in new[] { edge.Left, edge.Right }.OfType<Face>())
            {
                IReadOnlyList<int> stops = face.Region.Sites;
                Assert.Equal(shortest, Length(point, sites[stops[0]], sites[stops[1]], sites[stops[2]]), 1e-13 * side);
            }
        }
    }

    private static double Shortest(Point[] sites, Point home) => (
        from even in Enumerable.Range(0, 30)
        from odd in Enumerable.Range(0, 30)
        let a = sites[2 * even]
        let b = sites[(2 * odd) + 1]
        let c = sites[60]
        select Math.Min(Length(home, a, b, c), Math.Min(Length(home, a, c, b), Length(home, c, a, b)))).Min();

    private static double Length(Point home, Point a, Point b, Point c) =>
        Distance(home, a) + Distance(a, b) + Distance(b, c) + Distance(c, home);

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);
}
