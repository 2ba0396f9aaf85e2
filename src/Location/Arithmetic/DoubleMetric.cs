namespace ExactVoronoi.Location.Arithmetic;

/// <summary>A metric in doubles. Immutable and thread-safe.</summary>
internal sealed class DoubleMetric(Metric metric)
{
    public bool IsEuclidean { get; } = metric.IsEuclidean;

    public bool IsL1 { get; } = metric == Metric.L1;

    /// <summary>The unit ball's corners, counterclockwise. Facet j runs from corner j to the next.</summary>
    public Point[] Corners { get; } = metric.Ball?.ApproxCorners ?? [];

    /// <summary>For each facet, the gradient of the length within the facet's cone.</summary>
    public Point[] Normals { get; } = metric.Ball?.ApproxNormals ?? [];

    /// <summary>The Euclidean length of the longest vector of length 1.</summary>
    public double Radius { get; } = metric.Ball?.ApproxCorners.Max(corner => corner.Norm()) ?? 1;

    public double Length(Point vector) => IsEuclidean ? vector.Norm() : metric.Ball!.ApproxLength(vector.X, vector.Y);

    /// <summary>The length and its gradient, which is zero for the zero vector.</summary>
    public double Length(Point vector, out Point gradient)
    {
        double length = Length(vector);
        gradient = length == 0 ? default
            : IsEuclidean ? vector / length
            : Normals[metric.Ball!.ApproxFacet(vector.X, vector.Y)];
        return length;
    }
}
