using ExactVoronoi.Location.Solving;

namespace ExactVoronoi.Location.Costs;

/// <summary>Points of the window with weights that add up to 1. Nothing changes them.</summary>
internal sealed class DemandSample
{
    public DemandSample(Point[] points, double[] weights)
    {
        double total = weights.Sum();
        (Points, Weights) = (points, Array.ConvertAll(weights, weight => weight / total));
    }

    public Point[] Points { get; }

    public double[] Weights { get; }

    /// <summary>The index of one of some weights, with a chance in proportion to it. If all are zero, any.</summary>
    public static int Draw(ReadOnlySpan<double> weights, double total, SeededRandom random)
    {
        (double rest, int last) = (random.NextDouble() * total, -1);
        for (int i = 0; i < weights.Length && rest >= 0; i++)
        {
            (rest, last) = (rest - weights[i], weights[i] > 0 ? i : last);
        }

        return last >= 0 ? last : random.Next(weights.Length);
    }

    /// <summary>At most this many points that stand for all: those at even steps of the weights' running sum.</summary>
    public DemandSample Thinned(int count, SeededRandom random)
    {
        if (Points.Length <= count)
        {
            return this;
        }

        (List<Point> points, List<double> hits, double sum) = ([], [], random.NextDouble());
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
