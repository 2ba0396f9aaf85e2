namespace ExactVoronoi.Location.Costs;

/// <summary>
/// The input of a placement and what is derived from it once, for all starts. Immutable and thread-safe.
/// </summary>
internal sealed class PlacementProblem
{
    /// <exception cref="ArgumentException">The window is unbounded or has no demand.</exception>
    public PlacementProblem(
        int count, Window window, Demand? demand, TravelCost cost, Metric metric, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(window);
        demand ??= Demand.Uniform;
        if (!window.IsBounded)
        {
            throw new ArgumentException("Facilities can only be placed in a bounded window.", nameof(window));
        }

        cancellation.ThrowIfCancellationRequested();
        (Count, Window, Demand, Cost, Metric) = (count, window, demand, cost, metric);
        (ServiceArea, ApproxMetric) = (new ServiceArea(window), new DoubleMetric(metric));
        if (demand.Points is PointSet points)
        {
            int[] inside = demand.PointsIn(window);
            Sample = new DemandSample(
                Array.ConvertAll(inside, i => points[i]), Array.ConvertAll(inside, i => demand.Weights[i]));
            return;
        }

        Point[] spread = Trapezoid.Spread(ServiceArea, BoxToSample(), Math.Max(4096, 16 * count));
        double[] densities = Array.ConvertAll(spread, demand.DensityAt);
        Sample = new DemandSample(spread, densities.Max() > 0 ? densities : Array.ConvertAll(spread, _ => 1.0));
        Quadrature = demand.IsUniform && cost.Power > 0 ? null : new SectorQuadrature(this, densities.Average());
    }

    public int Count { get; }

    public Window Window { get; }

    public Demand Demand { get; }

    public TravelCost Cost { get; }

    public Metric Metric { get; }

    public ServiceArea ServiceArea { get; }

    public DoubleMetric ApproxMetric { get; }

    /// <summary>The weighted points in the window. For a density, a sample that only chooses starts.</summary>
    public DemandSample Sample { get; }

    /// <summary>Null if the cost has a closed form, or is a sum over weighted points.</summary>
    public SectorQuadrature? Quadrature { get; }

    /// <summary>The work of one evaluation, roughly, in cells of a rectangle under a simple metric.</summary>
    public int Size => (Count * Math.Max(1, ApproxMetric.Corners.Length / 8))
        + (HasPoints ? Sample.Points.Length / 200 : Window.Walls.Length / (Quadrature is null ? 50 : 20));

    public bool HasPoints => Demand.Points is not null;

    /// <summary>Whether the best place for a region is its centroid.</summary>
    public bool SeeksCentroids => ApproxMetric.IsEuclidean && Cost.Power == 2;

    /// <summary>Whether the best place for a region is the median of its area in each coordinate.</summary>
    public bool SeeksAreaMedians => ApproxMetric.IsL1 && Cost.Power == 1 && Demand.IsUniform;

    public CostFunction NewCostFunction(int threads, CancellationToken cancellation) =>
        HasPoints ? new PointCost(this, threads, cancellation) : new DensityCost(this, threads, cancellation);

    /// <summary>
    /// The box to sample. A radial density falls below 1e-17 of its value at the window's nearest point within 1.5
    /// widths beyond that point, and a sample of the whole of a long window could miss its peak.
    /// </summary>
    private Box BoxToSample() => Demand.Radial is { Center: var center, Width: var width }
        && (ServiceArea.Project(center) - center).Norm() + (1.5 * width) is var reach
            ? new Box(center.X - reach, center.Y - reach, center.X + reach, center.Y + reach)
            : ServiceArea.Bounds;
}
