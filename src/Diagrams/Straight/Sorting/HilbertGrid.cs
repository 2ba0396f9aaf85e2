namespace ExactVoronoi.Straight;

/// <summary>The order in which Hilbert's curve visits the buckets of a few levels of a quadtree.</summary>
internal sealed class HilbertGrid
{
    // An orientation is two bits: whether the axes are swapped, and whether both are reversed.
    private const int Swapped = 1;
    private const int Reversed = 2;

    private readonly int side;
    private readonly short[] ranks;
    private readonly byte[] orientations;

    public HilbertGrid(int levels, int orientation)
    {
        side = 1 << levels;
        (ranks, orientations) = (new short[side * side], new byte[side * side]);
        for (int bucket = 0; bucket < ranks.Length; bucket++)
        {
            (int rank, int inner) = (0, orientation);
            for (int bit = levels - 1; bit >= 0; bit--)
            {
                int x = ((bucket >> bit) & 1) ^ (inner / Reversed);
                int y = ((bucket >> (levels + bit)) & 1) ^ (inner / Reversed);
                (x, y) = (inner & Swapped) != 0 ? (y, x) : (x, y);
                rank = (4 * rank) + ((3 * x) ^ y);
                inner ^= y == 0 ? Swapped + (x * Reversed) : 0;
            }

            (ranks[bucket], orientations[rank]) = ((short)rank, (byte)inner);
        }
    }

    /// <summary>The position along the curve of the bucket that holds a point of the unit square.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Rank(double x, double y) =>
        ranks[(Math.Min((int)(y * side), side - 1) * side) + Math.Min((int)(x * side), side - 1)];

    public int OrientationIn(int rank) => orientations[rank];
}
