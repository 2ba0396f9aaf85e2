namespace ExactVoronoi.Straight;

/// <summary>Where a point lies in a subdivision.</summary>
/// <param name="Dimension">0 at a vertex, 1 inside an edge, 2 inside a cell.</param>
/// <param name="Index">
/// The vertex, or a half-edge of the edge or of the cell. A cell with no edge has <see cref="Subdivision.None"/>.
/// </param>
internal readonly record struct LocateResult(int Dimension, int Index)
{
    public static LocateResult Infinity => AtVertex(Subdivision.Infinity);

    public bool IsVertex => Dimension == 0;

    public bool IsEdge => Dimension == 1;

    public static LocateResult AtVertex(int vertex) => new(0, vertex);

    public static LocateResult OnEdge(int halfEdge) => new(1, halfEdge);

    public static LocateResult InCell(int halfEdge) => new(2, halfEdge);
}
