namespace ExactVoronoi;

/// <summary>
/// A point where edges meet. A handle: equal if it is the same vertex of the same diagram, thread-safe, and unusable
/// in its default value.
/// </summary>
public readonly record struct Vertex
{
    private readonly Diagram diagram;

    internal Vertex(Diagram diagram, int index) => (this.diagram, Index) = (diagram, index);

    /// <summary>The position in <see cref="Diagram.Vertices"/>.</summary>
    public int Index { get; }

    /// <summary>The nearest doubles. Distinct vertices may round to the same point.</summary>
    public Point Position => diagram.Surveyor.Position(Index);

    /// <summary>The edges that leave the vertex, clockwise.</summary>
    public IEnumerable<Edge> Edges
    {
        get
        {
            Diagram owner = diagram;
            return owner.Dcel.Fan(Index).Select(halfEdge => new Edge(owner, halfEdge));
        }
    }

    /// <summary>The number of edges that leave the vertex.</summary>
    public int Degree => diagram.Dcel.Fan(Index).Count();

    /// <summary>Whether the vertex lies on the window's outline.</summary>
    public bool IsOnOutline => Edges.Any(edge => edge.IsOutline);

    /// <summary>The index.</summary>
    public override string ToString() => $"Vertex {Index}";
}
