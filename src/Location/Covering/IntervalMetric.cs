using ExactVoronoi.Algebra;

namespace ExactVoronoi.Location.Covering;

/// <summary>A metric in interval arithmetic.</summary>
internal sealed class IntervalMetric(Metric metric)
{
    public (Interval X, Interval Y)[] Normals { get; } =
        [.. metric.Normals.Select(normal => (Real.Of(normal.X).Approx, Real.Of(normal.Y).Approx))];

    public Interval Length(Interval x, Interval y)
    {
        (double low, double high) = (0, 0);
        foreach ((Interval a, Interval b) in Normals)
        {
            Interval value = (a * x) + (b * y);
            (low, high) = (Math.Max(low, value.Low), Math.Max(high, value.High));
        }

        return metric.IsEuclidean ? Interval.Length(x, y) : Interval.Between(low, high);
    }
}
