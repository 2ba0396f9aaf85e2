using System.Numerics;

namespace ExactVoronoi.Formats.Tables;

/// <summary>A filter for the search for equal rows, which leaves a few in a hundred to be compared.</summary>
internal static class Repeats
{
    /// <summary>In rising order, all rows whose hash code another row has too, and a few others.</summary>
    public static List<int> Suspects(ReadOnlySpan<int> hashes)
    {
        // Each row has a word, in which it sets one of 32 bits for "seen" and the matching one for "seen again".
        ulong[] words = new ulong[BitOperations.RoundUpToPowerOf2((uint)hashes.Length + 1)];
        int mask = words.Length - 1;
        foreach (int hash in hashes)
        {
            ref ulong word = ref words[(hash >> 5) & mask];
            ulong seen = 1UL << (hash & 31);
            word |= seen | ((word & seen) << 32);
        }

        List<int> suspects = [];
        for (int row = 0; row < hashes.Length; row++)
        {
            if ((words[(hashes[row] >> 5) & mask] & (1UL << (32 + (hashes[row] & 31)))) != 0)
            {
                suspects.Add(row);
            }
        }

        return suspects;
    }
}
