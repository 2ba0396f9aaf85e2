using System.Collections;

namespace ExactVoronoi.Straight;

/// <summary>The faces that each cell of a subdivision has in a window. A ring is given by one half-edge.</summary>
internal sealed class FaceTable
{
    private const int Divided = -2;

    private readonly int[] onlyRing;
    private readonly Dictionary<int, List<int>[]> divided = [];

    /// <summary>Gives one face to each cell that has a live half-edge which is not left out.</summary>
    public FaceTable(Subdivision map, BitArray? leftOut)
    {
        (int[] origin, int[] cell) = (map.Origin, map.Cell);
        onlyRing = Subdivision.Allocate(map.CellCount);
        Array.Fill(onlyRing, Subdivision.None);
        for (int halfEdge = map.HalfEdgeCount - 1; halfEdge >= 0; halfEdge--)
        {
            if (origin[halfEdge] != Subdivision.None && (leftOut is null || !leftOut[halfEdge]))
            {
                onlyRing[cell[halfEdge]] = halfEdge;
            }
        }
    }

    /// <summary>The inner half-edges of the window's outline, and their cells.</summary>
    public (int HalfEdge, int Cell)[] Walls { get; init; } = [];

    /// <summary>The faces of all cells that have several rings, each as its outer ring and then its holes.</summary>
    public IEnumerable<List<int>> DividedFaces => divided.Values.SelectMany(faces => faces);

    public bool HasFace(int cell) => onlyRing[cell] != Subdivision.None;

    /// <summary>The cell's ring if it has just one, and otherwise a negative number.</summary>
    public int OnlyRing(int cell) => onlyRing[cell];

    /// <summary>The faces of a cell that has no <see cref="OnlyRing"/>.</summary>
    public List<int>[] FacesOf(int cell) => onlyRing[cell] == Divided ? divided[cell] : [];

    /// <summary>Gives a cell a ring, unless it has one.</summary>
    public bool TrySetOnlyRing(int cell, int start)
    {
        bool first = !HasFace(cell);
        onlyRing[cell] = first ? start : onlyRing[cell];
        return first;
    }

    public void Divide(int cell, List<int>[] faces) => (onlyRing[cell], divided[cell]) = (Divided, faces);
}
