using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Costs;
using ExactVoronoi.Location.Solving;

namespace ExactVoronoi.Location.Medians;

/// <summary>
/// Moves every facility within its fixed region, and then redraws the regions. Neither step can raise the cost, so a
/// round that does not lower it has met the limit of rounding.
/// </summary>
internal static class Alternation
{
    /// <summary>The L1 paper stops when no coordinate moves further than this, in the unit square.</summary>
    private const double SmallMove = 1e-5;

    public static DescentResult Minimize(CostFunction field, double[] position, StoppingRule stopping)
    {
        double side = Math.Sqrt(field.Problem.Territory.Area);
        StoppingRule byMoves = stopping with { Tolerance = SmallMove };
        List<double> history = [field.Measure(position)];
        while (history.Count <= stopping.MaxIterations)
        {
            double[] next = field.Improve().ToVariables();
            (double cost, double before) = (field.Measure(next), history[^1]);
            if (!(cost < before))
            {
                return new DescentResult(position, history, true);
            }

            history.Add(cost);
            bool done = field.Problem.SeeksAreaMedians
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
