namespace ExactVoronoi.Curved;

/// <summary>The lower envelope of the routes' costs: edges linked into rings, with their routes and geometry.</summary>
internal sealed class Envelope
{
    /// <param name="buffers">The jobs' results, in a fixed order.</param>
    /// <param name="crossingCount">The number of crossing ids.</param>
    /// <param name="outline">The walls.</param>
    /// <param name="index">Which routes can win where.</param>
    /// <param name="scale">The sites' units.</param>
    public Envelope(
        List<RouteFragmentBuffer> buffers, int crossingCount, Outline outline, IRouteIndex index, DecimalScale scale)
    {
        var chains = new EdgeChains<Route, VertexRecord>(buffers, crossingCount, OnLoop);
        int HalfEdgeOf(int edgeSide) =>
            edgeSide == BoundaryInterval<Route>.Exterior ? RingNesting.Exterior : chains.HalfEdgeOf(edgeSide);
        IEnumerable<(int, int)> sameFace = buffers.SelectMany(buffer => buffer.FaceLinks)
            .Select(link => (HalfEdgeOf(link.Item1), HalfEdgeOf(link.Item2)));
        DcelBuilder = new DcelBuilder(chains.Origin, chains.Next, chains.Vertices.Count, builder =>
            builder.IsConnected && !outline.MayHaveInnerWalls ? null : sameFace);
        Edges = chains.Edges;
        RouteOfRing =
            [.. DcelBuilder.RingEdges.Select(halfEdge =>
                (halfEdge & 1) == 0 ? Edges[halfEdge >> 1].Left : Edges[halfEdge >> 1].Right)];
        var regions = new RouteRegions(RouteOfRing);
        Embedding = new EnvelopeEmbedding(chains.Vertices, chains.Edges, chains.Enclosures, outline, index, regions);
        Spots =
        [
            .. from buffer in buffers
               from spot in buffer.Spots
               select new UnresolvedSpot(scale.ToWorld(spot.Center).ToPoint(), scale.ToWorld(spot.Size)),
        ];
    }

    public DcelBuilder DcelBuilder { get; }

    public List<EdgeRecord<Route>> Edges { get; }

    /// <summary>The route of each ring, or null outside the window.</summary>
    public Route?[] RouteOfRing { get; }

    public EnvelopeEmbedding Embedding { get; }

    public UnresolvedSpot[] Spots { get; }

    public Diagram ToDiagram(PointSet sites, Window window, int threads)
    {
        RouteRegions regions = Embedding.Regions;
        Dcel dcel = DcelBuilder.ToDcel(Array.ConvertAll(RouteOfRing, regions.Of), regions.Labels, regions.LabelSize);
        return new Diagram(sites, window, dcel, Embedding, new Certificate(Spots)) { Threads = threads };
    }

    private static VertexRecord OnLoop(EdgeRecord<Route> edge, ArcEnclosure last)
    {
        (Frame frame, Box span) = (last.ExitFrame!, last.Exit);
        Line cut = Line.Through(
            frame.ToGlobal(new DyadicPoint(span.MinX, span.MinY)),
            frame.ToGlobal(new DyadicPoint(span.MaxX, span.MaxY)));
        Curve curve = new BisectorFacts(edge.Left, edge.Right!).Curve;
        return VertexRecord.Of(new VertexDefinition.Isolated(curve, cut, frame, span, span.Center));
    }
}
