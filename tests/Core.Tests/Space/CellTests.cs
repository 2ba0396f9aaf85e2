using ExactVoronoi.Space;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Space;

public class CellTests
{
    private static readonly Window3 Unit = Window3.Box(0, 0, 0, 1, 1, 1);

    public static TheoryData<string> Layouts => [.. SpaceScene.Layouts];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void CellsMatchTheirDefinition(string layout)
    {
        bool isCheap = layout is "integers" or "decimals" or "sphere" or "plane" or "line";
        for (int seed = 0; seed < (isCheap ? 6 : 2); seed++)
        {
            Input.Given(SpaceScene.Of(layout, seed, isCheap ? 10 : 6)).Check(scene => scene.Check());
        }
    }

    /// <summary>
    /// In a narrow box, cells meet their own images, and their other faces fall into separate groups.
    /// </summary>
    [Theory]
    [InlineData(PeriodicAxes.X)]
    [InlineData(PeriodicAxes.X | PeriodicAxes.Y)]
    [InlineData(PeriodicAxes.All)]
    public void TheGraphFindsEveryFaceInANarrowPeriodicBox(PeriodicAxes axes) => Input
        .Of(random => new SpaceScene(
            Repeat(5, () => new Point3(random.Next(8), random.Next(6), (10 * random.Next(3)) + random.Next(3))),
            default,
            new Point3(8, 6, 30),
            axes,
            default))
        .Check(scene => scene.Check(), count: 3);

    /// <summary>Too many sites for the oracle. The tree and the graph find neighbors in unrelated ways.</summary>
    [Theory]
    [MemberData(nameof(Layouts))]
    public void LargerScenesFillTheBoxAndAgreeOnNeighbors(string layout)
    {
        (PointSet3 sites, Window3 box) = SpaceScene.Draw(layout, new Random(1), 100);
        foreach (PeriodicAxes axes in new[] { PeriodicAxes.None, PeriodicAxes.X | PeriodicAxes.Z, PeriodicAxes.All })
        {
            Diagram3 byTree = CellBuilder.Build(sites, box.WithPeriodic(axes), new BuildOptions(), int.MaxValue);
            Diagram3 byGraph = CellBuilder.Build(sites, box.WithPeriodic(axes), new BuildOptions(), -1);
            double volume = (box.Max.X - box.Min.X) * (box.Max.Y - box.Min.Y) * (box.Max.Z - box.Min.Z);
            Assert.Equal(1, byTree.Cells.Sum(cell => cell.Volume) / volume, 1e-9);
            Assert.Equal(byGraph.Cells.Select(cell => cell.Neighbors), byTree.Cells.Select(cell => cell.Neighbors));
            Assert.All(
                byTree.Cells,
                cell => Assert.All(cell.Neighbors, j => Assert.Contains(cell.Site, byTree.Cells[j].Neighbors)));
        }
    }

    [Theory]
    [InlineData(PeriodicAxes.None, 300, 240, 64)]
    [InlineData(PeriodicAxes.All, 375, 375, 125)]
    public void ACubicLatticeGivesCubesWithSixNeighbors(PeriodicAxes axes, int faces, int edges, int vertices)
    {
        EDecimal[] steps = [.. Enumerable.Range(0, 5).Select(i => EDecimal.Create(1 + (2 * i), -1))];
        PointSet3 sites = PointSet3.FromDecimals(from x in steps from y in steps from z in steps select (x, y, z));
        Diagram3 diagram = Voronoi.Nearest3(sites, Unit.WithPeriodic(axes));
        Assert.Equal((faces, edges, vertices), (diagram.FaceCount, diagram.EdgeCount, diagram.VertexCount));
        Assert.All(diagram.Cells, cell =>
        {
            Point3 site = sites[cell.Site];
            int walls = axes == PeriodicAxes.All ? 0 : new[] { site.X, site.Y, site.Z }.Count(t => t is 0.1 or 0.9);
            Assert.Equal((6 - walls, 6, 8), (cell.Neighbors.Count, cell.Faces.Count, cell.Vertices.Count));
            Assert.All(cell.Faces, face => Assert.Equal(4, face.Corners.Count));
            Assert.Equal(0.008, cell.Volume, 1e-16);
        });
    }

    [Fact]
    public void ABodyCenteredLatticeGivesTruncatedOctahedra()
    {
        Cell3 cell = Voronoi.Nearest3([new(0, 0, 0), new(0.5, 0.5, 0.5)], Unit.WithPeriodic(PeriodicAxes.All)).Cells[0];
        Assert.Equal([1], cell.Neighbors);
        Assert.Equal(24, cell.Vertices.Count);
        Assert.Equal(6, cell.Faces.Count(face => face is { Neighbor: 0, Corners.Count: 4 }));
        Assert.Equal(8, cell.Faces.Count(face => face is { Neighbor: 1, Corners.Count: 6 }));
    }

    [Fact]
    public void PeriodicImagesAreExactSums()
    {
        // In doubles, 1 - 1e-30 and 1 - 2e-30 are both 1.
        Point3[] sites = [new(0, 0.5, 0.5), new(-1e-30, 0.5, 0.5), new(-2e-30, 0.5, 0.5), new(3, 0.5, 0.5)];
        IReadOnlyList<Cell3> cells = Voronoi.Nearest3(sites, Unit.WithPeriodic(PeriodicAxes.X)).Cells;
        Assert.Equal(1e-30, cells[1].Volume, 1e-39);
        Assert.Equal([0, 2], cells[1].Neighbors);
        Assert.True(cells[3].IsEmpty);
    }

    /// <summary>Moved across the border, the sites are rounded by more than the size of their cells.</summary>
    [Fact]
    public void TheTreeAllowsForTheRoundingOfMovedSites() => Input
        .Of(random => (Seed.Draw(random), random.Next(-100, 97)))
        .Check(
            input =>
            {
                (Random random, double size) = (input.Item1.NewRandom(), Math.ScaleB(1, input.Item2));
                double Next() => size * 2e-16 * (random.NextDouble() - 0.5);
                var sites = PointSet3.From(Repeat(100, () => new Point3(Next(), Next(), Next())));
                Window3 box = Window3.Box(0, -size, -size, size, size, size).WithPeriodic(PeriodicAxes.X);
                Assert.Equal(Neighbors(workPerSite: -1), Neighbors(int.MaxValue));

                IEnumerable<IReadOnlyList<int>> Neighbors(long workPerSite) =>
                    CellBuilder.Build(sites, box, new BuildOptions(), workPerSite).Cells.Select(cell => cell.Neighbors);
            },
            count: 3);

    [Fact]
    public void ASiteMirroredInAWallIsNoNeighbor()
    {
        IReadOnlyList<Cell3> cells = Voronoi.Nearest3([new(-0.25, 0.5, 0.5), new(0.25, 0.5, 0.5)], Unit).Cells;
        Assert.Equal((true, 0, null), (cells[0].IsEmpty, cells[0].Volume, cells[0].Centroid));
        Assert.Empty(cells[0].Faces);
        Assert.Empty(cells[1].Neighbors);
    }

    [Theory]
    [InlineData("random", true)]
    [InlineData("scales", true)]
    [InlineData("round sphere", false)]
    public void OnlyASphereNeedsTheGraphAndThreadsChangeNothing(string layout, bool treeIsEnough)
    {
        (PointSet3 sites, Window3 window) = SpaceScene.Draw(layout, new Random(2), 1200);
        Assert.Equal(treeIsEnough, CellBuilder.Visit(new SpaceFrame(sites, window), new BuildOptions(), (_, _) => { }));
        Assert.Equal(Measures(1), Measures(3));

        (double, Point3?)[] Measures(int threads) =>
        [
            .. Voronoi.Nearest3(sites, window, new BuildOptions { Threads = threads }).Cells
                .Select(cell => (cell.Volume, cell.Centroid)),
        ];
    }

    [Fact]
    public void ABuildReportsProgressAndCanBeCancelled()
    {
        (PointSet3 sites, Window3 window) = SpaceScene.Draw("random", new Random(3), 500);
        List<double> shares = [];
        Voronoi.Nearest3(sites, window, new BuildOptions { Progress = new Listener(shares.Add) });
        Assert.True(shares is [> 0 and < 0.1, .., 1]);
        Assert.Equal(shares.Order(), shares);

        using var source = new CancellationTokenSource();
        var options =
            new BuildOptions { Progress = new Listener(_ => source.Cancel()), CancellationToken = source.Token };
        Assert.ThrowsAny<OperationCanceledException>(() => Voronoi.Nearest3(sites, window, options));
    }

    [Fact]
    public void BadInputIsRefusedWithItsCause()
    {
        Assert.Contains("one site", Fault(() => Voronoi.Nearest3([], Unit)));
        Assert.Contains("1 is (0, 0, NaN)", Fault(() => Voronoi.Nearest3([default, new(0, 0, double.NaN)], Unit)));
        Assert.Contains("empty", Fault(() => Window3.Box(0, 0, 1, 1, 1, 1)));
        Assert.Contains("1e30", Fault(() => Window3.Box(0, 0, 0, 1, 1, double.PositiveInfinity)));
        Assert.Contains("X, Y and Z", Fault(() => Unit.WithPeriodic((PeriodicAxes)8)));

        static string Fault(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
    }

    private sealed class Listener(Action<double> hear) : IProgress<double>
    {
        public void Report(double value) => hear(value);
    }
}
