using ExactVoronoi.Location;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Markets;

public sealed class CatchmentTests
{
    public static TheoryData<string> Kinds => [.. Towns.Kinds];

    /// <summary>A linear density's integral is the area times its value at the centroid.</summary>
    [Theory]
    [MemberData(nameof(Kinds))]
    public void ALinearDensityIsIntegratedOverTheTrueRegions(string kind)
    {
        static double Density(Point p) => 1 + p.X + (3 * p.Y);
        Point[] sites = Towns.Scatter(new Random(1), 24);
        Diagram diagram = Voronoi.Build(sites, Towns.ModelOf(kind, Towns.Classes(24)), Towns.Coast, Towns.OneThread);
        IReadOnlyList<Catchment> catchments = Catchments.Of(diagram, Demand.FromDensity(Density), Towns.OneThread);
        for (int site = 0; site < sites.Length; site++)
        {
            Face[] faces = [.. diagram.Faces.Where(face => face.Region.Sites.Contains(site))];
            double expected = faces.Sum(face => face.Area * Density(face.Centroid));
            Assert.Equal(expected, catchments[site].Demand, 1e-9 * expected);
            Assert.Equal(faces.Sum(face => face.Area), catchments[site].Area, 1e-9);
            Assert.InRange(catchments[site].DemandError, 0, 1e-8 * expected);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void TheNamedDensitiesAgreeWithSimpsonsRule(double linear)
    {
        // The cells are the rectangles on either side of x = 13. The kink at (10, 10) is a corner of the panels.
        Diagram diagram = Voronoi.Nearest([new(12, 3), new(14, 3)], Towns.Square);
        Demand demand = linear == 0 ? Demand.TannerSherratt(Towns.Square) : Demand.Newling(Towns.Square);
        double Density(double x, double y) =>
            double.Hypot(x - 10, y - 10) / 20 is var r ? Math.Exp(r * (linear - (25 * r))) : 0;
        double Strip(double from, double to) => 2 * Simpson(x => Simpson(y => Density(x, y), 0, 10), from, to);
        IReadOnlyList<Catchment> catchments = Catchments.Of(diagram, demand);
        Assert.Equal(Strip(0, 10) + Strip(10, 13), catchments[0].Demand, 1e-5);
        Assert.Equal(Strip(13, 20), catchments[1].Demand, 1e-8);
    }

    [Fact]
    public void ClosedFormsAndRayQuadratureAgreeOnCurvedRegionsWithinTheStatedError()
    {
        Diagram diagram = Voronoi.Tour(Towns.Scatter(new Random(2), 10), 3, Towns.Coast, Towns.OneThread);
        foreach (Demand named in new[] { Demand.TannerSherratt(Towns.Coast), Demand.Newling(Towns.Coast) })
        {
            IReadOnlyList<Catchment> plain = Catchments.Of(diagram, Demand.FromDensity(named.DensityAt));
            foreach ((Catchment first, Catchment second) in Catchments.Of(diagram, named).Zip(plain))
            {
                Assert.Equal(first.Demand, second.Demand, first.DemandError + second.DemandError);
                Assert.InRange(first.DemandError + second.DemandError, 0, 1e-7);
            }
        }
    }

    [Fact]
    public void AJumpInTheDensityIsCoveredByTheStatedError()
    {
        var disc = Demand.FromDensity(p => ((p.X - 9) * (p.X - 9)) + ((p.Y - 11) * (p.Y - 11)) < 25 ? 1 : 0);
        Catchment whole = Catchments.Of(Voronoi.Nearest([new(1, 1)], Towns.Square), disc)[0];
        Assert.Equal(25 * Math.PI, whole.Demand, whole.DemandError);
        Assert.InRange(whole.DemandError, 0, 1e-6);
    }

    [Fact]
    public void FarFromTheOriginTheResultIsTheSame()
    {
        Point[] sites = Towns.Blocks(new Random(3), 12);
        IReadOnlyList<Catchment> At(double shift)
        {
            var window = Window.Rectangle(shift, shift, shift + 20, shift + 20);
            Diagram diagram = Voronoi.Tour(sites.Select(p => new Point(p.X + shift, p.Y + shift)), 3, window);
            return Catchments.Of(diagram, Demand.Newling(window));
        }

        Assert.All(At(0).Zip(At(5e6)), pair => Assert.Equal(pair.First.Demand, pair.Second.Demand, 1e-6));
    }

    [Fact]
    public void APointOnABoundaryCountsOnceForTheEarlierSite()
    {
        // As doubles, 0.2 is nearer to 0.3 than to 0.1. As decimals it is a tie.
        static PointSet Decimals(params string[] xs) =>
            PointSet.FromDecimals(xs.Select(x => (EDecimal.FromString(x), EDecimal.Zero)));
        Diagram diagram = Voronoi.Nearest(Decimals("0.1", "0.3", "0.1"), Window.Rectangle(0, 0, 1, 1));
        var demand = Demand.FromPoints(Decimals("0.2", "0.21", "1", "1.01"), [1, 2, 4, 8]);
        Assert.Equal([1, 6, 0], Catchments.Of(diagram, demand).Select(catchment => catchment.Demand));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void PointsAtVerticesAndOnEdgesFollowTheTieRule(string kind)
    {
        Point[] sites = [.. Enumerable.Range(0, 16).Select(i => new Point(4 * (7 * i % 16 % 4), 4 * (7 * i % 16 / 4)))];
        Point[] homes = [.. Enumerable.Range(0, 49).Select(i => new Point(2 * (i % 7), 2 * (i / 7)))];
        Model model = Towns.ModelOf(kind, Towns.Classes(16));
        IReadOnlyList<Choice> choices = Voronoi.Locate(sites, model, homes);
        Assert.Equal(
            sites.Select((_, site) => (double)choices.Count(choice => choice.Sites.Contains(site))),
            Catchments.Of(Voronoi.Build(sites, model, Towns.Square), Demand.FromPoints(homes)).Select(c => c.Demand));
    }

    [Fact]
    public void APartialDiagramCountsOnlyItsOwnPart()
    {
        // Every tour visits the bank and the cafe beside it. The other cafe is nearest in the right half.
        Point[] sites = [new(2, 10), new(2, 10), new(18, 10)];
        Diagram whole = Voronoi.Build(sites, TourModel.OnePerClass(["bank", "cafe", "cafe"]), Towns.Square);
        var demand = Demand.FromPoints([new(5, 5), new(15, 5)], [1, 2]);
        Assert.Equal([new(200, 2, 0), new(200, 2, 0), default], Catchments.Of(Voronoi.SkipsNearest(whole), demand));
    }

    [Fact]
    public void ThePlaneIsRefusedAndCancellationIsHeeded()
    {
        Assert.Throws<ArgumentException>(() => Catchments.Of(Voronoi.Nearest([new(0, 0)], Window.Plane)));
        Assert.ThrowsAny<OperationCanceledException>(() => Catchments.Of(
            Voronoi.Nearest([new(0, 0)], Towns.Square), null, new() { CancellationToken = new(canceled: true) }));
    }

    private static double Simpson(Func<double, double> function, double from, double to)
    {
        const int Steps = 400;
        double width = (to - from) / Steps;
        return width / 3 * Enumerable.Range(0, Steps + 1)
            .Sum(i => (i is 0 or Steps ? 1 : 2 + (2 * (i % 2))) * function(from + (i * width)));
    }
}
