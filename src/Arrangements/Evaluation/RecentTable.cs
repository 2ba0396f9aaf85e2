namespace ExactVoronoi.Evaluation;

/// <summary>Recent values of a pure function, for those that are too large to keep them all. Thread-safe.</summary>
internal sealed class RecentTable<T>(Func<long, T> compute)
{
    // A prime, so that keys with a common stride use every slot.
    private const int Size = 509;

    private readonly Entry?[] entries = new Entry?[Size];

    public T this[long key]
    {
        get
        {
            Entry? entry = Volatile.Read(ref entries[key % Size]);
            if (entry?.Key != key)
            {
                entry = new Entry(key, compute(key));
                Volatile.Write(ref entries[key % Size], entry);
            }

            return entry.Value;
        }
    }

    private sealed record Entry(long Key, T Value);
}
