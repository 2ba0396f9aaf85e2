namespace ExactVoronoi.Tours;

/// <summary>Receives the paths that a <see cref="PathSearch"/> finds.</summary>
internal interface IPathSink
{
    /// <summary>Takes a path, as indices of stops, and returns the limit for the rest of the search.</summary>
    double Take(ReadOnlySpan<int> path, double length, double limit);
}
