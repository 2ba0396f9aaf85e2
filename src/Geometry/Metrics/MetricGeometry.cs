namespace ExactVoronoi;

/// <summary>The paths, circles and bisectors of a <see cref="Metric"/>, exactly (Matsutomi and Ishii, 1).</summary>
public static class MetricGeometry
{
    /// <summary>
    /// A shortest path of at most two legs, each in a direction of the metric. Of the two such paths, it is the one
    /// that turns left. Under the Euclidean metric it is straight, and between equal points it is one vertex.
    /// </summary>
    public static Polyline ShortestPath(this Metric metric, RootPoint from, RootPoint to)
    {
        ArgumentNullException.ThrowIfNull(metric);
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        RootPoint offset = to - from;
        int[] sides = [.. metric.Corners.Select(corner => corner.Cross(offset).Sign)];
        if (metric.IsEuclidean || sides.Contains(0))
        {
            return new Polyline(from == to ? [from] : [from, to]);
        }

        // The offset is left of half of the corners. It lies between the last of those and the next one.
        int next = Enumerable.Range(1, sides.Length).First(j => sides[j - 1] > sides[j % sides.Length]);
        (RootPoint first, RootPoint second) = (metric.Corners[next - 1], metric.Corners[next % sides.Length]);
        return new Polyline([from, from + (offset.Cross(second) / first.Cross(second) * first), to]);
    }

    /// <summary>
    /// The points at one distance from a center under an A-metric: a closed polygon, counterclockwise, with a vertex
    /// for each of the <see cref="Metric.Corners"/>. With a radius of zero it is the center alone.
    /// </summary>
    /// <exception cref="ArgumentException">The metric is Euclidean, or the radius is negative.</exception>
    public static Polyline Circle(this Metric metric, RootPoint center, RootSum radius)
    {
        ArgumentNullException.ThrowIfNull(metric);
        ArgumentNullException.ThrowIfNull(center);
        ArgumentNullException.ThrowIfNull(radius);
        return metric.IsEuclidean ? throw new ArgumentException("A Euclidean circle is no polyline.", nameof(metric))
            : radius.Sign < 0 ? throw new ArgumentOutOfRangeException(nameof(radius), "A radius cannot be negative.")
            : radius.Sign == 0 ? new Polyline([center])
            : new Polyline([.. metric.Corners.Append(metric.Corners[0]).Select(corner => center + (radius * corner))]);
    }

    /// <summary>The points that are equally far from two others.</summary>
    /// <remarks>Under the Euclidean metric, the boundary is a line and there are no areas.</remarks>
    /// <exception cref="ArgumentException">The points are equal, or a coordinate is out of range.</exception>
    public static MetricBisector Bisector(this Metric metric, ExactPoint left, ExactPoint right)
    {
        ArgumentNullException.ThrowIfNull(metric);
        Require.Distinct(left, right, "A bisector needs two different points");
        return new BisectorWalk(metric, left, right).Trace();
    }
}
