namespace ExactVoronoi.Tests.Topology;

/// <summary>What a plug-in reads from a diagram beside its regions' measures.</summary>
public class NavigationTests
{
    private static readonly Point[] Shops = [new(1, 1), new(6, 2), new(3, 7), new(8, 8), new(5, 4.5), new(9, 3)];

    private static readonly Window Frame = Window.FromPolygons(
        [[[new(0, 0), new(10, 0), new(10, 10), new(0, 10)], [new(4, 3), new(7, 5), new(4, 6)]]]);

    public static TheoryData<string> Kinds => ["nearest", "tour", "circles", "shapes", "l1"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void PreviousUndoesNext(string kind)
    {
        Edge[] directed = [.. Build(kind).Edges.SelectMany(edge => new[] { edge, edge.Twin })];
        Assert.All(directed, edge => Assert.Equal((edge, edge), (edge.Next.Previous, edge.Previous.Next)));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void NeighborsAreTheRegionsAcrossAnEdge(string kind)
    {
        Diagram diagram = Build(kind);
        ILookup<int, int> across = diagram.Edges.Where(edge => !edge.IsOutline)
            .SelectMany(edge => new[] { edge, edge.Twin })
            .ToLookup(edge => edge.Left!.Value.Region.Index, edge => edge.Right!.Value.Region.Index);
        Assert.All(diagram.Regions, region => Assert.Equal(
            across[region.Index].Distinct().Order(), region.Neighbors.Select(other => other.Index)));
    }

    [Fact]
    public void RegionsThatTouchInAVertexAreNoNeighbors()
    {
        Diagram diagram = Voronoi.Nearest([new(0, 0), new(2, 0), new(0, 2), new(2, 2)], Window.Plane);
        Assert.Equal([1, 2], diagram.Regions[0].Neighbors.Select(region => region.Index));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void APolylineFollowsItsEdge(string kind)
    {
        const double Tolerance = 1e-3;
        foreach (Edge edge in Build(kind).Edges)
        {
            IReadOnlyList<Point> path = edge.Flatten(Tolerance);
            Assert.Equal((edge.Source.Position, edge.Target.Position), (path[0], path[^1]));
            Assert.Equal(path.Reverse(), edge.Twin.Flatten(Tolerance));
            var line = new NetTopologySuite.Geometries.LineString([.. path.Select(p => Coordinate(p))]);
            Assert.All(Enumerable.Range(0, 41), step => Assert.InRange(
                line.Distance(new NetTopologySuite.Geometries.Point(Coordinate(edge.PointAt(step / 40.0)))),
                0,
                Tolerance));
        }

        static NetTopologySuite.Geometries.Coordinate Coordinate(Point point) => new(point.X, point.Y);
    }

    [Fact]
    public void APolylineNeedsAToleranceAndTwoEnds()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Build("tour").Edges[0].Flatten(double.NaN));
        Assert.Throws<InvalidOperationException>(
            () => Voronoi.Nearest([new(0, 0), new(2, 0)], Window.Plane).Edges[0].Flatten(1));
    }

    [Fact]
    public void AWindowGivesItsRingsExactly()
    {
        Window tenths = Window.DecimalRectangle(0.1m, 0.2m, 0.7m, 0.9m);
        PointSet ring = Assert.Single(Assert.Single(tenths.Polygons));
        Assert.Equal(
            ["(1/10, 1/5)", "(7/10, 1/5)", "(7/10, 9/10)", "(1/10, 9/10)"],
            Enumerable.Range(0, ring.Count).Select(i => ring.ExactAt(i).ToString()));
        Assert.Equal(0.42, Window.FromPolygons(tenths.Polygons).Area);
        Assert.Empty(Window.Plane.Polygons);
    }

    [Fact]
    public void AWindowsHolesFollowTheirShellsAndRunClockwise()
    {
        Point[] Square(double low, double high) => [new(low, low), new(low, high), new(high, high), new(high, low)];
        static double Area(PointSet ring) =>
            ring.Zip(ring.Skip(1).Append(ring[0]), (p, q) => (p.X * q.Y) - (q.X * p.Y)).Sum() / 2;

        // An island in a hole, and a square that touches the first in a corner.
        Window window = Window.FromPolygons([[Square(4, 5)], [Square(0, 9), Square(2, 7)], [Square(9, 11)]]);
        Assert.Equal([[81, -25], [1], [4]], window.Polygons.Select(rings => rings.Select(Area).ToArray()));
    }

    [Theory]
    [InlineData(6, 3, 4)]
    [InlineData(-8, -4, 3)]
    public void AHyperbolaHasItsCenterAndAxes(int difference, double a, double b)
    {
        // The foci are 10 apart, along (3, 4).
        var branch = Hyperbola.FromFoci(
            ExactPoint.From(new(-2, -2)), ExactPoint.From(new(4, 6)), RootSum.FromRational(difference));
        Assert.Equal(ExactPoint.From(new(1, 2)), branch.Center);
        Assert.Equal(new Point(3 * a / 5, 4 * a / 5), branch.MajorAxis.ToPoint());
        Assert.Equal(new Point(-4 * b / 5, 3 * b / 5), branch.MinorAxis);
    }

    [Fact]
    public void AThinHyperbolaKeepsItsMinorAxis()
    {
        // With f = 1 and a = 1 - 2^-60, b² is 2^-59 - 2^-120.
        RootSum difference = RootSum.FromRational(2) - RootSum.FromRational(Math.ScaleB(1, -59));
        var branch = Hyperbola.FromFoci(ExactPoint.From(new(-1, 0)), ExactPoint.From(new(1, 0)), difference);
        Assert.Equal(new Point(0, Math.Sqrt(Math.ScaleB(1, -59))), branch.MinorAxis);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1070)]
    [InlineData(1000)]
    public void ThePublicPredicatesAreExactAtEveryScale(int exponent)
    {
        Point At(double x, double y) => new(Math.ScaleB(x, exponent), Math.ScaleB(y, exponent));
        (Point a, Point b, Point c, Point d) = (At(5, 0), At(3, 4), At(-4, 3), At(0, -5));
        Point[] around = [d with { Y = Math.BitIncrement(d.Y) }, d, d with { Y = Math.BitDecrement(d.Y) }];
        Assert.Equal([1, 0, -1], around.Select(point => ExactPredicates.InCircle(a, b, c, point)));
        Assert.Equal([-1, 0, 1], around.Select(point => ExactPredicates.InCircle(b, a, c, point)));
        Assert.Equal([1, 0, -1], around.Select(point => ExactPredicates.Orientation(a, At(10, 5), point)));
    }

    [Fact]
    public void ThePublicPredicatesTellDecimalsFromTheirDoubles()
    {
        PointSet typed = PointSet.FromDecimals([(0.1m, 0.2m), (0.2m, 0.3m), (0.3m, 0.4m)]);
        Assert.Equal(0, ExactPredicates.Orientation(typed.ExactAt(0), typed.ExactAt(1), typed.ExactAt(2)));
        Assert.Equal(1, ExactPredicates.Orientation(typed[0], typed[1], typed[2]));
        Assert.Throws<ArgumentException>(() => ExactPredicates.Orientation(typed[0], typed[1], new(double.NaN, 0)));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ADiagramsModelLocatesAsTheDiagramDoes(string kind)
    {
        Diagram diagram = Build(kind);
        Point[] homes = [new(0.3, 9.1), new(2.2, 2.9), new(9.7, 0.4), new(7.1, 6.6)];
        Assert.Equal(
            homes.Select(home => diagram.Locate(home).Sites),
            Voronoi.Locate(diagram.Sites, Model.Of(diagram)!, homes).Select(choice => choice.Sites));
    }

    [Fact]
    public void APartKeepsItsModelAndAnOverlayHasNone()
    {
        Diagram tours = Build("tour");
        Assert.Same(Model.Of(tours), Model.Of(Voronoi.SkipsNearest(tours)));
        Assert.Null(Model.Of(Voronoi.Overlay(tours, Build("nearest")).Diagram));
        Assert.Throws<ArgumentException>(() => Voronoi.Build(Shops, Model.Of(Build("shapes"))!, Frame));
    }

    private static Diagram Build(string kind) => kind switch
    {
        "nearest" => Voronoi.Nearest(Shops, Frame),
        "tour" => Voronoi.Tour(Shops, 2, Frame),
        "circles" => Voronoi.NearestCircle(Shops, [0, 1, 0.5, 2, 0.25, 0], Frame),
        "shapes" => Voronoi.NearestShape(
            [Shape.FromPoint(Shops[0]), Shape.Polyline(Shops[1..3]), Shape.FromPoint(Shops[3])], Frame),
        _ => Voronoi.Build(Shops, new NearestModel().Under(Metric.L1), Frame),
    };
}
