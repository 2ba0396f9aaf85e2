namespace ExactVoronoi.Envelopes;

/// <summary>Where a piece of an edge starts or ends in a tile.</summary>
/// <param name="Left">The index of the route on the edge's left, which is the smaller.</param>
/// <param name="Right">The index of the route on its right.</param>
/// <param name="IsStart">Whether the piece starts here.</param>
/// <param name="Node">The crossing's id or the vertex's port, as in <see cref="Piece"/>.</param>
/// <param name="Owner">0 on the tile's border, or else the number of the vertex in the tile, from 1.</param>
/// <param name="Place">A box around the point.</param>
/// <param name="Crossing">The crossing, or null at a vertex of three or four routes.</param>
internal readonly record struct Tip(
    int Left, int Right, bool IsStart, int Node, int Owner, Box Place, Crossing<Route>? Crossing);
