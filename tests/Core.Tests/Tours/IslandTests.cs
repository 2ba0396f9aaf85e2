using ExactVoronoi.Curved;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Tests.Tours;

/// <summary>
/// An edge that closes with no vertex on it is found by no search for vertices. No real tours are known to have one, so
/// these build the diagram of two routes that are given.
/// </summary>
public sealed class IslandTests
{
    [Theory]
    [InlineData(7.0)]
    [InlineData(7.9)]
    [InlineData(7.98)]
    public void AClosedEdgeAroundAMinimumIsFound(double detour)
    {
        // The first route costs 2 |x - a| + 2 detour, or nearly, and the second |x - c| + |x - d| + 8.
        Point[] sites =
            [new(5, 5), new(5.001, 5.002), new(1, 5.0003), new(9, 4.9998), new(5, 5 + detour), new(5, 5.0001)];
        var foci = new FocusSet(sites);
        Route Through(int a, int b, int c) =>
            new(foci, [a, b, c], open: false, foci.Distance(a, b) + foci.Distance(b, c));
        Route[] routes = [Through(0, 4, 1), Through(2, 5, 3)];
        var window = Window.Rectangle(-400.0, -300, 500, 600);
        var points = PointSet.From(sites);
        var outline = Outline.Of(window, points.Scale);
        CancellationToken cancellation = TestContext.Current.CancellationToken;
        var partition = new RoutePartition(
            new GivenRoutes(Quadrilateral.Of(outline.Surround), routes, 10), outline, _ => true, 1, new(null),
                cancellation);

        Diagram diagram = EnvelopeBuilder
            .Build(foci, outline, partition.TilesWithSpecials(), points.Scale, 1, new(null), cancellation, partition)
            .ToDiagram(points, window, 1);

        diagram.CheckInvariants();
        Assert.Equal([[0, 4, 1], [2, 5, 3]], diagram.Regions.Select(region => region.Sites.ToArray()));
        Assert.Equal(5, diagram.Edges.Count);

        // The island is about a disc, whose radius r has 2 r + 2 detour = 16.
        Assert.InRange(diagram.Regions[0].Area / (Math.PI * (8 - detour) * (8 - detour)), 0.9, 1.3);
    }

    private sealed class GivenRoutes(Quadrilateral cell, Route[] routes, int levels) : RouteSearch(cell)
    {
        public override int Weight => 1;

        public override Step Expand() => levels > 0 && Cell.Halve() is { } halves
            ? new Step(
                null, halves.From, halves.To, new GivenRoutes(halves.Left, routes, levels - 1),
                new GivenRoutes(halves.Right, routes, levels - 1))
            : new Step(routes);
    }
}
