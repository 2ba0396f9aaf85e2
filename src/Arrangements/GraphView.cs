using QuikGraph;

namespace ExactVoronoi;

/// <summary>
/// The part of QuikGraph's contract that follows from the rest. As in its own graphs, an edge is the same value at
/// both of its ends, and a loop is listed once but counts twice in the degree.
/// </summary>
internal abstract class GraphView<TVertex, TEdge> : IUndirectedGraph<TVertex, TEdge>
    where TVertex : struct, IEquatable<TVertex>
    where TEdge : struct, IEdge<TVertex>
{
    public bool IsDirected => false;

    public abstract bool AllowParallelEdges { get; }

    public abstract int VertexCount { get; }

    public abstract int EdgeCount { get; }

    public abstract IEnumerable<TVertex> Vertices { get; }

    public abstract IEnumerable<TEdge> Edges { get; }

    public bool IsVerticesEmpty => VertexCount == 0;

    public bool IsEdgesEmpty => EdgeCount == 0;

    public EdgeEqualityComparer<TVertex> EdgeEqualityComparer { get; } = EdgeExtensions.UndirectedVertexEquality;

    public abstract bool ContainsVertex(TVertex vertex);

    public abstract bool ContainsEdge(TEdge edge);

    public bool ContainsEdge(TVertex source, TVertex target) => TryGetEdge(source, target, out _);

    public IEnumerable<TEdge> AdjacentEdges(TVertex vertex) =>
        ContainsVertex(vertex) ? EdgesAt(vertex) : throw new VertexNotFoundException();

    public int AdjacentDegree(TVertex vertex) =>
        AdjacentEdges(vertex).Sum(edge => edge.Source.Equals(edge.Target) ? 2 : 1);

    public bool IsAdjacentEdgesEmpty(TVertex vertex) => !AdjacentEdges(vertex).Any();

    public TEdge AdjacentEdge(TVertex vertex, int index) => AdjacentEdges(vertex).ElementAt(index);

    public bool TryGetEdge(TVertex source, TVertex target, out TEdge edge)
    {
        foreach (TEdge candidate in ContainsVertex(source) ? EdgesAt(source) : [])
        {
            if ((candidate.Source.Equals(source) ? candidate.Target : candidate.Source).Equals(target))
            {
                edge = candidate;
                return true;
            }
        }

        edge = default;
        return false;
    }

    protected abstract IEnumerable<TEdge> EdgesAt(TVertex vertex);
}
