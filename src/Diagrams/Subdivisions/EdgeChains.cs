using ExactVoronoi.Topology;

namespace ExactVoronoi.Subdivisions;

/// <summary>Joins the sketches' pieces at their crossings into whole edges, and the edges at their vertices.</summary>
internal sealed class EdgeChains<TLabel, TVertex>
    where TLabel : Label
{
    private readonly IReadOnlyList<FragmentBuffer<TLabel, TVertex>> sketches;
    private readonly (int Sketch, int Piece)[] startingAt;
    private readonly int[] edgeAt;
    private readonly int[] firstPortOfSketch;
    private readonly int[] halfEdgeAt;
    private readonly List<(int Edge, int LastGuide)> loops = [];
    private readonly List<TVertex> loopVertices = [];

    /// <param name="sketches">The jobs' results, in a fixed order.</param>
    /// <param name="crossings">The number of crossing ids.</param>
    /// <param name="onLoop">Gives a closed curve a vertex at a guide piece's exit. Null if no curve is closed.</param>
    public EdgeChains(
        IReadOnlyList<FragmentBuffer<TLabel, TVertex>> sketches,
        int crossings,
        Func<EdgeRecord<TLabel>, ArcEnclosure, TVertex>? onLoop)
    {
        this.sketches = sketches;
        (startingAt, edgeAt, firstPortOfSketch) =
            (new (int, int)[crossings], new int[crossings], new int[sketches.Count + 1]);
        Array.Fill(edgeAt, -1);
        for (int s = 0; s < sketches.Count; s++)
        {
            firstPortOfSketch[s + 1] = firstPortOfSketch[s] + sketches[s].SlotCount;
            for (int p = 0; p < sketches[s].Fragments.Count; p++)
            {
                if (sketches[s].Fragments[p].From is >= 0 and var from)
                {
                    startingAt[from] = (s, p);
                }
            }
        }

        halfEdgeAt = new int[firstPortOfSketch[^1]];
        Edges = new List<EdgeRecord<TLabel>>(halfEdgeAt.Length / 2);
        Enclosures = new IndirectList<ArcEnclosure>([.. sketches.Select(sketch => sketch.Enclosures)]);
        Vertices = new IndirectList<TVertex>([.. sketches.Select(sketch => sketch.Vertices), loopVertices]);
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
    public int HalfEdgeOf(int bank) => (2 * edgeAt[bank >> 1]) + (bank & 1);

    private void FollowAll(bool closed)
    {
        for (int s = 0; s < sketches.Count; s++)
        {
            foreach (EdgeFragment piece in sketches[s].Fragments)
            {
                if (piece.From < 0 ? !closed : closed && edgeAt[piece.From] < 0)
                {
                    Follow(s, piece);
                }
            }
        }
    }

    private void Follow(int sketch, EdgeFragment piece)
    {
        (int edge, int start, int firstGuide) = (Edges.Count, piece.From, Enclosures.Count);
        List<TLabel> labels = sketches[sketch].Labels;
        (TLabel left, TLabel? right) = (labels[piece.Left], piece.Right < 0 ? null : labels[piece.Right]);
        int wall = piece.Wall;
        if (start < 0)
        {
            halfEdgeAt[firstPortOfSketch[sketch] + ~start] = 2 * edge;
        }

        while (true)
        {
            for (int i = 0; i < piece.EnclosureCount; i++)
            {
                Enclosures.Add(sketch, piece.FirstEnclosure + i);
            }

            if (piece.To < 0)
            {
                halfEdgeAt[firstPortOfSketch[sketch] + ~piece.To] = (2 * edge) + 1;
                break;
            }

            edgeAt[piece.To] = edge;
            if (piece.To == start)
            {
                loops.Add((edge, Enclosures.Count - 1));
                break;
            }

            (sketch, int index) = startingAt[piece.To];
            piece = sketches[sketch].Fragments[index];
        }

        Edges.Add(new EdgeRecord<TLabel>(left, right, wall, firstGuide, Enclosures.Count - firstGuide));
    }

    private void LinkAtVertices(Func<EdgeRecord<TLabel>, ArcEnclosure, TVertex>? onLoop)
    {
        for (int s = 0; s < sketches.Count; s++)
        {
            List<int> firstPorts = sketches[s].FirstSlots;
            for (int v = 0; v < firstPorts.Count; v++)
            {
                int end = v + 1 < firstPorts.Count ? firstPorts[v + 1] : sketches[s].SlotCount;
                Link(s, v,
                    halfEdgeAt.AsSpan(firstPortOfSketch[s] + firstPorts[v], end - firstPorts[v]));
            }
        }

        // A closed curve gets a vertex where it crosses a cut.
        foreach ((int edge, int lastGuide) in loops)
        {
            loopVertices.Add(onLoop!(Edges[edge], Enclosures[lastGuide]));
            Enclosures[lastGuide] = Enclosures[lastGuide] with { ExitFrame = null };
            Link(sketches.Count, loopVertices.Count - 1, [2 * edge, (2 * edge) + 1]);
        }
    }

    /// <summary>A ring that arrives along one half-edge's twin leaves along the next half-edge clockwise.</summary>
    private void Link(int source, int index, ReadOnlySpan<int> counterclockwise)
    {
        int previous = counterclockwise[^1];
        foreach (int halfEdge in counterclockwise)
        {
            (Origin[halfEdge], Next[halfEdge ^ 1], previous) = (Vertices.Count, previous, halfEdge);
        }

        Vertices.Add(source, index);
    }
}
