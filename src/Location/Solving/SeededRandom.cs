namespace ExactVoronoi.Location.Solving;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it gives the same numbers in every version of .NET.</summary>
/// <param name="seed">The user's seed.</param>
/// <param name="stream">Which of the seed's sequences to give, such as the number of a start.</param>
internal sealed class SeededRandom(int seed, int stream)
{
    private ulong state = Mix(((ulong)(uint)seed << 32) | (uint)stream);

    /// <summary>A number from 0 to below 1.</summary>
    public double NextDouble() => (Mix(state += 0x9E3779B97F4A7C15) >> 11) * (1.0 / (1L << 53));

    /// <summary>A whole number from 0 to below the count.</summary>
    public int Next(int count) => (int)(NextDouble() * count);

    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
