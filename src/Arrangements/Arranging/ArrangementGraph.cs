namespace ExactVoronoi.Arranging;

/// <summary>
/// The vertices and edges of an arrangement, and which half-edge follows which. Edges that have no end meet in one
/// vertex at infinity, which is the last. Nothing changes after construction.
/// </summary>
internal sealed class ArrangementGraph
{
    public const int None = -1;

    private readonly List<int> origins = [];
    private readonly Lazy<OrderAtInfinity> orderAtInfinity;

    /// <param name="curves">Curves whose covers have been found and trimmed to the window.</param>
    /// <param name="token">Stops the work.</param>
    public ArrangementGraph(List<SplitCurve> curves, CancellationToken token)
    {
        List<ArrangementNode> nodes = NumberVertices(curves);
        Points = [.. nodes.Select(node => node.Point)];
        Dictionary<SplitCurve, int[]> edgesOfGaps = curves.ToDictionary(curve => curve, AddEdges);
        int IndexOf(OutgoingHalfEdge halfEdge) =>
            (2 * edgesOfGaps[halfEdge.Curve][halfEdge.Gap]) + (halfEdge.IsForward ? 0 : 1);
        Origin = [.. origins];
        Next = new int[Origin.Length];
        Leaving = new int[Points.Length + (EndsAtInfinity.Count > 0 ? 1 : 0)];
        foreach (ArrangementNode node in nodes)
        {
            token.ThrowIfCancellationRequested();
            Link(Array.ConvertAll(new AngularOrder(node).Counterclockwise(node.Outgoing), IndexOf));
        }

        orderAtInfinity = new(() => new OrderAtInfinity(EndsAtInfinity, Points));
        if (EndsAtInfinity.Count > 0)
        {
            // Seen from infinity, the plane's counterclockwise is clockwise.
            Link([.. Enumerable.Reverse(orderAtInfinity.Value.Counterclockwise()).Select(end => end.HalfEdge ^ 1)]);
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

    public List<EndAtInfinity> EndsAtInfinity { get; } = [];

    /// <summary>The vertex at infinity, or <see cref="None"/>.</summary>
    public int Infinity => EndsAtInfinity.Count > 0 ? Points.Length : None;

    /// <summary>What is at a point of a curve's carrier: a vertex, an edge or neither.</summary>
    public (int Vertex, int Edge) Find(CurveEdges curve, AlgebraicPoint point)
    {
        int at = curve.Carrier.Search(curve.Vertices, vertex => Points[vertex], point);
        return at >= 0 ? (curve.Vertices[at], None) : (None, curve.Edges[~at]);
    }

    /// <summary>A half-edge whose face holds the far end of a line that meets no edge there, or else none.</summary>
    public int HalfEdgeBeside(LineCarrier line) =>
        EndsAtInfinity.Count > 0 ? orderAtInfinity.Value.Before(line).HalfEdge : None;

    /// <summary>A node is no vertex if nothing is left there, or one curve merely passes through.</summary>
    private static List<ArrangementNode> NumberVertices(List<SplitCurve> curves)
    {
        List<ArrangementNode> nodes = [];
        foreach (ArrangementNode node in curves.SelectMany(curve => curve.Stops).Where(node => node.Vertex == None))
        {
            node.Outgoing.RemoveAll(halfEdge => halfEdge.Cover.Length == 0);
            if (node.Outgoing.Count > 0 && !(node.Outgoing is [var a, var b] && a.Cover == b.Cover))
            {
                node.Vertex = nodes.Count;
                nodes.Add(node);
            }
        }

        return nodes;
    }

    /// <summary>Adds a curve and its edges, and returns the edge of each gap between its nodes.</summary>
    private int[] AddEdges(SplitCurve curve)
    {
        int[] ofGap = new int[curve.Covers.Length];
        List<int> vertices = [], edges = [];
        for (int gap = 0, from = 0; gap < ofGap.Length; gap++)
        {
            bool isLast = gap == curve.Stops.Count;
            if (isLast || curve.Stops[gap].Vertex != None)
            {
                int source = vertices.Count > 0 ? vertices[^1] : Points.Length;
                vertices.Add(isLast ? Points.Length : curve.Stops[gap].Vertex);
                edges.Add(
                    curve.Covers[gap].Length > 0 ? AddEdge(curve, curve.Covers[gap], source, vertices[^1]) : None);
                ofGap.AsSpan(from..(gap + 1)).Fill(edges[^1]);
                from = gap + 1;
            }
        }

        if (edges.Exists(edge => edge != None))
        {
            Curves.Add(new CurveEdges(curve.Carrier, curve.Bounds, [.. vertices.SkipLast(1)], [.. edges]));
        }

        return ofGap;
    }

    private int AddEdge(SplitCurve curve, CarrierInterval[] cover, int source, int target)
    {
        int halfEdge = origins.Count;
        origins.AddRange([source, target]);
        int outside = cover[0].Source != CarrierInterval.Wall ? None : cover[0].IsForward ? halfEdge + 1 : halfEdge;
        Edges.Add(
            (curve.Carrier.Curve, [.. cover.Select(s => s.Source).Where(s => s != CarrierInterval.Wall)], outside));
        if (source == Points.Length)
        {
            EndsAtInfinity.Add(new EndAtInfinity(curve.Carrier, IsForward: false, halfEdge + 1));
        }

        if (target == Points.Length)
        {
            EndsAtInfinity.Add(new EndAtInfinity(curve.Carrier, IsForward: true, halfEdge));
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
