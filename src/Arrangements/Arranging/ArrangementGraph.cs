using ExactVoronoi.Carriers;

namespace ExactVoronoi.Arranging;

/// <summary>
/// The vertices and edges of an arrangement, and which half-edge follows which. Edges that have no end meet in one
/// vertex at infinity, which is the last. Nothing changes after construction.
/// </summary>
internal sealed class ArrangementGraph
{
    public const int None = -1;

    private readonly List<int> origins = [];
    private readonly Lazy<OrderAtInfinity> horizon;

    /// <param name="tracks">Tracks that are covered and trimmed.</param>
    /// <param name="token">Stops the work.</param>
    public ArrangementGraph(List<SplitCurve> tracks, CancellationToken token)
    {
        List<ArrangementNode> nodes = NumberVertices(tracks);
        Points = [.. nodes.Select(node => node.Point)];
        Dictionary<SplitCurve, int[]> edgesOfGaps = tracks.ToDictionary(track => track, AddEdges);
        Origin = [.. origins];
        (Next, Leaving) = (new int[Origin.Length], new int[Points.Length + (Tails.Count > 0 ? 1 : 0)]);
        foreach (ArrangementNode node in nodes)
        {
            token.ThrowIfCancellationRequested();
            Link([.. new AngularOrder(node).Counterclockwise(node.Spokes)
                .Select(spoke => (2 * edgesOfGaps[spoke.Track][spoke.Gap]) + (spoke.IsForward ? 0 : 1))]);
        }

        horizon = new(() => new OrderAtInfinity(Tails, Points));
        if (Tails.Count > 0)
        {
            // Seen from infinity, the plane's counterclockwise is clockwise.
            Link([.. Enumerable.Reverse(horizon.Value.Counterclockwise()).Select(tail => tail.HalfEdge ^ 1)]);
        }
    }

    /// <summary>By vertex, but for the one at infinity.</summary>
    public AlgebraicPoint[] Points { get; }

    public int[] Origin { get; }

    public int[] Next { get; }

    public int[] Leaving { get; }

    public List<CurveEdges> Curves { get; } = [];

    /// <summary>
    /// By edge: its curve, the input curves that it lies on, and its half-edge that looks outside or -1.
    /// </summary>
    public List<(Curve Curve, int[] Sources, int Outside)> Edges { get; } = [];

    public List<EndAtInfinity> Tails { get; } = [];

    /// <summary>The vertex at infinity, or <see cref="None"/>.</summary>
    public int Infinity => Tails.Count > 0 ? Points.Length : None;

    /// <summary>What is at a point of a lane's carrier: a vertex, an edge or neither.</summary>
    public (int Vertex, int Edge) Find(CurveEdges lane, AlgebraicPoint point)
    {
        int at = lane.Carrier.Search(lane.Vertices, vertex => Points[vertex], point);
        return at >= 0 ? (lane.Vertices[at], None) : (None, lane.Edges[~at]);
    }

    /// <summary>A half-edge whose face holds the far end of a line that meets no edge there, or else none.</summary>
    public int HalfEdgeBeside(LineCarrier line) => Tails.Count > 0 ? horizon.Value.Before(line).HalfEdge : None;

    /// <summary>A node is no vertex if nothing is left there, or one curve merely passes through.</summary>
    private static List<ArrangementNode> NumberVertices(List<SplitCurve> tracks)
    {
        List<ArrangementNode> nodes = [];
        foreach (ArrangementNode node in tracks.SelectMany(track => track.Stops).Where(node => node.Vertex == None))
        {
            node.Spokes.RemoveAll(spoke => spoke.Cover.Length == 0);
            if (node.Spokes.Count > 0 && !(node.Spokes is [var a, var b] && a.Cover == b.Cover))
            {
                node.Vertex = nodes.Count;
                nodes.Add(node);
            }
        }

        return nodes;
    }

    /// <summary>Adds a track's lane and edges, and returns the edge of each gap.</summary>
    private int[] AddEdges(SplitCurve track)
    {
        int[] ofGap = new int[track.Covers.Length];
        (List<int> vertices, List<int> edges, int from) = ([], [], 0);
        for (int gap = 0; gap < ofGap.Length; gap++)
        {
            bool isLast = gap == track.Stops.Count;
            if (isLast || track.Stops[gap].Vertex != None)
            {
                int source = vertices.Count > 0 ? vertices[^1] : Points.Length;
                vertices.Add(isLast ? Points.Length : track.Stops[gap].Vertex);
                edges.Add(
                    track.Covers[gap].Length > 0 ? AddEdge(track, track.Covers[gap], source, vertices[^1]) : None);
                ofGap.AsSpan(from..(gap + 1)).Fill(edges[^1]);
                from = gap + 1;
            }
        }

        if (edges.Exists(edge => edge != None))
        {
            Curves.Add(new CurveEdges(track.Carrier, track.Bounds, [.. vertices.SkipLast(1)], [.. edges]));
        }

        return ofGap;
    }

    private int AddEdge(SplitCurve track, CarrierInterval[] cover, int source, int target)
    {
        int halfEdge = origins.Count;
        origins.AddRange([source, target]);
        int outside = cover[0].Source != CarrierInterval.Wall ? None : cover[0].IsForward ? halfEdge + 1 : halfEdge;
        Edges.Add(
            (track.Carrier.Curve, [.. cover.Select(s => s.Source).Where(s => s != CarrierInterval.Wall)], outside));
        if (source == Points.Length)
        {
            Tails.Add(new EndAtInfinity(track.Carrier, IsForward: false, halfEdge + 1));
        }

        if (target == Points.Length)
        {
            Tails.Add(new EndAtInfinity(track.Carrier, IsForward: true, halfEdge));
        }

        return halfEdge / 2;
    }

    /// <summary>Joins the half-edges that leave one vertex, which are given counterclockwise.</summary>
    private void Link(int[] leaving)
    {
        Leaving[Origin[leaving[0]]] = leaving[0];
        for (int i = 0; i < leaving.Length; i++)
        {
            Next[leaving[(i + 1) % leaving.Length] ^ 1] = leaving[i];
        }
    }
}
