namespace ExactVoronoi.Location.Solving;

/// <summary>
/// Limited-memory BFGS whose first guess of the Hessian is the objective's own estimate, with a backtracking search
/// along the projected path. The cost falls with every iteration.
/// </summary>
internal sealed class Lbfgs
{
    private const int Memory = 10;
    private const int MaxTrials = 25;

    /// <summary>A step must gain this share of what the slope promises (Armijo's rule).</summary>
    private const double SufficientGain = 1e-4;

    private readonly IObjective objective;
    private readonly StoppingRule stopping;
    private readonly List<(double[] Step, double[] Change, double Curvature)> pairs = [];
    private readonly double[] direction, scratch;
    private double[] position, gradient, trial, trialGradient;
    private double cost;

    private Lbfgs(IObjective objective, ReadOnlySpan<double> start, StoppingRule stopping)
    {
        (this.objective, this.stopping, position) = (objective, stopping, start.ToArray());
        int size = start.Length;
        (gradient, trial, trialGradient) = (new double[size], new double[size], new double[size]);
        (direction, scratch) = (new double[size], new double[size]);
    }

    /// <summary>
    /// Descends from a start. It has also converged where no step along the preconditioned gradient lowers the cost,
    /// as at a kink or at the limit of the cost's accuracy. The objective was last evaluated at the result.
    /// </summary>
    public static DescentResult Minimize(IObjective objective, ReadOnlySpan<double> start, StoppingRule stopping) =>
        new Lbfgs(objective, start, stopping).Run();

    private DescentResult Run()
    {
        objective.Project(position);
        List<double> history = [cost = Evaluate(position, gradient)];
        while (!stopping.IsMet((0.5 * PreconditionedSquare(gradient)) - objective.CostError, cost, history.Count - 1))
        {
            if (history.Count > stopping.MaxIterations)
            {
                return new DescentResult(position, history, false);
            }

            ChooseDirection();
            if (LineSearch())
            {
                history.Add(cost);
                continue;
            }

            Evaluate(position, gradient);
            if (pairs.Count == 0)
            {
                break;
            }

            pairs.Clear();
        }

        return new DescentResult(position, history, true);
    }

    private double Evaluate(double[] at, double[] slope)
    {
        stopping.Cancellation.ThrowIfCancellationRequested();
        return objective.Evaluate(at, slope);
    }

    private double PreconditionedSquare(double[] vector)
    {
        vector.CopyTo(scratch, 0);
        objective.Precondition(scratch);
        return Vectors.Dot(vector, scratch);
    }

    /// <summary>The two-loop recursion, with the estimate scaled to the curvature along the last step.</summary>
    private void ChooseDirection()
    {
        Span<double> weights = stackalloc double[Memory];
        gradient.CopyTo(direction, 0);
        Vectors.Scale(direction, -1);
        for (int i = pairs.Count - 1; i >= 0; i--)
        {
            weights[i] = Vectors.Dot(pairs[i].Step, direction) / pairs[i].Curvature;
            Vectors.Add(direction, -weights[i], pairs[i].Change, direction);
        }

        objective.Precondition(direction);
        if (pairs.Count > 0 && PreconditionedSquare(pairs[^1].Change) is > 0 and double square)
        {
            Vectors.Scale(direction, pairs[^1].Curvature / square);
        }

        for (int i = 0; i < pairs.Count; i++)
        {
            double excess = weights[i] - (Vectors.Dot(pairs[i].Change, direction) / pairs[i].Curvature);
            Vectors.Add(direction, excess, pairs[i].Step, direction);
        }
    }

    private bool LineSearch()
    {
        double slope = Vectors.Dot(gradient, direction), length = 1;
        for (int i = 0; i < MaxTrials && -slope * length > 1e-16 * Math.Abs(cost); i++)
        {
            Vectors.Add(position, length, direction, trial);
            objective.Project(trial);
            Vectors.Add(trial, -1, position, scratch);
            double promised = Vectors.Dot(gradient, scratch), reached = Evaluate(trial, trialGradient);
            if (reached < cost && reached <= cost + (SufficientGain * promised))
            {
                Remember();
                (position, trial) = (trial, position);
                (gradient, trialGradient) = (trialGradient, gradient);
                cost = reached;
                return true;
            }

            // The lowest point of the parabola with this slope and these two costs.
            double share = -0.5 * slope * length / (reached - cost - (slope * length));
            length *= share > 0.1 ? Math.Min(share, 0.5) : 0.1;
        }

        return false;
    }

    /// <summary>
    /// Stores the last step, which is in the scratch vector, unless the cost was not convex along it.
    /// </summary>
    private void Remember()
    {
        double curvature = Vectors.Dot(scratch, trialGradient) - Vectors.Dot(scratch, gradient);
        if (!(curvature > 1e-8 * Math.Abs(Vectors.Dot(scratch, gradient))))
        {
            return;
        }

        (double[] step, double[] change, _) =
            pairs.Count == Memory ? pairs[0] : (new double[position.Length], new double[position.Length], 0);
        if (pairs.Count == Memory)
        {
            pairs.RemoveAt(0);
        }

        scratch.CopyTo(step, 0);
        Vectors.Add(trialGradient, -1, gradient, change);
        pairs.Add((step, change, curvature));
    }
}
