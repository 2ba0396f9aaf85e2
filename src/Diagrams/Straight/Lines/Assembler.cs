namespace ExactVoronoi.Straight;

/// <summary>
/// Packs a finished subdivision into a <see cref="Dcel"/>, without its dead entries. This consumes the subdivision:
/// only its <see cref="Subdivision.Sides"/> remain valid, renumbered as the result's half-edges.
/// </summary>
internal sealed class Assembler(Subdivision map, FaceTable faces)
{
    private const int EdgesWorthAThread = 1 << 15;

    private readonly Renumbering edges = new(map.Origin, map.HalfEdgeCount / 2, 2);
    private readonly Renumbering vertices = new(map.Leaving, map.VertexCount, 1);
    private readonly int[] faceOfCell = new int[map.CellCount];

    /// <param name="siteCount">The number of sites.</param>
    /// <param name="regionPerSite">Whether region i is that of site i, even if it has no face.</param>
    /// <param name="threads">The most threads to use.</param>
    public Dcel Assemble(int siteCount, bool regionPerSite, int threads)
    {
        int[] origin = ReuseOrAllocate(map.Origin), next = ReuseOrAllocate(map.Next);
        int[] leaving = Subdivision.Allocate(vertices.Count);
        List<int> dividedFaces = [];
        Dcel? dcel = null;

        // Neither step reads what the other writes.
        Action[] steps =
        [
            () => CopyLinks(origin, next, leaving),
            () => CopyFaces(dcel = WithRegions(origin, next, leaving, siteCount, regionPerSite, dividedFaces)),
        ];
        if (threads > 1 && edges.Count >= EdgesWorthAThread)
        {
            ParallelLoop.Run(steps.Length, i => steps[i](), ParallelLoop.On(2, default), size: 1);
        }
        else
        {
            Array.ForEach(steps, step => step());
        }

        dividedFaces.ForEach(face => AssignFace(dcel!, face));
        return dcel!;
    }

    /// <summary>Sets the face of all half-edges in a face's rings.</summary>
    private static void AssignFace(Dcel dcel, int face)
    {
        foreach (int halfEdge in dcel.RingEdge[dcel.FirstRing[face]..dcel.FirstRing[face + 1]].SelectMany(dcel.Ring))
        {
            dcel.Face[halfEdge] = face;
        }
    }

    /// <summary>
    /// An array for the live half-edges. The old one is reused unless much of it is dead, because mapping new memory
    /// costs more than filling it.
    /// </summary>
    private int[] ReuseOrAllocate(int[] old) =>
        old.Length - (2 * edges.Count) <= Math.Max(old.Length / 4, 1024) ? old : Subdivision.Allocate(2 * edges.Count);

    /// <summary>The result with its regions, faces and rings, before its half-edges are filled in.</summary>
    private Dcel WithRegions(
        int[] origin, int[] next, int[] leaving, int siteCount, bool regionPerSite, List<int> dividedFaces)
    {
        // With no edge at all, the one face is the whole plane, and has no ring.
        bool noEdges = edges.Count == 0;
        (int[] cells, int[] labels) = regionPerSite
            ? RegionOrder.BySite(map, siteCount)
            : RegionOrder.ByLabel(map, siteCount, cell => noEdges || faces.HasFace(cell));
        int[] firstFace = CountFaces(cells, noEdges);
        int holes = faces.DividedFaces.Sum(face => face.Count - 1);
        var dcel = new Dcel
        {
            Origin = origin,
            Next = next,
            Face = Subdivision.Allocate(2 * edges.Count),
            Leaving = leaving,
            RingEdge = new int[noEdges ? 0 : firstFace[^1] + holes],
            FirstRing = new int[firstFace[^1] + 1],
            Region = new int[firstFace[^1]],
            FirstFace = firstFace,
            Labels = labels,
            LabelSize = map.LabelSize,
            Infinity = map.Leaving[Subdivision.Infinity] == Subdivision.None ? -1 : Subdivision.Infinity,
        };
        ListFaces(dcel, cells, dividedFaces);
        return dcel;
    }

    private int[] CountFaces(int[] cells, bool noEdges)
    {
        int[] firstFace = new int[cells.Length + 1];
        for (int region = 0; region < cells.Length; region++)
        {
            int cell = cells[region];
            int count = cell == Subdivision.None ? 0
                : noEdges || faces.OnlyRing(cell) >= 0 ? 1
                : faces.FacesOf(cell).Length;
            firstFace[region + 1] = firstFace[region] + count;
        }

        return firstFace;
    }

    /// <summary>Fills in the faces and rings, and lists the faces of the cells that have several rings.</summary>
    private void ListFaces(Dcel dcel, int[] cells, List<int> dividedFaces)
    {
        for (int region = 0, face = 0, ring = 0; region < cells.Length; region++)
        {
            for (int cell = cells[region]; face < dcel.FirstFace[region + 1]; face++)
            {
                if (faces.OnlyRing(cell) is >= 0 and var only)
                {
                    dcel.RingEdge[ring++] = edges.HalfEdge(only);
                }
                else if (faces.HasFace(cell))
                {
                    dividedFaces.Add(face);
                    foreach (int start in faces.FacesOf(cell)[face - dcel.FirstFace[region]])
                    {
                        dcel.RingEdge[ring++] = edges.HalfEdge(start);
                    }
                }

                faceOfCell[cell] = face;
                dcel.Region[face] = region;
                dcel.FirstRing[face + 1] = ring;
            }
        }
    }

    /// <summary>Renumbers the links. No entry moves to a higher index, so the new arrays may be the old ones.</summary>
    private void CopyLinks(int[] newOrigin, int[] newNext, int[] newLeaving)
    {
        (int[] origin, int[] next, int[] leaving) = (map.Origin, map.Next, map.Leaving);
        for (int from = 0, to = 0, end = 2 * edges.Count; to < end; from++)
        {
            if (origin[from] != Subdivision.None)
            {
                newOrigin[to] = vertices[origin[from]];
                newNext[to++] = edges.HalfEdge(next[from]);
            }
        }

        for (int from = 0, to = 0; to < newLeaving.Length; from++)
        {
            if (leaving[from] != Subdivision.None)
            {
                newLeaving[to++] = edges.HalfEdge(leaving[from]);
            }
        }
    }

    private void CopyFaces(Dcel dcel)
    {
        (int[] sides, int[] cells, int[] newFace) = (map.Sides, map.Cell, dcel.Face);
        for (int from = 0, to = 0; to < newFace.Length; from++)
        {
            if (edges.IsLive(from >> 1))
            {
                newFace[to] = sides[from] < 0 ? Dcel.Outside : faceOfCell[cells[from]];
                sides[to++] = sides[from];
            }
        }

        foreach ((int halfEdge, int cell) in faces.Walls)
        {
            newFace[edges.HalfEdge(halfEdge)] = faceOfCell[cell];
        }
    }
}
