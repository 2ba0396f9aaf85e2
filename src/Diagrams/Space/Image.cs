namespace ExactVoronoi.Space;

/// <summary>
/// What lies beyond a face: a periodic image of a site, shifted by X, Y and Z periods (each -1, 0 or 1), or else a wall
/// of the box, with the outward normal (X, Y, Z).
/// </summary>
internal readonly record struct Image(int Site, sbyte X = 0, sbyte Y = 0, sbyte Z = 0) : IComparable<Image>
{
    public const int Wall = -1;

    public bool IsWall => Site == Wall;

    public bool IsShifted => (X, Y, Z) != (0, 0, 0);

    private long Rank => (27L * Site) + (9 * Z) + (3 * Y) + X;

    public int this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The image beyond a side of the box. Side 2i is the lower one of axis i, and 2i + 1 the upper.</summary>
    public static Image Across(int site, int side) => new(site, Step(side, 0), Step(side, 1), Step(side, 2));

    public int CompareTo(Image other) => Rank.CompareTo(other.Rank);

    private static sbyte Step(int side, int axis) => (sbyte)(side / 2 == axis ? (2 * (side % 2)) - 1 : 0);
}
