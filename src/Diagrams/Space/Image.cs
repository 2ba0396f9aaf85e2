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

    public static Image Along(int site, int axis, int step) =>
        new(site, (sbyte)(axis == 0 ? step : 0), (sbyte)(axis == 1 ? step : 0), (sbyte)(axis == 2 ? step : 0));

    public int CompareTo(Image other) => Rank.CompareTo(other.Rank);
}
