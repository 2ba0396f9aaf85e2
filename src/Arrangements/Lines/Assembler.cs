using ExactVoronoi.Topology;

namespace ExactVoronoi.Lines;

/// <summary>
/// Packs a finished subdivision into a <see cref="Dcel"/>, without its dead entries. This uses the subdivision up:
/// only its <see cref="Subdivision.Sides"/> remain valid, numbered as the result's half-edges.
/// </summary>
internal sealed class Assembler(Subdivision map, FaceTable faces)
{
    private readonly Renumbering edges = new(map.Origin, map.HalfEdgeCount / 2, 2);
    private readonly Renumbering vertices = new(map.Leaving, map.VertexCount, 1);
    private readonly int[] faceOfCell = new int[map.CellCount];

    /// <param name="siteCount">The number of sites.</param>
    /// <param name="regionPerSite">Whether region i is that of site i, even if it has no face.</param>
    public Dcel Assemble(int siteCount, bool regionPerSite)
    {
        // With no edge at all, the one face is the whole plane, and has no ring.
        bool bare = edges.Count == 0;
        (int[] cells, int[] labels) = regionPerSite
            ? RegionOrder.BySite(map, siteCount)
            : RegionOrder.ByLabel(map, siteCount, cell => bare || faces.HasFace(cell));
        int[] firstFace = CountFaces(cells, bare);
        int holes = faces.DividedFaces.Sum(face => face.Count - 1);
        var dcel = new Dcel
        {
            Origin = Subdivision.Room(2 * edges.Count),
            Next = Subdivision.Room(2 * edges.Count),
            Face = Subdivision.Room(2 * edges.Count),
            Leaving = Subdivision.Room(vertices.Count),
            RingEdge = new int[bare ? 0 : firstFace[^1] + holes],
            FirstRing = new int[firstFace[^1] + 1],
            Region = new int[firstFace[^1]],
            FirstFace = firstFace,
            Labels = labels,
            LabelSize = map.LabelSize,
            Infinity = map.Leaving[Subdivision.Infinity] == Subdivision.None ? -1 : Subdivision.Infinity,
        };
        List<int> dividedFaces = ListFaces(dcel, cells);
        CopyEdges(dcel);
        CopyVertices(dcel);
        foreach ((int halfEdge, int cell) in faces.Walls)
        {
            dcel.Face[edges.HalfEdge(halfEdge)] = faceOfCell[cell];
        }

        dividedFaces.ForEach(face => Claim(dcel, face));
        return dcel;
    }

    /// <summary>Tells the half-edges of a face's rings that they belong to it.</summary>
    private static void Claim(Dcel dcel, int face)
    {
        foreach (int halfEdge in dcel.RingEdge[dcel.FirstRing[face]..dcel.FirstRing[face + 1]].SelectMany(dcel.Ring))
        {
            dcel.Face[halfEdge] = face;
        }
    }

    private int[] CountFaces(int[] cells, bool bare)
    {
        int[] firstFace = new int[cells.Length + 1];
        for (int region = 0; region < cells.Length; region++)
        {
            int cell = cells[region];
            firstFace[region + 1] = firstFace[region]
                + (cell == Subdivision.None ? 0 : bare || faces.OnlyRing(cell) >= 0 ? 1 : faces.FacesOf(cell).Length);
        }

        return firstFace;
    }

    /// <summary>Fills in the faces and rings, and returns the faces of the cells that have several rings.</summary>
    private List<int> ListFaces(Dcel dcel, int[] cells)
    {
        List<int> dividedFaces = [];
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

                (faceOfCell[cell], dcel.Region[face], dcel.FirstRing[face + 1]) = (face, region, ring);
            }
        }

        return dividedFaces;
    }

    private void CopyEdges(Dcel dcel)
    {
        (int[] origin, int[] next, int[] sides, int[] cell) = (map.Origin, map.Next, map.Sides, map.Cell);
        (int[] newOrigin, int[] newNext, int[] newFace) = (dcel.Origin, dcel.Next, dcel.Face);
        for (int from = 0, to = 0; to < newOrigin.Length; from++)
        {
            if (origin[from] != Subdivision.None)
            {
                newOrigin[to] = vertices[origin[from]];
                newNext[to] = edges.HalfEdge(next[from]);
                newFace[to] = sides[from] < 0 ? Dcel.Outside : faceOfCell[cell[from]];
                sides[to++] = sides[from];
            }
        }
    }

    private void CopyVertices(Dcel dcel)
    {
        (int[] leaving, int[] newLeaving) = (map.Leaving, dcel.Leaving);
        for (int from = 0, to = 0; to < newLeaving.Length; from++)
        {
            if (leaving[from] != Subdivision.None)
            {
                newLeaving[to++] = edges.HalfEdge(leaving[from]);
            }
        }
    }
}
