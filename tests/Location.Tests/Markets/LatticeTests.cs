using ExactVoronoi.Location;

namespace ExactVoronoi.Tests.Markets;

/// <summary>
/// Ohyama and Suzuki's experiments (section 4), on a triangular lattice of spacing 1 with the site A at the origin. The
/// expected values were computed independently, with NumPy and SciPy.
/// </summary>
public sealed class LatticeTests
{
    private static readonly Point[] Lattice =
    [
        .. from row in Enumerable.Range(-5, 11)
           from column in Enumerable.Range(-5, 11)
           select new Point(column + (0.5 * (row & 1)), row * Math.Sqrt(3) / 2),
    ];

    private static readonly int A = Array.IndexOf(Lattice, default);
    private static readonly Window Window = Window.Around(Lattice);

    [Theory]
    [InlineData("nearest", false, 0.22168, 0.12799, 0.4440225)]
    [InlineData("order", false, 0.5, 0, 1.5756851)]
    [InlineData("tour", false, 0, 0, 3.242998)]
    [InlineData("nearest", true, 0, 0, 0.8660254)]
    [InlineData("order", true, 0.34052, 0, 1.7448929)]
    [InlineData("tour", true, 1, 0, 3.492113)]
    public void TheBestPositionIsFound(string kind, bool moves, double x, double y, double area)
    {
        // The box holds one copy of each optimum, and none is a node.
        var search = Window.Rectangle(-0.07, -0.06, moves ? 1.05 : 0.62, 0.17);
        SolverOptions? options = kind == "tour" ? new SolverOptions { Starts = 1 } : null;
        BestPosition best = CompetitorOf(kind, moves).FindBest(search, kind == "tour" ? 0.4 : 0.05, options);
        Assert.Equal(area, best.Catchment.Area, kind == "tour" ? 1e-6 : 1e-7);
        Assert.Equal(x, best.Position.X, 1e-5);
        Assert.Equal(y, best.Position.Y, 1e-5);
        Assert.True(best.Converged);
        Assert.Equal(x is 0 or 1, best.OnSite is not null);
    }

    [Fact]
    public void ThePapersEntryPointIsNotTheBest()
    {
        Prospect center = CompetitorOf("nearest", moves: false).At(new Point(0.5, Math.Sqrt(3) / 6));
        Assert.Equal(Math.Sqrt(3) / 4, center.Catchment.Area, 1e-12);
    }

    [Theory]
    [InlineData("order")]
    [InlineData("tour")]
    public void UndisturbedASiteServesTwoCells(string kind) =>
        Assert.Equal(Math.Sqrt(3), CompetitorOf(kind, moves: true).At(default).Catchment.Area, 1e-9);

    private static Competitor CompetitorOf(string kind, bool moves)
    {
        Model model = kind == "order" ? new OrderModel(2) : Towns.ModelOf(kind, []);
        return moves ? Competitor.Relocating(Lattice, model, Window, A) : Competitor.Entering(Lattice, model, Window);
    }
}
