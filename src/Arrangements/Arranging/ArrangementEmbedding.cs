namespace ExactVoronoi.Arranging;

/// <summary>The geometry of an arrangement. Its units are the world's.</summary>
internal sealed class ArrangementEmbedding(ArrangementGraph graph, Dcel dcel) : Embedding
{
    /// <exception cref="ArithmeticException">A proof that points coincide would be too long.</exception>
    public static (Dcel Dcel, ArrangementEmbedding Embedding) Build(
        IReadOnlyList<CurvePiece> pieces, Window window, ProgressMeter progress, CancellationToken token)
    {
        var set = new SupportingCurves(pieces, window);
        void Step(double share)
        {
            token.ThrowIfCancellationRequested();
            progress.Add(share / set.Curves.Count);
        }

        void Each(double share, Action<SplitCurve> work) => set.Curves.ForEach(curve =>
        {
            work(curve);
            Step(share);
        });

        set.Intersect(() => Step(0.4));
        Each(0.3, curve => curve.Sort());
        Each(0.05, curve => curve.Cover());
        if (window.IsBounded)
        {
            Each(0.05, curve => Trimmer.Trim(curve, window));
        }

        var graph = new ArrangementGraph(set.Curves, token);
        Dcel dcel = FaceFinder.ToDcel(graph, window, token);
        progress.Finish();
        return (dcel, new ArrangementEmbedding(graph, dcel));
    }

    public int[] SourcesOf(int edge) => graph.Edges[edge].Sources;

    public override VertexDefinition DefineVertex(int vertex) => vertex != graph.Infinity
        ? graph.Points[vertex].Define()
        : throw new InvalidOperationException("The vertex at infinity has no position.");

    public override Curve DefineEdge(int edge) => graph.Edges[edge].Curve;

    public override int Locate(RationalPoint point)
    {
        (int vertex, int edge, int face) = Find(point);
        IEnumerable<int> beside = vertex != ArrangementGraph.None ? dcel.Fan(vertex) : [2 * edge, (2 * edge) + 1];
        return face != ArrangementGraph.None
            ? face
            : beside.Select(halfEdge => dcel.Face[halfEdge]).Where(other => other != Dcel.Outside).Min();
    }

    /// <summary>The vertex, edge or face at a point of the closed window. The other two are -1.</summary>
    public (int Vertex, int Edge, int Face) Find(RationalPoint point)
    {
        var query = new RationalAlgebraicPoint(point);
        foreach (CurveEdges curve in graph.Curves.Where(curve => query.LiesOn(curve.Carrier)))
        {
            if (graph.Find(curve, query) is var (vertex, edge) &&
                (vertex, edge) != (ArrangementGraph.None, ArrangementGraph.None))
            {
                return (vertex, edge, ArrangementGraph.None);
            }
        }

        int halfEdge = RayShot.Through(graph, point).HalfEdgeAround(graph, query);
        return (ArrangementGraph.None, ArrangementGraph.None,
            halfEdge == ArrangementGraph.None ? dcel.Surrounding : dcel.Face[halfEdge]);
    }
}
