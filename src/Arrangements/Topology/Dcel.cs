namespace ExactVoronoi.Topology;

/// <summary>
/// The doubly connected edge list that every builder fills. Half-edges 2e and 2e + 1 are the two directions of edge
/// e, and each has its face on its left. Nothing here changes after construction.
/// </summary>
internal sealed class Dcel
{
    /// <summary>The face of half-edges that look out of the window.</summary>
    public const int Outside = -1;

    /// <summary>By half-edge: the vertex it leaves. This and <see cref="Next"/> may end in unused capacity.</summary>
    public required int[] Origin { get; init; }

    /// <summary>By half-edge: its successor around its face. Half-edges that look outside have one too.</summary>
    public required int[] Next { get; init; }

    /// <summary>By half-edge: the face on its left, or <see cref="Outside"/>.</summary>
    public required int[] Face { get; init; }

    /// <summary>By vertex: a half-edge that leaves it.</summary>
    public required int[] Leaving { get; init; }

    /// <summary>By ring: one of its half-edges. A face's rings are consecutive, the outer one first.</summary>
    public required int[] RingEdge { get; init; }

    /// <summary>By face, and one more at the end: its first ring.</summary>
    public required int[] FirstRing { get; init; }

    /// <summary>By face: its region. A region's faces are consecutive.</summary>
    public required int[] Region { get; init; }

    /// <summary>By region, and one more at the end: its first face. A region may have none.</summary>
    public required int[] FirstFace { get; init; }

    /// <summary>The regions' labels, <see cref="LabelSize"/> site indices each, in lexicographic order.</summary>
    public required int[] Labels { get; init; }

    public required int LabelSize { get; init; }

    /// <summary>On the whole plane, the vertex where all edges with no end meet. Otherwise negative.</summary>
    public int Infinity { get; init; } = -1;

    /// <summary>
    /// The face that surrounds all edges on the whole plane, or -1. It has no outer ring: all its rings are holes.
    /// </summary>
    public int Surrounding { get; init; } = -1;

    public int VertexCount => Leaving.Length;

    public int EdgeCount => HalfEdgeCount / 2;

    public int HalfEdgeCount => Face.Length;

    public int FaceCount => Region.Length;

    public int RegionCount => FirstFace.Length - 1;

    public static int Twin(int halfEdge) => halfEdge ^ 1;

    /// <summary>Whether an edge runs to infinity.</summary>
    public bool IsUnbounded(int edge) => Origin[2 * edge] == Infinity || Origin[(2 * edge) + 1] == Infinity;

    public ArraySegment<int> LabelOf(int region) => new(Labels, region * LabelSize, LabelSize);

    /// <summary>The half-edges of a ring, from the given one on.</summary>
    public IEnumerable<int> Ring(int first)
    {
        int halfEdge = first;
        do
        {
            yield return halfEdge;
            halfEdge = Next[halfEdge];
        }
        while (halfEdge != first);
    }

    /// <summary>The half-edges that leave a vertex, clockwise.</summary>
    public IEnumerable<int> Fan(int vertex)
    {
        int halfEdge = Leaving[vertex];
        do
        {
            yield return halfEdge;
            halfEdge = Next[Twin(halfEdge)];
        }
        while (halfEdge != Leaving[vertex]);
    }
}
