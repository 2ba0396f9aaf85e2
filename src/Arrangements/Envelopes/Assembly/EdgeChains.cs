using ExactVoronoi.Arcs;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Envelopes;

/// <summary>Joins the sketches' pieces at their crossings into whole edges, and the edges at their vertices.</summary>
internal sealed class EdgeChains
{
    private readonly IReadOnlyList<Sketcher> sketches;
    private readonly (int Sketch, int Piece)[] startingAt;
    private readonly int[] edgeAt;
    private readonly int[] firstPortOfSketch;
    private readonly int[] halfEdgeAt;
    private readonly List<(int Edge, int LastGuide)> loops = [];
    private readonly List<VertexRecord> loopVertices = [];

    public EdgeChains(IReadOnlyList<Sketcher> sketches, int crossings)
    {
        this.sketches = sketches;
        (startingAt, edgeAt, firstPortOfSketch) =
            (new (int, int)[crossings], new int[crossings], new int[sketches.Count + 1]);
        Array.Fill(edgeAt, -1);
        for (int s = 0; s < sketches.Count; s++)
        {
            firstPortOfSketch[s + 1] = firstPortOfSketch[s] + sketches[s].PortCount;
            for (int p = 0; p < sketches[s].Pieces.Count; p++)
            {
                if (sketches[s].Pieces[p].From is >= 0 and var from)
                {
                    startingAt[from] = (s, p);
                }
            }
        }

        halfEdgeAt = new int[firstPortOfSketch[^1]];
        Edges = new List<EdgeRecord>(halfEdgeAt.Length / 2);
        Guides = new Selection<GuidePiece>([.. sketches.Select(sketch => sketch.Guides)]);
        Vertices = new Selection<VertexRecord>([.. sketches.Select(sketch => sketch.Vertices), loopVertices]);
        FollowAll(closed: false);
        FollowAll(closed: true);
        (Origin, Next) = (new int[2 * Edges.Count], new int[2 * Edges.Count]);
        LinkAtVertices();
    }

    public List<EdgeRecord> Edges { get; }

    public Selection<GuidePiece> Guides { get; }

    public Selection<VertexRecord> Vertices { get; }

    public int[] Origin { get; }

    public int[] Next { get; }

    /// <summary>The half-edge that has a <see cref="Crossing.Bank"/> on its left.</summary>
    public int HalfEdgeOf(int bank) => (2 * edgeAt[bank >> 1]) + (bank & 1);

    private void FollowAll(bool closed)
    {
        for (int s = 0; s < sketches.Count; s++)
        {
            foreach (Piece piece in sketches[s].Pieces)
            {
                if (piece.From < 0 ? !closed : closed && edgeAt[piece.From] < 0)
                {
                    Follow(s, piece);
                }
            }
        }
    }

    private void Follow(int sketch, Piece piece)
    {
        (int edge, int start, int firstGuide) = (Edges.Count, piece.From, Guides.Count);
        List<Route> routes = sketches[sketch].Routes;
        (Route left, Route? right) = (routes[piece.Left], piece.Right < 0 ? null : routes[piece.Right]);
        int wall = piece.Wall;
        if (start < 0)
        {
            halfEdgeAt[firstPortOfSketch[sketch] + ~start] = 2 * edge;
        }

        while (true)
        {
            for (int i = 0; i < piece.GuideCount; i++)
            {
                Guides.Add(sketch, piece.FirstGuide + i);
            }

            if (piece.To < 0)
            {
                halfEdgeAt[firstPortOfSketch[sketch] + ~piece.To] = (2 * edge) + 1;
                break;
            }

            edgeAt[piece.To] = edge;
            if (piece.To == start)
            {
                loops.Add((edge, Guides.Count - 1));
                break;
            }

            (sketch, int index) = startingAt[piece.To];
            piece = sketches[sketch].Pieces[index];
        }

        Edges.Add(new EdgeRecord(left, right, wall, firstGuide, Guides.Count - firstGuide));
    }

    private void LinkAtVertices()
    {
        for (int s = 0; s < sketches.Count; s++)
        {
            List<int> firstPorts = sketches[s].FirstPorts;
            for (int v = 0; v < firstPorts.Count; v++)
            {
                int end = v + 1 < firstPorts.Count ? firstPorts[v + 1] : sketches[s].PortCount;
                Link(s, v,
                    halfEdgeAt.AsSpan(firstPortOfSketch[s] + firstPorts[v], end - firstPorts[v]));
            }
        }

        // A closed curve gets a vertex where it crosses a cut.
        foreach ((int edge, int lastGuide) in loops)
        {
            (Frame frame, Box span) = (Guides[lastGuide].ExitFrame!, Guides[lastGuide].Exit);
            Guides[lastGuide] = Guides[lastGuide] with { ExitFrame = null };
            Line cut =
                Line.Through(frame.ToGlobal(new DyadicPoint(span.MinX, span.MinY)),
                    frame.ToGlobal(new DyadicPoint(span.MaxX, span.MaxY)));
            var definition =
                new VertexDefinition.Isolated(
                    new Bisector(Edges[edge].Left, Edges[edge].Right!).Curve, cut, frame, span, span.Center);
            loopVertices.Add(VertexRecord.Of(definition));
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
