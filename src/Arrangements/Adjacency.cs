using QuikGraph;

namespace ExactVoronoi;

/// <summary>
/// Two regions that share one edge or more; a common vertex is not enough. Equality is by value. Thread-safe, and
/// unusable in its default value.
/// </summary>
public readonly record struct Adjacency : IEdge<Region>
{
    internal Adjacency(Region source, Region target) => (Source, Target) = (source, target);

    /// <summary>The region with the smaller index.</summary>
    public Region Source { get; }

    /// <summary>The region with the larger index.</summary>
    public Region Target { get; }

    /// <summary>The two regions.</summary>
    public override string ToString() => $"{Source} and {Target}";
}
