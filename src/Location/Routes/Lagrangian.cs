namespace ExactVoronoi.Location.Routes;

/// <summary>
/// The augmented Lagrangian F + Σ (max(0, λ + μ g)² - λ²) / 2μ, where g is a step's length less the limit (Suzuki and
/// Asano, equation 3). The route is then a chain whose links pull with the tension max(0, λ + μ g).
/// </summary>
internal sealed class Lagrangian(CostFunction cost, double limit) : IObjective
{
    private readonly int count = cost.Cells.Length;
    private readonly double[] multipliers = new double[cost.Cells.Length];
    private readonly double[] folded = new double[2 * cost.Cells.Length];
    private readonly BandMatrix hessian = new(2 * cost.Cells.Length, 5);
    private bool isFactored;

    /// <summary>The penalty parameter μ.</summary>
    public double Stiffness { get; set; }

    public double Evaluate(ReadOnlySpan<double> position, Span<double> gradient)
    {
        double value = cost.Measure(position);
        Span<Point> slopes = gradient.AsPoints();
        for (int stop = 0; stop < count; stop++)
        {
            slopes[stop] = cost.Cells[stop].Gradient;
        }

        for (int stop = 0; stop < count; stop++)
        {
            // With e = max(g, -λ / μ) the term is λ e + μ e² / 2, which does not cancel.
            (Point direction, double length, double tension) = Link(stop);
            value += 0.5 * Stretch(stop, length) * (multipliers[stop] + tension);
            slopes[stop] -= tension * direction;
            slopes[Next(stop)] += tension * direction;
        }

        cost.Confine(slopes);
        isFactored = false;
        return value;
    }

    /// <summary>
    /// Sets each multiplier to its link's tension at the position last evaluated. Returns the most by which a step was
    /// too long, or too short for a link that pulls.
    /// </summary>
    public double UpdateMultipliers()
    {
        double worst = 0;
        for (int stop = 0; stop < count; stop++)
        {
            (_, double length, double tension) = Link(stop);
            (worst, multipliers[stop]) = (Math.Max(worst, Math.Abs(Stretch(stop, length))), tension);
        }

        return worst;
    }

    public void Precondition(Span<double> vector)
    {
        if (!isFactored)
        {
            Assemble();
        }

        Span<Point> parts = vector.AsPoints(), rows = folded.AsSpan().AsPoints();
        for (int stop = 0; stop < count; stop++)
        {
            rows[RowOf(stop)] = Free(stop, parts[stop]);
        }

        hessian.Solve(folded);
        for (int stop = 0; stop < count; stop++)
        {
            parts[stop] = Free(stop, rows[RowOf(stop)]);
        }
    }

    public void Project(Span<double> position) => cost.Project(position);

    private int Next(int stop) => stop + 1 == count ? 0 : stop + 1;

    /// <summary>The order 0, n - 1, 1, n - 2 and so on puts neighbors on the cycle at most two apart.</summary>
    private int RowOf(int stop) => 2 * stop < count ? 2 * stop : (2 * (count - stop)) - 1;

    private Point Free(int stop, Point move) => cost.Slides[stop] is Point along ? move.Dot(along) * along : move;

    private double Stretch(int stop, double length) => Math.Max(length - limit, -multipliers[stop] / Stiffness);

    private (Point Direction, double Length, double Tension) Link(int stop)
    {
        Point step = cost.Facilities[Next(stop)] - cost.Facilities[stop];
        double length = step.Norm(), tension = Math.Max(0, multipliers[stop] + (Stiffness * (length - limit)));
        return (length > 0 ? step / length : default, length, tension);
    }

    /// <summary>
    /// Assembles and factors the Hessian: the regions' own, and for each link under tension, μ along the link and its
    /// tension divided by its length across it.
    /// </summary>
    private void Assemble()
    {
        hessian.Clear();
        for (int stop = 0; stop < count; stop++)
        {
            SymmetricMatrix own = cost.HessianOf(stop);
            Add(stop, stop, own);
            if (cost.Slides[stop] is Point along)
            {
                // The outline holds the stop like a very stiff spring.
                double wall = 1e4 * (Stiffness + own.Trace);
                SymmetricMatrix spring =
                    along == default ? SymmetricMatrix.Scalar(wall) : SymmetricMatrix.Aligned(along, 0, wall);
                Add(stop, stop, spring);
            }

            if (Link(stop) is (var direction, > 0 and var length, > 0 and var tension))
            {
                var link = SymmetricMatrix.Aligned(direction, Stiffness, tension / length);
                Add(stop, stop, link);
                Add(Next(stop), Next(stop), link);
                Add(stop, Next(stop), -1 * link);
            }
        }

        hessian.Factor();
        isFactored = true;
    }

    private void Add(int stop, int other, SymmetricMatrix block)
    {
        (int row, int column) = (2 * RowOf(stop), 2 * RowOf(other));
        hessian[row, column] += block.XX;
        hessian[row + 1, column + 1] += block.YY;
        hessian[row + 1, column] += block.XY;
        hessian[row, column + 1] += stop == other ? 0 : block.XY;
    }
}
