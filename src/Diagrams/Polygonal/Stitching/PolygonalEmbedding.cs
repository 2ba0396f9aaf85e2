namespace ExactVoronoi.Polygonal;

/// <summary>
/// The geometry of stitched polygons that cover a box around the window. It stores only the edges' lines, and
/// constructs a vertex as the intersection of two of its edges.
/// </summary>
internal sealed class PolygonalEmbedding : Embedding
{
    // A vertex of nearly parallel lines may have a worse estimate, which is of no use for lengths and areas.
    private const double WorstRelativeError = 1e-26;

    private readonly int[] next, origin;
    private readonly List<int> leaving = [];

    // By edge: an index into the lines, or the complement of a key.
    private readonly int[] shapes;
    private readonly List<AffineForm> lines = [];
    private readonly Func<int, AffineForm>? lineOfKey;

    // By vertex. Only on the window's outline can a vertex have just two edges that are parallel.
    private readonly Dictionary<int, AffinePoint> outlineCorners = [];
    private Lazy<BspTree>? regions;

    /// <param name="stitcher">The stitched polygons, whose outer boundary is outside the window.</param>
    /// <param name="lineOfKey">Gives the line of a side that has a key.</param>
    /// <param name="dcelBuilder">The edges, linked into rings.</param>
    /// <param name="labelOfRing">By ring: its label in the stitcher.</param>
    /// <param name="namesOutside">Whether the DCEL must tell the face around the window from the others.</param>
    public PolygonalEmbedding(
        PolygonStitcher stitcher, Func<int, AffineForm>? lineOfKey, out DcelBuilder dcelBuilder, out int[] labelOfRing,
        bool namesOutside = false)
    {
        (int[] sideOf, int[] halfEdgeOf, int count, int outerSide) = Number(stitcher);
        (this.lineOfKey, next, shapes) = (lineOfKey, new int[count], new int[count / 2]);
        Span<PolygonStitcher.Side> sides = stitcher.Sides;
        for (int halfEdge = 0; halfEdge < next.Length; halfEdge++)
        {
            next[halfEdge] = halfEdgeOf[sides[sideOf[halfEdge]].Next];
            if ((halfEdge & 1) == 0 && (shapes[halfEdge / 2] = sides[sideOf[halfEdge]].Shape) >= 0)
            {
                shapes[halfEdge / 2] = lines.Count;
                lines.Add(stitcher.SegmentOf(sideOf[halfEdge]).Line);
            }
        }

        origin = FindVertices();
        for (int halfEdge = 0; halfEdge < next.Length; halfEdge++)
        {
            if (sides[sideOf[halfEdge]].Shape >= 0 && stitcher.LabelOf(sideOf[halfEdge]) == Dcel.Outside)
            {
                outlineCorners[origin[halfEdge]] = stitcher.SegmentOf(sideOf[halfEdge]).From;
            }
        }

        // Links each ring to the first ring of its face, or to the exterior.
        IEnumerable<(int, int)> Links(DcelBuilder linked)
        {
            Dictionary<int, int> first = new() { [stitcher.FaceOf(outerSide)] = RingNesting.Exterior };
            return [.. linked.RingEdges
                .Select(halfEdge => (HalfEdge: halfEdge, Face: stitcher.FaceOf(sideOf[halfEdge])))
                .Where(ring => !first.TryAdd(ring.Face, ring.HalfEdge))
                .Select(ring => (ring.HalfEdge, first[ring.Face]))];
        }

        dcelBuilder = new DcelBuilder(
            origin, next, leaving.Count, linked => linked.IsConnected && !namesOutside ? null : Links(linked));
        labelOfRing = [.. dcelBuilder.RingEdges.Select(halfEdge => stitcher.LabelOf(sideOf[halfEdge]))];
    }

    public override bool IsStraight => true;

    public override bool IsPolygonal => true;

    /// <summary>Gives the embedding the regions that it locates points in.</summary>
    public void Attach(Dcel dcel) => regions = new(() => PartitionOf(dcel, CornerOf, FormOf));

    /// <summary>The partition of a straight-edged diagram of a bounded window, whose values are its regions.</summary>
    public static BspTree PartitionOf(Dcel dcel, Func<int, AffinePoint> cornerOf, Func<int, AffineForm> lineOf)
    {
        AffinePoint[] corners = [.. Enumerable.Range(0, dcel.VertexCount).Select(cornerOf)];
        return new BspTree([.. Enumerable.Range(0, dcel.EdgeCount).Select(edge => new BspTree.Wall(
            new ExactSegment(lineOf(edge), corners[dcel.Origin[2 * edge]], corners[dcel.Origin[(2 * edge) + 1]]),
            dcel.RegionOf(2 * edge),
            dcel.RegionOf((2 * edge) + 1)))]);
    }

    public override (RealPoint<DoubleDouble> Point, double Error)? EstimateVertex(int vertex) =>
        CornerOf(vertex).Estimate() is var estimate && estimate.Error <= WorstRelativeError * estimate.Point.Size
            ? estimate
            : null;

    public override VertexDefinition DefineVertex(int vertex) => CornerOf(vertex).Define();

    public override Curve DefineEdge(int edge) => FormOf(edge).ToCurve();

    public override int Locate(RationalPoint point) => regions!.Value.At(AffinePoint.At(point));

    public override AffineForm FormOf(int edge) => shapes[edge] >= 0 ? lines[shapes[edge]] : lineOfKey!(~shapes[edge]);

    /// <summary>Of three edges at a vertex, some two are not parallel.</summary>
    private AffinePoint CornerOf(int vertex)
    {
        int after = next[Dcel.Twin(leaving[vertex])];
        (AffineForm first, AffineForm second) = (FormOf(leaving[vertex] / 2), FormOf(after / 2));
        return first.Turn(second) != 0 ? AffinePoint.Of(first, second)
            : outlineCorners.GetValueOrDefault(vertex) ?? AffinePoint.Of(first, FormOf(next[Dcel.Twin(after)] / 2));
    }

    /// <summary>Numbers the sides that have twins as half-edges, and finds a side of the outer boundary.</summary>
    private static (int[] SideOf, int[] HalfEdgeOf, int Count, int OuterSide) Number(PolygonStitcher stitcher)
    {
        Span<PolygonStitcher.Side> sides = stitcher.Sides;
        int[] sideOf = new int[sides.Length], halfEdgeOf = new int[sides.Length];
        int count = 0, outerSide = -1;
        for (int side = 0; side < sides.Length; side++)
        {
            if (sides[side] is { Next: not PolygonStitcher.Dead, Twin: var twin })
            {
                outerSide = twin == PolygonStitcher.Open ? side : outerSide;
                if (twin > side)
                {
                    (sideOf[count], sideOf[count + 1]) = (side, twin);
                    (halfEdgeOf[side], halfEdgeOf[twin]) = (count, count + 1);
                    count += 2;
                }
            }
        }

        return (sideOf, halfEdgeOf, count, outerSide);
    }

    private int[] FindVertices()
    {
        int[] vertexOf = GC.AllocateUninitializedArray<int>(next.Length);
        leaving.Capacity = next.Length / 2;
        Array.Fill(vertexOf, -1);
        for (int first = 0; first < next.Length; first++)
        {
            if (vertexOf[first] < 0)
            {
                for (int halfEdge = first; vertexOf[halfEdge] < 0; halfEdge = next[Dcel.Twin(halfEdge)])
                {
                    vertexOf[halfEdge] = leaving.Count;
                }

                leaving.Add(first);
            }
        }

        return vertexOf;
    }
}
