using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Cells;
using ExactVoronoi.Location.Solving;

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

    /// <summary>By facility: its moments there, per unit of all demand.</summary>
    public Moments[] Cells { get; } = new Moments[problem.Count];

    /// <summary>By facility: what <see cref="ServiceArea.Slide"/> said of the way down.</summary>
    public Point?[] Slides { get; } = new Point?[problem.Count];

    /// <summary>Smooth integrands are far more accurate than their stated error, so only an excess counts.</summary>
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

    /// <summary>Takes from a gradient what would push a facility through the outline.</summary>
    public void Confine(Span<Point> gradient)
    {
        for (int i = 0; i < gradient.Length; i++)
        {
            Slides[i] = problem.Territory.Slide(Facilities[i], -1 * gradient[i]);
            gradient[i] = Slides[i] is Point along ? gradient[i].Dot(along) * along : gradient[i];
        }
    }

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
            point = problem.Territory.Project(point);
        }
    }

    /// <summary>
    /// By facility: a place in the window that is best, or no worse, for its region as last measured.
    /// </summary>
    /// <remarks>By default the centroid. The squared distance to a region is that to it plus a constant.</remarks>
    public virtual Point[] Improve() => [.. Cells.Zip(Facilities, (cell, facility) =>
        cell.Mass <= IdleShare ? facility : problem.Territory.Project(facility - (cell.Gradient / (2 * cell.Mass))))];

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
