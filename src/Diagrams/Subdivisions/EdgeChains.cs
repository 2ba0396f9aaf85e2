namespace ExactVoronoi.Subdivisions;

/// <summary>Joins the jobs' fragments at their crossings into whole edges, and links those at their vertices.</summary>
internal sealed class EdgeChains<TLabel, TVertex>
    where TLabel : Label
{
    private readonly IReadOnlyList<FragmentBuffer<TLabel, TVertex>> buffers;
    private readonly (int Buffer, int Fragment)[] startingAt;
    private readonly int[] edgeAt;
    private readonly int[] firstSlotOfBuffer;
    private readonly int[] halfEdgeAt;
    private readonly List<(int Edge, int LastEnclosure)> loops = [];
    private readonly List<TVertex> loopVertices = [];

    /// <param name="buffers">The jobs' results, in a fixed order.</param>
    /// <param name="crossings">The number of crossing ids.</param>
    /// <param name="onLoop">Makes a closed curve's vertex at an enclosure's exit. Null if no curve is closed.</param>
    public EdgeChains(
        IReadOnlyList<FragmentBuffer<TLabel, TVertex>> buffers,
        int crossings,
        Func<EdgeRecord<TLabel>, ArcEnclosure, TVertex>? onLoop)
    {
        this.buffers = buffers;
        startingAt = new (int, int)[crossings];
        edgeAt = new int[crossings];
        firstSlotOfBuffer = new int[buffers.Count + 1];
        Array.Fill(edgeAt, -1);
        for (int s = 0; s < buffers.Count; s++)
        {
            firstSlotOfBuffer[s + 1] = firstSlotOfBuffer[s] + buffers[s].SlotCount;
            for (int p = 0; p < buffers[s].Fragments.Count; p++)
            {
                if (buffers[s].Fragments[p].From is >= 0 and var from)
                {
                    startingAt[from] = (s, p);
                }
            }
        }

        halfEdgeAt = new int[firstSlotOfBuffer[^1]];
        Edges = new List<EdgeRecord<TLabel>>(halfEdgeAt.Length / 2);
        Enclosures = new IndirectList<ArcEnclosure>([.. buffers.Select(buffer => buffer.Enclosures)]);
        Vertices = new IndirectList<TVertex>([.. buffers.Select(buffer => buffer.Vertices), loopVertices]);
        FollowAll(closed: false);
        FollowAll(closed: true);
        (Origin, Next) = (new int[2 * Edges.Count], new int[2 * Edges.Count]);
        LinkAtVertices(onLoop);
    }

    public List<EdgeRecord<TLabel>> Edges { get; }

    public IndirectList<ArcEnclosure> Enclosures { get; }

    public IndirectList<TVertex> Vertices { get; }

    public int[] Origin { get; }

    public int[] Next { get; }

    /// <summary>The half-edge that has a <see cref="Crossing{TLabel}.EdgeSide"/> on its left.</summary>
    public int HalfEdgeOf(int edgeSide) => (2 * edgeAt[edgeSide >> 1]) + (edgeSide & 1);

    private void FollowAll(bool closed)
    {
        for (int s = 0; s < buffers.Count; s++)
        {
            foreach (EdgeFragment fragment in buffers[s].Fragments)
            {
                if (fragment.From < 0 ? !closed : closed && edgeAt[fragment.From] < 0)
                {
                    Follow(s, fragment);
                }
            }
        }
    }

    /// <summary>Makes one edge of the fragments from this one to the next vertex, or around a closed curve.</summary>
    private void Follow(int buffer, EdgeFragment fragment)
    {
        (int edge, int start, int firstEnclosure) = (Edges.Count, fragment.From, Enclosures.Count);
        List<TLabel> labels = buffers[buffer].Labels;
        (TLabel left, TLabel? right) = (labels[fragment.Left], fragment.Right < 0 ? null : labels[fragment.Right]);
        int wall = fragment.Wall;
        if (start < 0)
        {
            halfEdgeAt[firstSlotOfBuffer[buffer] + ~start] = 2 * edge;
        }

        while (true)
        {
            for (int i = 0; i < fragment.EnclosureCount; i++)
            {
                Enclosures.Add(buffer, fragment.FirstEnclosure + i);
            }

            if (fragment.To < 0)
            {
                halfEdgeAt[firstSlotOfBuffer[buffer] + ~fragment.To] = (2 * edge) + 1;
                break;
            }

            edgeAt[fragment.To] = edge;
            if (fragment.To == start)
            {
                loops.Add((edge, Enclosures.Count - 1));
                break;
            }

            (buffer, int index) = startingAt[fragment.To];
            fragment = buffers[buffer].Fragments[index];
        }

        Edges.Add(new EdgeRecord<TLabel>(left, right, wall, firstEnclosure, Enclosures.Count - firstEnclosure));
    }

    private void LinkAtVertices(Func<EdgeRecord<TLabel>, ArcEnclosure, TVertex>? onLoop)
    {
        for (int s = 0; s < buffers.Count; s++)
        {
            List<int> firstSlots = buffers[s].FirstSlots;
            for (int v = 0; v < firstSlots.Count; v++)
            {
                int end = v + 1 < firstSlots.Count ? firstSlots[v + 1] : buffers[s].SlotCount;
                Link(s, v, halfEdgeAt.AsSpan(firstSlotOfBuffer[s] + firstSlots[v], end - firstSlots[v]));
            }
        }

        // A closed curve gets a vertex where it crosses a cut.
        foreach ((int edge, int lastEnclosure) in loops)
        {
            loopVertices.Add(onLoop!(Edges[edge], Enclosures[lastEnclosure]));
            Enclosures[lastEnclosure] = Enclosures[lastEnclosure] with { ExitFrame = null };
            Link(buffers.Count, loopVertices.Count - 1, [2 * edge, (2 * edge) + 1]);
        }
    }

    /// <summary>A ring that arrives along one half-edge's twin leaves along the next half-edge clockwise.</summary>
    private void Link(int source, int index, ReadOnlySpan<int> counterclockwise)
    {
        int previous = counterclockwise[^1];
        foreach (int halfEdge in counterclockwise)
        {
            Origin[halfEdge] = Vertices.Count;
            Next[halfEdge ^ 1] = previous;
            previous = halfEdge;
        }

        Vertices.Add(source, index);
    }
}
