using ExactVoronoi.Shapes;
using PeterO.Numbers;
using static ExactVoronoi.Tests.Shapes.ShapeScene;

namespace ExactVoronoi.Tests.Shapes;

public sealed class ShapeTests
{
    private static readonly Window Square = Window.Rectangle(-4.0, -4, 4, 4);

    public static TheoryData<string> Layouts => [.. Enum.GetNames<ShapeLayout>()];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EveryLayoutMatchesTheOracleAndVerifies(string layout)
    {
        ShapeLayout kind = Enum.Parse<ShapeLayout>(layout);
        foreach (int seed in Enumerable.Range(100 * (int)kind, 8))
        {
            Input.Given(Of(kind, seed, seed % 100 == 0 ? 24 : null)).Check(scene =>
            {
                Diagram diagram = scene.Build();
                new ShapeCheck(scene, diagram).AssertAll();
                diagram.Verify(cancellationToken: Token);
            });
        }
    }

    [Fact]
    public void ManyShapesGiveTheSameDiagramWithAnyThreads()
    {
        ShapeScene scene = Of(ShapeLayout.Random, 8, 150);
        Diagram one = scene.Build(), other = scene.Build(new BuildOptions { Threads = 3 });
        new ShapeCheck(scene, one).AssertAll();
        Assert.Equal(one.Edges.Select(edge => edge.Source.Position), other.Edges.Select(edge => edge.Source.Position));
    }

    /// <summary>The boundary is y = x² / 4.</summary>
    [Fact]
    public void APointAndASegmentMeetOnAParabola()
    {
        Diagram diagram = Build(Shape.FromPoint(new(0, 1)), Segment(-9, -1, 9, -1));
        Assert.Equal(64.0 / 3, diagram.Regions[0].Area, 1e-12);
        var curve = (Parabola)Assert.Single(diagram.Regions[0].Boundary, edge => !edge.IsOutline).Curve;
        Assert.Equal((new Point(0, 1), true), (curve.Focus.ToPoint(), curve.IsFocusOnLeft));
        Assert.Equal(0, curve.Directrix.Evaluate(ExactPoint.From(new Point(7, -1))).Sign);
        Assert.Equal([new Point(0, 1), new Point(-9, -1)], diagram.Sites);
    }

    /// <summary>Both are nearest at the shared end all over the third quadrant.</summary>
    [Fact]
    public void TheEarlierShapeWinsTheWedgeAtASharedEnd()
    {
        (Shape east, Shape north) = (Segment(0, 0, 9, 0), Segment(0, 0, 0, 9));
        Assert.Equal([40, 24], Areas(Build(east, north)));
        Assert.Equal([40, 24], Areas(Build(north, east)));
        Assert.Equal([16, 24, 24], Areas(Build(Shape.FromPoint(default), east, north)));
        Assert.Equal([40, 24, 0], Areas(Build(east, north, Shape.FromPoint(default))));
    }

    [Fact]
    public void TheEarlierShapeWinsAnOverlap()
    {
        Assert.Equal([40, 24], Areas(Build(Segment(-9, 0, 1, 0), Segment(-2, 0, 9, 0))));
        Assert.Equal([64, 0], Areas(Build(Segment(1, 2, 3, 3), Segment(3, 3, 1, 2))));
        (Shape large, Shape small) = (Shape.Polygon(Rectangle(-3, -3, 3, 3)), Shape.Polygon(Rectangle(0, 0, 1, 2)));
        Assert.Equal([64, 0], Areas(Build(large, small)));
        Diagram island = Build(small, large);
        Assert.Equal([2, 62], Areas(island));
        Assert.Equal(2, Assert.Single(island.Regions[1].Faces).Rings.Count);
    }

    /// <summary>The search follows the definition at the point, and the diagram has regions for areas only.</summary>
    [Fact]
    public void AShapeThatWinsOnlyOnALineHasNoFace()
    {
        Shape[] shapes = [Segment(-1, 0, 1, 0), Shape.Polygon(Rectangle(-3, -3, 3, 3))];
        Diagram diagram = Build(shapes);
        Assert.Empty(diagram.Regions[0].Faces);
        Assert.Equal(1, diagram.Locate(default(Point)).Index);
        IReadOnlyList<Choice> choices = Voronoi.LocateNearestShape(shapes, [new(0, 0), new(0, 1), new(6, 7)]);
        Assert.Equal([(0, 0), (1, 0), (1, 5.0)], choices.Select(choice => (choice.Sites.Single(), choice.Cost)));
    }

    /// <summary>Four parabolas bound the point's region, each y = 1 - x² / 4 turned, for |x| up to 2√2 - 2.</summary>
    [Fact]
    public void AHoleIsOutsideItsPolygon()
    {
        Shape frame = Shape.Polygon(Rectangle(-3, -3, 3, 3), [Rectangle(-2, -2, 2, 2)]);
        Diagram diagram = Build(frame, Shape.FromPoint(default));
        Assert.Equal(16 * ((4 * Math.Sqrt(2)) - 5) / 3, diagram.Regions[1].Area, 1e-12);
        Assert.Equal(4, diagram.Regions[1].Boundary.Count(edge => edge.Curve is Parabola));
    }

    [Fact]
    public void AStraightBoundaryIsOneEdgeWhateverTheFeaturesBesideIt()
    {
        Diagram diagram = Build(Shape.Polyline([new(-2, 1), new(0, 1), new(1, 1), new(2, 3)]), Shape.Polyline(
            [new(-2, -1), new(1, -1), new(2, -3)]));
        Assert.Equal(8, Assert.Single(diagram.Edges, edge => !edge.IsOutline).Length);
    }

    [Fact]
    public void CrossingSegmentsMeetInOneRationalVertexOnLinesWithRoots()
    {
        Diagram diagram = Build(Segment(-9, -9, 9, 9), Segment(-8, 5, 10, -4));
        Vertex center = Assert.Single(diagram.Vertices, vertex => !vertex.IsOnOutline);
        Assert.True(center.TryGetExactPosition(out ExactPoint at));
        Assert.Equal(new ExactPoint(ERational.Create(2, 3), ERational.Create(2, 3)), at);
        Assert.Equal(4, center.Edges.Count(edge => edge.Curve is RootLine));
    }

    /// <summary>A vertex of high degree, a line straight but for rounding, and a cluster that doubles blur.</summary>
    [Theory]
    [InlineData("star")]
    [InlineData("dashes")]
    [InlineData("speck")]
    public void CrowdsAreResolved(string kind)
    {
        var random = new Random(1);
        Shape[] shapes = [.. Enumerable.Range(0, 70).Select(i => kind switch
        {
            "star" => Segment(0.1, 0.2, Math.Cos(i), Math.Sin(i)),
            "dashes" => Segment(i * 0.03, i * 0.021, (i + 0.5) * 0.03, (i + 0.5) * 0.021),
            _ => Segment(
                i % 9 * 1e-20, i / 9 * 1e-20, ((i % 9) + random.NextDouble()) * 1e-20, ((i / 9) + 0.7) * 1e-20),
        })];
        Diagram diagram = Build(shapes);
        diagram.Verify(cancellationToken: Token);
        Assert.All(diagram.Regions, region => Assert.Single(region.Faces));
    }

    /// <summary>Rounding turns their common point into a speck of crossings and tiny faces.</summary>
    [Fact]
    public void SegmentsThatAlmostMeetInOnePointAreResolved()
    {
        Diagram diagram = Build([.. Enumerable.Range(1, 8).Select(i =>
            Segment(0.1 + Math.Cos(i), 0.2 + Math.Sin(i), 0.1 - Math.Cos(i), 0.2 - Math.Sin(i)))]);
        diagram.Verify(cancellationToken: Token);
        Assert.True(diagram.Faces.Count > 16);
    }

    /// <summary>As decimals the point is on the segment, and as doubles it is beside it and wins a sliver.</summary>
    [Fact]
    public void DecimalsStayExact()
    {
        static PointSet Typed(params (string X, string Y)[] points) =>
            PointSet.FromDecimals(points.Select(point => (EDecimal.FromString(point.X), EDecimal.FromString(point.Y))));
        (PointSet line, PointSet point) = (Typed(("0", "0"), ("1", "3")), Typed(("0.1", "0.3")));
        Assert.Empty(Build(Shape.Polyline(line), Shape.FromPoints(point)).Regions[1].Faces);
        Assert.Single(Build(Shape.Polyline(line), Shape.FromPoint(point[0])).Regions[1].Faces);
    }

    [Fact]
    public void PointsAloneGiveTheOrdinaryDiagram()
    {
        var random = new Random(3);
        Point[] points = [.. Enumerable.Range(0, 200).Select(_ => new Point(random.Next(-9, 9), random.Next(-9, 9)))];
        Diagram expected = Voronoi.Nearest(points, Square), actual = Build([.. points.Select(Shape.FromPoint)]);
        Assert.Equal(Areas(expected), Areas(actual));
        Assert.Equal((expected.Vertices.Count, expected.Edges.Count), (actual.Vertices.Count, actual.Edges.Count));
    }

    [Theory]
    [InlineData(-160)]
    [InlineData(95)]
    public void ScalingByAPowerOfTwoChangesNothing(int power)
    {
        foreach (ShapeLayout layout in Enum.GetValues<ShapeLayout>())
        {
            Shape[] shapes = [.. Of(layout, 15, 8).Shapes.SelectMany(shape => shape.Polylines)
                .Append(PointSet.From([new(1, 1)])).Select(Shape.Polyline)];
            double gain = Math.ScaleB(1, power);
            Diagram scaled = Voronoi.NearestShape(
                shapes.Select(shape => Shape.Polyline(shape.Corners.Select(p => new Point(gain * p.X, gain * p.Y)))),
                Window.Rectangle(-4 * gain, -4 * gain, 4 * gain, 4 * gain));
            Assert.Equal(
                Build(shapes).Vertices.Select(vertex => (gain * vertex.Position.X, gain * vertex.Position.Y)).Order(),
                scaled.Vertices.Select(vertex => (vertex.Position.X, vertex.Position.Y)).Order());
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void AnOverlayDividesEachRegion(string layout)
    {
        ShapeScene scene = Of(Enum.Parse<ShapeLayout>(layout), layout.Length, 6);
        Diagram first = scene.Build(), second = Voronoi.Nearest(first.Sites, first.Window);
        Overlay overlay = Voronoi.Overlay(first, second);
        overlay.Diagram.CheckInvariants();
        foreach (Region whole in first.Regions.Concat(second.Regions))
        {
            double parts = overlay.Diagram.Regions
                .Where(part => overlay.SourcesOf(part) is var (one, other) && (one == whole || other == whole))
                .Sum(part => part.Area);
            Assert.Equal(whole.Area, parts, 2e-9 * whole.Area);
        }

        Assert.Equal(first.Shapes, overlay.Where((_, cell) => cell.Index == 0).Shapes);
    }

    [Fact]
    public void BadInputIsRefused()
    {
        Shape bowTie = Shape.Union(
            [Shape.Polygon(Rectangle(5, 5, 6, 6)), Shape.Polygon([new(0, 0), new(2, 2), new(2, 0), new(0, 2)])]);
        InvalidShapeException error = Assert.Throws<InvalidShapeException>(() => Build(Segment(0, 0, 1, 1), bowTie));
        Assert.Equal((1, "polygon 2, ring 1 crosses itself at (1, 1)"), (error.Index, error.Reason));
        Assert.StartsWith("Shape 1 is not valid", error.Message, StringComparison.Ordinal);
        Shape stray = Shape.Polygon(Rectangle(0, 0, 1, 1), [Rectangle(2, 2, 3, 3)]);
        Assert.Throws<InvalidShapeException>(() => Voronoi.LocateNearestShape([stray], []));
        Assert.Throws<InvalidShapeException>(() => Build(Shape.Polygon([new(0, 0), new(1, 1), new(2, 2)])));
        Assert.Throws<ArgumentException>(() => Build());
        Assert.Throws<ArgumentException>(() => Shape.Polyline([]));
        Assert.Throws<ArgumentException>(() => Segment(0, 0, double.NaN, 0));
        Assert.Throws<ArgumentException>(() => Voronoi.NearestShape([Segment(0, 0, 1, 1)], Window.Plane));
        Assert.Throws<ArgumentException>(() => Voronoi.SkipsNearest(Build(Segment(0, 0, 1, 1))));
        Assert.Throws<OperationCanceledException>(() =>
            Voronoi.NearestShape([Segment(0, 0, 1, 1)], Square, new() { CancellationToken = new(canceled: true) }));
    }

    [Fact]
    public void VerifyRejectsTheDiagramOfOtherShapes()
    {
        (Shape east, Shape north, Shape far) = (Segment(0, 0, 9, 0), Segment(0, 0, 0, 9), Segment(99, 0, 99, 1));
        Diagram diagram = Build(east, north, far);
        diagram.Verify(cancellationToken: Token);
        Shape[][] others =
        [
            [east, Segment(0, 0, 1e-15, 9), far],
            [Segment(1e-40, 0, 9, 0), north, far],
            [east, north, Shape.Polygon(Rectangle(3, -2, 3.01, -1.99))],
        ];
        void VerifyAs(Shape[] shapes) =>
            new Diagram(diagram.Sites, Square, diagram.Dcel, diagram.Embedding, diagram.Certificate)
            {
                Shapes = shapes,
                Model = new ShapeModel(new ShapeSet(shapes, Token)),
            }.Verify(cancellationToken: Token);
        VerifyAs([east, north, far]);
        Assert.All(others, shapes => Assert.Throws<VerificationException>(() => VerifyAs(shapes)));
    }

    private static Shape Segment(double x, double y, double toX, double toY) => Shape.Segment(new(x, y), new(toX, toY));

    private static IEnumerable<double> Areas(Diagram diagram) => diagram.Regions.Select(region => region.Area);

    private static Diagram Build(params Shape[] shapes)
    {
        Diagram diagram = Voronoi.NearestShape(shapes, Square, new BuildOptions { CancellationToken = Token });
        diagram.CheckInvariants();
        return diagram;
    }
}
