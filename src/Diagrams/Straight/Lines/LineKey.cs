namespace ExactVoronoi.Straight;

/// <summary>
/// A directed line, given by two input points. It is the bisector with site <paramref name="From"/> on its left and
/// site <paramref name="To"/> on its right. Negative values mean a wall: the line from the window's corner ~From to its
/// corner ~To.
/// </summary>
internal readonly record struct LineKey(int From, int To)
{
    private const int East = int.MinValue;

    public bool IsWall => From < 0;

    /// <summary>Whether this line was made by <see cref="Horizontal"/>.</summary>
    public bool IsHorizontal => To == East;

    internal LineKey Reversed => new(To, From);

    /// <summary>The line of a half-edge, in an array that holds each half-edge's <see cref="From"/>.</summary>
    public static LineKey Of(int[] sides, int halfEdge) => new(sides[halfEdge], sides[halfEdge ^ 1]);

    public static LineKey Wall(int fromCorner, int toCorner) => new(~fromCorner, ~toCorner);

    /// <summary>The line through a corner in the direction of rising x. It has no reverse.</summary>
    public static LineKey Horizontal(int corner) => new(~corner, East);
}
