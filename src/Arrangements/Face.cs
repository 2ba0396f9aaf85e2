namespace ExactVoronoi;

/// <summary>
/// A connected part of a region. A handle: equal if it is the same face of the same diagram, thread-safe, and
/// unusable in its default value.
/// </summary>
public readonly record struct Face
{
    private readonly Diagram diagram;

    internal Face(Diagram diagram, int index) => (this.diagram, Index) = (diagram, index);

    /// <summary>The position in <see cref="Diagram.Faces"/>.</summary>
    public int Index { get; }

    /// <summary>The region that the face belongs to.</summary>
    public Region Region => new(diagram, diagram.Dcel.Region[Index]);

    /// <summary>
    /// The outer ring, counterclockwise, and then the holes, clockwise. A face that surrounds all edges on the whole
    /// plane has only holes.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<Edge>> Rings
    {
        get
        {
            (Diagram owner, Dcel dcel) = (diagram, diagram.Dcel);
            int first = dcel.FirstRing[Index];
            return new HandleList<IReadOnlyList<Edge>>(
                dcel.FirstRing[Index + 1] - first,
                ring => [.. dcel.Ring(dcel.RingEdge[first + ring]).Select(halfEdge => new Edge(owner, halfEdge))]);
        }
    }

    /// <summary>The edges of all rings, each directed with the face on its left.</summary>
    public IEnumerable<Edge> Boundary => Rings.SelectMany(ring => ring);

    /// <inheritdoc cref="Region.Area"/>
    public double Area => diagram.Evaluator.OfFace(Index).Area;

    /// <inheritdoc cref="Region.Perimeter"/>
    public double Perimeter => diagram.Evaluator.OfFace(Index).Perimeter;

    /// <inheritdoc cref="Region.AreaError"/>
    public double AreaError => diagram.Evaluator.OfFace(Index).AreaError;

    /// <inheritdoc cref="Region.PerimeterError"/>
    public double PerimeterError => diagram.Evaluator.OfFace(Index).PerimeterError;

    /// <inheritdoc cref="Region.Centroid"/>
    public Point Centroid => diagram.Evaluator.OfFace(Index).Centroid;

    /// <summary>The index.</summary>
    public override string ToString() => $"Face {Index}";
}
