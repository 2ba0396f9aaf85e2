namespace ExactVoronoi.Location.Costs;

/// <summary>The mean cost as a function of all facilities' coordinates (Suzuki and Asano, equation 1).</summary>
internal abstract class CostFunction(PlacementProblem problem, int threads, CancellationToken cancellation) : IObjective
{
    /// <summary>Below this share of the demand, a facility serves no one.</summary>
    public const double IdleShare = 1e-14;

    private double leastTrace;

    public PlacementProblem Problem => problem;

    /// <summary>The positions last measured.</summary>
    public Point[] Facilities { get; private set; } = [];

    /// <summary>Each facility's moments at those positions, per unit of all demand.</summary>
    public Moments[] Cells { get; } = new Moments[problem.Count];

    /// <summary>
    /// For each facility, the result of <see cref="ServiceArea.Slide"/> for its direction of descent.
    /// </summary>
    public Point?[] Slides { get; } = new Point?[problem.Count];

    /// <summary>
    /// The quadrature error that limits a descent. Smooth integrands are far more accurate than their estimated error,
    /// so only the part of the estimate above 1e-5 of the cost counts.
    /// </summary>
    public double CostError { get; private set; }

    protected CancellationToken Cancellation => cancellation;

    /// <summary>Fills the <see cref="Cells"/> for positions in the window, and returns the mean cost.</summary>
    /// <exception cref="ArgumentException">The window has no demand.</exception>
    public double Measure(ReadOnlySpan<double> position)
    {
        cancellation.ThrowIfCancellationRequested();
        Facilities = position.ToPoints();
        MeasureCells();
        Moments sum = default;
        foreach (ref readonly Moments cell in Cells.AsSpan())
        {
            sum += cell;
        }

        // A total below the normal doubles has no reciprocal.
        double scale = 1 / Demand.RequireSome(double.IsNormal(sum.Mass) ? sum.Mass : 0);
        foreach (ref Moments cell in Cells.AsSpan())
        {
            cell = scale * cell;
        }

        leastTrace = Math.Max(IdleShare * scale * sum.Hessian.Trace / Cells.Length, 1e-290);
        CostError = 0.01 * scale * Math.Max(0, sum.Error - (1e-5 * sum.Cost));
        return scale * sum.Cost;
    }

    public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
    {
        double cost = Measure(position);
        Span<Point> slopes = gradient.AsPoints();
        for (int i = 0; i < Cells.Length; i++)
        {
            slopes[i] = Cells[i].Gradient;
        }

        Confine(slopes);
        return cost;
    }

    /// <summary>Removes the components of a gradient that would push a facility through the outline.</summary>
    public void Confine(Span<Point> gradient)
    {
        for (int i = 0; i < gradient.Length; i++)
        {
            Slides[i] = problem.ServiceArea.Slide(Facilities[i], -1 * gradient[i]);
            gradient[i] = Slides[i] is Point along ? gradient[i].Dot(along) * along : gradient[i];
        }
    }

    public int[] IdleFacilities() => [.. Enumerable.Range(0, Cells.Length).Where(i => Cells[i].Mass <= IdleShare)];

    public SymmetricMatrix HessianOf(int facility) => Cells[facility].Hessian.Definite(leastTrace);

    public void Precondition(Span<double> vector)
    {
        Span<Point> parts = vector.AsPoints();
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = Slides[i] is not Point along ? HessianOf(i).Solve(parts[i])
                : along == default ? default
                : parts[i].Dot(along) / HessianOf(i).Along(along) * along;
        }
    }

    public void Project(Span<double> position)
    {
        foreach (ref Point point in position.AsPoints())
        {
            point = problem.ServiceArea.Project(point);
        }
    }

    /// <summary>
    /// For each facility, a place in the window that is best, or at least no worse, for its region as last measured.
    /// </summary>
    /// <remarks>
    /// The default is the centroid. The mean squared distance to a region is the squared distance to its centroid plus
    /// a constant.
    /// </remarks>
    public virtual Point[] Improve() => [.. Cells.Zip(Facilities, (cell, facility) =>
        cell.Mass <= IdleShare ? facility : problem.ServiceArea.Project(facility - (cell.Gradient / (2 * cell.Mass))))];

    protected abstract void MeasureCells();

    /// <summary>Calls a body for consecutive ranges, each from its start to before its end, on all threads.</summary>
    protected void ForRanges(int count, int size, Action<int, int> body)
    {
        int ranges = (count + size - 1) / size;
        if (threads > 1 && ranges > 1)
        {
            ParallelLoop.Run(ranges, Run, ParallelLoop.On(threads, cancellation), size: 1);
            return;
        }

        for (int range = 0; range < ranges; range++)
        {
            cancellation.ThrowIfCancellationRequested();
            Run(range);
        }

        void Run(int range) => body(range * size, Math.Min(count, (range + 1) * size));
    }
}
