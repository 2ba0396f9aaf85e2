namespace ExactVoronoi.Location.Medians;

/// <summary>
/// Moves every facility within its fixed region, and then redraws the regions. Neither step can raise the cost, so a
/// round that does not lower it has met the limit of rounding.
/// </summary>
internal static class Alternation
{
    /// <summary>
    /// The L1 iteration stops, as in its paper, when no coordinate moves further than this in a window of area 1.
    /// </summary>
    private const double SmallMove = 1e-5;

    public static DescentResult Minimize(CostFunction objective, double[] position, StoppingRule stopping)
    {
        double side = Math.Sqrt(objective.Problem.ServiceArea.Area);
        StoppingRule byMoves = stopping with { Tolerance = SmallMove };
        List<double> history = [objective.Measure(position)];
        while (history.Count <= stopping.MaxIterations)
        {
            double[] next = objective.Improve().ToVariables();
            (double cost, double before) = (objective.Measure(next), history[^1]);
            if (!(cost < before))
            {
                return new DescentResult(position, history, true);
            }

            history.Add(cost);
            bool done = objective.Problem.SeeksAreaMedians
                ? byMoves.IsMet(next.Zip(position, (a, b) => Math.Abs(a - b)).Max(), side, history.Count - 1)
                : stopping.IsMet(before - cost, cost, history.Count - 1);
            position = next;
            if (done)
            {
                return new DescentResult(position, history, true);
            }
        }

        return new DescentResult(position, history, false);
    }
}
