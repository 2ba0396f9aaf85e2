using System.Collections;

namespace ExactVoronoi.Lines;

/// <summary>The faces that each cell of a subdivision has in a window. A ring is given by one half-edge.</summary>
internal sealed class FaceTable
{
    private const int Divided = -2;

    private readonly int[] wholeRing;
    private readonly Dictionary<int, List<int>[]> divided = [];

    /// <summary>Gives one face to each cell that has a live half-edge, leaving out the given ones.</summary>
    public FaceTable(Subdivision map, BitArray? leftOut)
    {
        (int[] origin, int[] cell) = (map.Origin, map.Cell);
        wholeRing = Subdivision.Room(map.CellCount);
        Array.Fill(wholeRing, Subdivision.None);
        for (int halfEdge = map.HalfEdgeCount - 1; halfEdge >= 0; halfEdge--)
        {
            if (origin[halfEdge] != Subdivision.None && (leftOut is null || !leftOut[halfEdge]))
            {
                wholeRing[cell[halfEdge]] = halfEdge;
            }
        }
    }

    /// <summary>The faces of all cells that the outline meets, each as its outer ring and then its holes.</summary>
    public IEnumerable<List<int>> DividedFaces => divided.Values.SelectMany(faces => faces);

    public bool HasFace(int cell) => wholeRing[cell] != Subdivision.None;

    /// <summary>The cell's own ring if that is its only one, and otherwise a negative number.</summary>
    public int WholeRing(int cell) => wholeRing[cell];

    /// <summary>The faces of a cell that has no <see cref="WholeRing"/>.</summary>
    public List<int>[] FacesOf(int cell) => wholeRing[cell] == Divided ? divided[cell] : [];

    public void Divide(int cell, List<int>[] faces) => (wholeRing[cell], divided[cell]) = (Divided, faces);
}
