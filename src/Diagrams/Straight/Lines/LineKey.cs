namespace ExactVoronoi.Straight;

/// <summary>
/// A directed line, by the two input points that fix it: the bisector with site <paramref name="From"/> on its left
/// and site <paramref name="To"/> on its right, or, if negative, the line from corner ~From to corner ~To.
/// </summary>
internal readonly record struct LineKey(int From, int To)
{
    private const int East = int.MinValue;

    public bool IsWall => From < 0;

    /// <summary>Whether this is a line of <see cref="Level"/>.</summary>
    public bool IsLevel => To == East;

    public LineKey Reversed => new(To, From);

    /// <summary>The line of a half-edge, in an array that holds each half-edge's <see cref="From"/>.</summary>
    public static LineKey Of(int[] sides, int halfEdge) => new(sides[halfEdge], sides[halfEdge ^ 1]);

    public static LineKey Wall(int fromCorner, int toCorner) => new(~fromCorner, ~toCorner);

    /// <summary>The line through a corner in the direction of rising x. It has no reverse.</summary>
    public static LineKey Level(int corner) => new(~corner, East);
}
