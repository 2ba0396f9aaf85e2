namespace ExactVoronoi.Location.Costs;

/// <summary>Points of the window that stand for the demand, with weights that add up to 1. Immutable.</summary>
internal sealed class DemandSample
{
    public DemandSample(Point[] points, double[] weights)
    {
        double total = weights.Sum();
        (Points, Weights) = (points, Array.ConvertAll(weights, weight => weight / total));
    }

    public Point[] Points { get; }

    public double[] Weights { get; }

    /// <summary>
    /// Draws an index with a probability in proportion to its weight, or uniformly if all weights are zero.
    /// </summary>
    public static int Draw(ReadOnlySpan<double> weights, double total, SeededRandom random)
    {
        (double rest, int last) = (random.NextDouble() * total, -1);
        for (int i = 0; i < weights.Length && rest >= 0; i++)
        {
            (rest, last) = (rest - weights[i], weights[i] > 0 ? i : last);
        }

        return last >= 0 ? last : random.Next(weights.Length);
    }

    /// <summary>At most this many distinct points, with the largest weighted cost first.</summary>
    public Point[] Costliest(int count, Func<Point, double> cost, bool onlyPositive) =>
    [
        .. Points.Select((point, i) => (Point: point, Cost: Weights[i] * cost(point)))
            .Where(entry => !onlyPositive || entry.Cost > 0)
            .OrderByDescending(entry => entry.Cost).Select(entry => entry.Point).Distinct().Take(count),
    ];

    /// <summary>At most this many points that stand for all: those at even steps of the weights' running sum.</summary>
    public DemandSample Thinned(int count, SeededRandom random)
    {
        if (Points.Length <= count)
        {
            return this;
        }

        (List<Point> points, List<double> hits) = ([], []);
        double sum = random.NextDouble();
        for (int i = 0; i < Points.Length; i++)
        {
            if ((sum += count * Weights[i]) >= 1)
            {
                points.Add(Points[i]);
                hits.Add(Math.Floor(sum));
                sum -= hits[^1];
            }
        }

        return new DemandSample([.. points], [.. hits]);
    }
}
