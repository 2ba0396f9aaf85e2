namespace ExactVoronoi.Location.Medians;

/// <summary>Suzuki and Asano's method (section 4.2): the direction -H⁻¹∇F, and a step by Goldstein's rule.</summary>
internal static class GoldsteinDescent
{
    /// <summary>A step must gain between these shares of what the slope promises.</summary>
    private const double LeastGain = 0.25, MostGain = 0.75;

    private const int MaxTrials = 40;

    public static DescentResult Minimize(IObjective objective, double[] position, StoppingRule stopping)
    {
        double[] gradient = new double[position.Length];
        List<double> history = [objective.Evaluate(position, gradient)];
        while (true)
        {
            double[] direction = [.. gradient];
            objective.Precondition(direction);
            double promised = (0.5 * Vectors.Dot(gradient, direction)) - objective.CostError;
            bool converged = stopping.IsMet(promised, history[^1], history.Count - 1);
            if (converged || history.Count > stopping.MaxIterations)
            {
                return new DescentResult(position, history, converged);
            }

            if (LineSearch(objective, position, history[^1], gradient, direction) is not var (next, cost, slope))
            {
                return new DescentResult(position, history, true);
            }

            (position, gradient) = (next, slope);
            history.Add(cost);
        }
    }

    /// <summary>
    /// Doubles a step that is too short, and bisects once one was too long. If the outline or a kink lets none meet the
    /// rule, the longest that was too short is taken. The objective was last evaluated at the result.
    /// </summary>
    private static (double[] Position, double Cost, double[] Gradient)? LineSearch(
        IObjective objective, double[] from, double cost, double[] gradient, double[] uphill)
    {
        (double[] trial, double[] slope) = (new double[from.Length], new double[from.Length]);
        (double low, double high, double length) = (0, double.PositiveInfinity, 1);
        for (int i = 0; i < MaxTrials; i++)
        {
            double reached = Step(length), gain = cost - reached;
            double promised = gradient.Select((entry, k) => entry * (from[k] - trial[k])).Sum();
            bool tooLong = !(gain > 0 && gain >= LeastGain * promised);
            if (!tooLong && gain <= MostGain * promised)
            {
                return (trial, reached, slope);
            }

            (low, high) = tooLong ? (low, length) : (length, high);
            length = double.IsFinite(high) ? 0.5 * (low + high) : 2 * length;
        }

        return low > 0 ? (trial, Step(low), slope) : null;

        double Step(double share)
        {
            Vectors.Add(from, -share, uphill, trial);
            objective.Project(trial);
            return objective.Evaluate(trial, slope);
        }
    }
}
