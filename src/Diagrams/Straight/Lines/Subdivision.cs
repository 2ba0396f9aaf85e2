namespace ExactVoronoi.Straight;

/// <summary>
/// A straight-edged diagram under construction. Builders divide the whole plane into convex cells, each with one ring
/// and with angles below 180°. Rays and lines end at a single vertex at infinity. Half-edges are paired as in a
/// <see cref="Dcel"/>, but the arrays have spare capacity and may hold dead entries.
/// </summary>
internal sealed class Subdivision
{
    public const int Infinity = 0;

    /// <summary>The origin of a dead half-edge, and the leaving half-edge of a vertex that has none.</summary>
    public const int None = -1;

    public const int MaxLabelEntries = 1 << 30;

    /// <summary>One cell, with no edge.</summary>
    public Subdivision(int edgeCapacity = 0)
        : this(Allocate(2 * edgeCapacity), Allocate(2 * edgeCapacity), Allocate(2 * edgeCapacity), 0)
    {
    }

    /// <summary>Takes over arrays of equal length. The caller then sets the origins and adds the vertices.</summary>
    public Subdivision(int[] next, int[] sides, int[] cells, int halfEdgeCount)
    {
        Origin = Allocate(next.Length);
        (Next, Sides, Cell, HalfEdgeCount) = (next, sides, cells, halfEdgeCount);
        Leaving = Allocate((next.Length / 3) + 1);
        AddVertex();
    }

    public int[] Origin { get; private set; }

    public int[] Next { get; private set; }

    /// <summary>By half-edge: the <see cref="LineKey.From"/> of its line.</summary>
    public int[] Sides { get; private set; }

    /// <summary>
    /// By half-edge: the cell on its left. If cells are numbered as their sites are, this is the same array as
    /// <see cref="Sides"/>. It is then not valid for edges that were inserted from another subdivision.
    /// </summary>
    public int[] Cell { get; set; }

    public int[] Leaving { get; private set; }

    public int HalfEdgeCount { get; private set; }

    public int VertexCount { get; private set; }

    /// <summary>By cell: <see cref="LabelSize"/> site indices. With no edge, the plane is cell 0.</summary>
    public int[] Labels { get; set; } = [];

    public int LabelSize { get; set; } = 1;

    public int CellCount => Labels.Length / LabelSize;

    /// <summary>An uninitialized array: write each entry before reading it. Untouched pages cost no memory.</summary>
    public static int[] Allocate(int length) => GC.AllocateUninitializedArray<int>(length);

    /// <exception cref="InsufficientMemoryException">
    /// There would be more than <see cref="MaxLabelEntries"/>.
    /// </exception>
    public static int[] AllocateLabels(int cells, int labelSize) => (long)cells * labelSize <= MaxLabelEntries
        ? Allocate(cells * labelSize)
        : throw new InsufficientMemoryException(
            $"The diagram is too large: {cells} regions of {labelSize} sites each pass the limit of 2^30 in all.");

    public Span<int> LabelOf(int cell) => Labels.AsSpan(cell * LabelSize, LabelSize);

    public LineKey LineOf(int halfEdge) => LineKey.Of(Sides, halfEdge);

    public SymbolicPoint PointOf(int vertex, LinePredicates predicates) =>
        predicates.VertexOf(Leaving[vertex], Next, Sides);

    public int AddVertex()
    {
        if (VertexCount == Leaving.Length)
        {
            Leaving = Grown(Leaving, checked(VertexCount + (VertexCount / 2) + 16));
        }

        Leaving[VertexCount] = None;
        return VertexCount++;
    }

    /// <summary>Ensures capacity for this many more edges.</summary>
    public void Reserve(int edges)
    {
        if (checked(HalfEdgeCount + (2 * edges)) is var length && length > Next.Length)
        {
            bool shared = Cell == Sides;
            (Origin, Next, Sides) = (Grown(Origin, length), Grown(Next, length), Grown(Sides, length));
            Cell = shared ? Sides : Grown(Cell, length);
        }
    }

    /// <summary>Adds an edge that is not yet linked, and returns its even half-edge.</summary>
    public int AddEdge(int from, int to, LineKey line, int leftCell, int rightCell)
    {
        if (HalfEdgeCount + 2 > Next.Length)
        {
            Reserve((HalfEdgeCount / 4) + 8);
        }

        int halfEdge = HalfEdgeCount;
        (Origin[halfEdge], Origin[halfEdge + 1]) = (from, to);
        (Cell[halfEdge], Cell[halfEdge + 1]) = (leftCell, rightCell);
        (Sides[halfEdge], Sides[halfEdge + 1]) = (line.From, line.To);
        HalfEdgeCount += 2;
        return halfEdge;
    }

    /// <summary>Adds the half-edges that leave a vertex to a list, clockwise.</summary>
    public void GatherFan(int vertex, List<int> halfEdges)
    {
        int first = Leaving[vertex];
        for (int halfEdge = first; halfEdge != None;)
        {
            halfEdges.Add(halfEdge);
            halfEdge = Next[halfEdge ^ 1] == first ? None : Next[halfEdge ^ 1];
        }
    }

    /// <summary>Adds the half-edges of a ring to a list, from the given one on.</summary>
    public void GatherRing(int first, List<int> halfEdges)
    {
        int halfEdge = first;
        do
        {
            halfEdges.Add(halfEdge);
        }
        while ((halfEdge = Next[halfEdge]) != first);
    }

    /// <summary>Numbers the rings. Returns each half-edge's ring, and one half-edge of each ring.</summary>
    public (int[] RingOf, List<int> Starts) FindRings()
    {
        int[] ringOf = Allocate(Next.Length), next = Next;
        List<int> starts = [];
        ringOf.AsSpan(0, HalfEdgeCount).Fill(None);
        for (int start = 0; start < HalfEdgeCount; start++)
        {
            if (ringOf[start] == None && Origin[start] != None)
            {
                for (int halfEdge = start; ringOf[halfEdge] == None; halfEdge = next[halfEdge])
                {
                    ringOf[halfEdge] = starts.Count;
                }

                starts.Add(start);
            }
        }

        return (ringOf, starts);
    }

    /// <summary>Adds a number to every site that a line refers to.</summary>
    public void ShiftSites(int offset) => Sides = Array.ConvertAll(Sides, site => site + offset);

    private static int[] Grown(int[] array, int length)
    {
        int[] grown = Allocate(length);
        array.CopyTo(grown, 0);
        return grown;
    }
}
