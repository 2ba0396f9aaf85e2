using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Cells;

namespace ExactVoronoi.Location.Costs;

/// <summary>The cost of a density, integrated over the regions sector by sector.</summary>
internal sealed class DensityCost(PlacementProblem problem, int threads, CancellationToken cancellation)
    : CostFunction(problem, threads, cancellation)
{
    private const int CellsPerJob = 128;

    // By facility, and from it. They are found with the moments, so that a round cuts each cell once.
    private readonly Point[]? medians = problem.SeeksAreaMedians ? new Point[problem.Count] : null;

    public override Point[] Improve() => medians is null
        ? base.Improve()
        : [.. Facilities.Select((place, i) => Cells[i].Mass <= IdleShare ? place : Towards(place, medians[i]))];

    protected override void MeasureCells()
    {
        (DoubleMetric gauge, SectorQuadrature? quadrature, int power) =
            (Problem.Gauge, Problem.Quadrature, Problem.Cost.Power);
        Func<CellClipper> newCutter = gauge.IsEuclidean
            ? EuclideanClipper.For(Problem.Territory, Facilities, Cancellation)
            : PolygonalClipper.For(Problem.Territory, gauge, Facilities);
        ForRanges(Cells.Length, CellsPerJob, (start, end) =>
        {
            CellClipper cutter = newCutter();
            for (int i = start; i < end; i++)
            {
                Cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<Sector> sectors = cutter.SectorsOf(i);
                Moments sum = default;
                foreach (ref readonly Sector sector in sectors)
                {
                    sum += quadrature is null
                        ? ClosedForms.Of(sector, gauge, power)
                        : quadrature.Of(Facilities[i], sector);
                }

                Cells[i] = sum;
                medians?[i] = AreaMedian.Of(sectors);
            }
        });
    }

    /// <summary>The step or, if it leaves the window, a part of it: a convex cost falls all along the way.</summary>
    private Point Towards(Point from, Point step)
    {
        for (double share = 1; share > 1e-6; share /= 2)
        {
            if (Problem.Territory.Contains(from + (share * step)))
            {
                return Problem.Territory.Project(from + (share * step));
            }
        }

        return from;
    }
}
