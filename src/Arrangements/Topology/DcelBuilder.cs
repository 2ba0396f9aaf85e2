using ExactVoronoi.Spatial;

namespace ExactVoronoi.Topology;

/// <summary>
/// Makes a <see cref="Dcel"/> of half-edges that know their successors. It traces the rings and groups them into faces.
/// </summary>
internal sealed class DcelBuilder
{
    private readonly List<int> ringEdges = [];
    private readonly int[] outerRing;
    private readonly int infinity;

    /// <param name="origin">As in a DCEL.</param>
    /// <param name="next">As in a DCEL.</param>
    /// <param name="vertexCount">The number of vertices, each of which has an edge.</param>
    /// <param name="links">
    /// Pairs of half-edges, or <see cref="RingNesting.Exterior"/>, that lie in one face; enough to connect the rings
    /// of every face. Null will do if the edges are connected and the outside needs no name.
    /// </param>
    /// <param name="infinity">The vertex at infinity, if there is one. There is then no exterior.</param>
    public DcelBuilder(
        int[] origin, int[] next, int vertexCount, Func<DcelBuilder, IEnumerable<(int, int)>?> links, int infinity = -1)
    {
        (Origin, Next, VertexCount, this.infinity) = (origin, next, vertexCount, infinity);
        RingOf = new int[next.Length];
        TraceRings();
        int RingAt(int halfEdge) => halfEdge == RingNesting.Exterior ? halfEdge : RingOf[halfEdge];
        int root = infinity < 0 ? RingNesting.Exterior : RingOf[Array.IndexOf(origin, infinity)];
        outerRing = links(this) is { } pairs
            ? RingNesting.OuterRings(
                next, RingOf, ringEdges, root, pairs.Select(pair => (RingAt(pair.Item1), RingAt(pair.Item2))))
            : [.. Enumerable.Range(0, ringEdges.Count)];
    }

    /// <summary>By vertex: the half-edge that its fan starts with. By default that is its first one.</summary>
    public int[]? Leaving { get; init; }

    public int VertexCount { get; }

    public int[] Origin { get; }

    public int[] Next { get; }

    public int[] RingOf { get; }

    /// <summary>By ring: one of its half-edges.</summary>
    public IReadOnlyList<int> RingEdges => ringEdges;

    /// <summary>By Euler's formula, with the rings counted.</summary>
    public bool IsConnected => VertexCount - (Next.Length / 2) + ringEdges.Count == 2;

    /// <summary>
    /// The outer ring of a half-edge's face, which names the face. It may be <see cref="RingNesting.Exterior"/>.
    /// </summary>
    public int FaceOf(int halfEdge) => outerRing[RingOf[halfEdge]];

    /// <summary>By ring: a value that is known beside some edges, and does not change across the others.</summary>
    /// <param name="beside">The value on a half-edge's left, or null for both of an edge that has none.</param>
    public int[] Spread(Func<int, int?> beside)
    {
        var zones = new DisjointSets(ringEdges.Count + 1);
        int ZoneOf(int halfEdge) => zones.Find(FaceOf(halfEdge) - RingNesting.Exterior);
        List<int> known = [];
        for (int halfEdge = 0; halfEdge < Next.Length; halfEdge += 2)
        {
            if (beside(halfEdge) is null)
            {
                zones.Join(ZoneOf(halfEdge), ZoneOf(halfEdge + 1));
            }
            else
            {
                known.AddRange([halfEdge, halfEdge + 1]);
            }
        }

        int[] values = new int[ringEdges.Count + 1];
        known.ForEach(halfEdge => values[ZoneOf(halfEdge)] = beside(halfEdge)!.Value);
        return [.. ringEdges.Select(halfEdge => values[ZoneOf(halfEdge)])];
    }

    /// <param name="regionOfRing">By ring: its region, or <see cref="Dcel.Outside"/>.</param>
    /// <param name="labels">As in a DCEL.</param>
    /// <param name="labelSize">As in a DCEL.</param>
    public Dcel ToDcel(int[] regionOfRing, int[] labels, int labelSize)
    {
        List<int> outers = [.. Enumerable.Range(0, outerRing.Length)
            .Where(ring => regionOfRing[ring] != Dcel.Outside && outerRing[ring] == ring)];
        (int[] faces, int[] firstFace) = Group(outers, regionOfRing, labels.Length / labelSize);
        int[] faceOfRing = new int[outerRing.Length];
        Array.Fill(faceOfRing, Dcel.Outside);
        for (int face = 0; face < faces.Length; face++)
        {
            faceOfRing[faces[face]] = face;
        }

        for (int ring = 0; ring < faceOfRing.Length; ring++)
        {
            faceOfRing[ring] = regionOfRing[ring] == Dcel.Outside ? Dcel.Outside : faceOfRing[outerRing[ring]];
        }

        return Pack(faceOfRing, Array.ConvertAll(faces, ring => regionOfRing[ring]), firstFace, labels, labelSize);
    }

    /// <summary>A DCEL with one region of no sites for each face, in the order of the faces' first rings.</summary>
    /// <param name="isOutside">Whether a half-edge has the outside of the window on its left.</param>
    /// <param name="exteriorIsFace">Whether the exterior is a face, as on the whole plane. It comes first.</param>
    public Dcel ToUnlabeledDcel(Func<int, bool> isOutside, bool exteriorIsFace)
    {
        Dictionary<int, int> faces = exteriorIsFace ? new() { [RingNesting.Exterior] = 0 } : [];
        int Number(int outer) => faces.TryAdd(outer, faces.Count) ? faces.Count - 1 : faces[outer];
        int[] faceOfRing = [.. ringEdges.Select(first => isOutside(first) ? Dcel.Outside : Number(FaceOf(first)))];
        int[] firstFace = [.. Enumerable.Range(0, faces.Count + 1)];
        return Pack(faceOfRing, firstFace[..^1], firstFace, [], 0, surrounding: exteriorIsFace ? 0 : -1);
    }

    /// <summary>
    /// Sorts items by their keys, which are below a bound, keeping their order. Also gives where each key starts.
    /// </summary>
    private static (int[] Sorted, int[] Starts) Group(List<int> items, int[] keyOf, int keys)
    {
        int[] starts = new int[keys + 1], sorted = new int[items.Count];
        foreach (int item in items)
        {
            starts[keyOf[item] + 1]++;
        }

        for (int i = 0; i < keys; i++)
        {
            starts[i + 1] += starts[i];
        }

        int[] filled = [.. starts];
        foreach (int item in items)
        {
            sorted[filled[keyOf[item]]++] = item;
        }

        return (sorted, starts);
    }

    private Dcel Pack(
        int[] faceOfRing, int[] regionOfFace, int[] firstFace, int[] labels, int labelSize, int surrounding = -1)
    {
        List<int> inside = [.. Enumerable.Range(0, outerRing.Length).Where(ring => faceOfRing[ring] != Dcel.Outside)];
        List<int> outers = inside.FindAll(ring => outerRing[ring] == ring);
        List<int> holes = inside.FindAll(ring => outerRing[ring] != ring);
        (int[] rings, int[] firstRing) = Group([.. outers, .. holes], faceOfRing, regionOfFace.Length);
        int[] leaving = new int[VertexCount], faceOf = new int[Next.Length];
        for (int halfEdge = Next.Length - 1; halfEdge >= 0; halfEdge--)
        {
            leaving[Origin[halfEdge]] = halfEdge;
            faceOf[halfEdge] = faceOfRing[RingOf[halfEdge]];
        }

        return new Dcel
        {
            Origin = Origin,
            Next = Next,
            Face = faceOf,
            Leaving = Leaving ?? leaving,
            RingEdge = Array.ConvertAll(rings, ring => ringEdges[ring]),
            FirstRing = firstRing,
            Region = regionOfFace,
            FirstFace = firstFace,
            Labels = labels,
            LabelSize = labelSize,
            Infinity = infinity,
            Surrounding = surrounding,
        };
    }

    private void TraceRings()
    {
        Array.Fill(RingOf, -1);
        for (int first = 0; first < RingOf.Length; first++)
        {
            if (RingOf[first] < 0)
            {
                for (int halfEdge = first; RingOf[halfEdge] < 0; halfEdge = Next[halfEdge])
                {
                    RingOf[halfEdge] = ringEdges.Count;
                }

                ringEdges.Add(first);
            }
        }
    }
}
