namespace ExactVoronoi.Location.Costs;

/// <summary>The cost of a density, integrated over the regions sector by sector.</summary>
internal sealed class DensityCost(PlacementProblem problem, int threads, CancellationToken cancellation)
    : CostFunction(problem, threads, cancellation)
{
    private const int CellsPerJob = 128;

    // Each cell's area median, relative to its facility. It is found with the moments, so that a round clips each cell
    // only once.
    private readonly Point[]? medians = problem.SeeksAreaMedians ? new Point[problem.Count] : null;

    public override Point[] Improve() => medians is null
        ? base.Improve()
        : [.. Facilities.Select((place, i) => Cells[i].Mass <= IdleShare ? place : Towards(place, medians[i]))];

    protected override void MeasureCells()
    {
        DoubleMetric metric = Problem.ApproxMetric;
        SectorQuadrature? quadrature = Problem.Quadrature;
        int power = Problem.Cost.Power;
        Func<CellClipper> newClipper = metric.IsEuclidean
            ? EuclideanClipper.For(Problem.ServiceArea, Facilities, Cancellation)
            : PolygonalClipper.For(Problem.ServiceArea, metric, Facilities);
        ForRanges(Cells.Length, CellsPerJob, (start, end) =>
        {
            CellClipper clipper = newClipper();
            for (int i = start; i < end; i++)
            {
                Cancellation.ThrowIfCancellationRequested();
                ReadOnlySpan<Sector> sectors = clipper.SectorsOf(i);
                Moments sum = default;
                foreach (ref readonly Sector sector in sectors)
                {
                    sum += quadrature is null
                        ? ClosedForms.Of(sector, metric, power)
                        : quadrature.Of(Facilities[i], sector);
                }

                Cells[i] = sum;
                medians?[i] = AreaMedian.Of(sectors);
            }
        });
    }

    /// <summary>Takes a step, halved until it ends in the window. A convex cost falls all along the way.</summary>
    private Point Towards(Point from, Point step)
    {
        for (double share = 1; share > 1e-6; share /= 2)
        {
            if (Problem.ServiceArea.Contains(from + (share * step)))
            {
                return Problem.ServiceArea.Project(from + (share * step));
            }
        }

        return from;
    }
}
