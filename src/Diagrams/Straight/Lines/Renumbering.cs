namespace ExactVoronoi.Straight;

/// <summary>
/// Numbers the live entries of an array consecutively, by rank queries on a bit vector. At two bits for each entry, the
/// table stays in the cache.
/// </summary>
internal readonly struct Renumbering
{
    // For each block of 32 entries: a mask of the live ones, and the number of live ones in earlier blocks.
    private readonly (uint Live, int Before)[] blocks;

    /// <summary>Entry i is live unless <c>values[i * stride]</c> is <see cref="Subdivision.None"/>.</summary>
    public Renumbering(int[] values, int count, int stride)
    {
        blocks = new (uint, int)[(count + 31) / 32];
        for (int block = 0; block < blocks.Length; block++)
        {
            uint live = 0;
            for (int i = 32 * block, end = Math.Min(i + 32, count); i < end; i++)
            {
                live |= (values[i * stride] == Subdivision.None ? 0u : 1u) << i;
            }

            blocks[block] = (live, Count);
            Count += BitOperations.PopCount(live);
        }
    }

    public int Count { get; }

    /// <summary>The new number of a live entry.</summary>
    public int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            (uint live, int before) = blocks[index >> 5];
            return before + BitOperations.PopCount(live & ((1u << index) - 1));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsLive(int index) => (blocks[index >> 5].Live & (1u << index)) != 0;

    /// <summary>The new number of a half-edge, if the entries are edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HalfEdge(int halfEdge) => (2 * this[halfEdge >> 1]) + (halfEdge & 1);
}
