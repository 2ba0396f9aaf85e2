namespace ExactVoronoi.Evaluation;

/// <summary>
/// The values of a pure function of an index, each kept once it is asked for. Thread-safe without locks: threads
/// that race compute the same value, and one of them stores it.
/// </summary>
internal sealed class LazyTable<T>(int count, Func<int, T> compute)
    where T : struct
{
    private const int PageBits = 8, Empty = 0, Claimed = 1, Ready = 2;

    private readonly (int State, T Value)[]?[] pages = new (int, T)[]?[(count >> PageBits) + 1];

    public T this[int index]
    {
        get
        {
            ref (int State, T Value) slot = ref PageOf(index)[index & ((1 << PageBits) - 1)];
            if (Volatile.Read(ref slot.State) == Ready)
            {
                return slot.Value;
            }

            T value = compute(index);
            if (Interlocked.CompareExchange(ref slot.State, Claimed, Empty) == Empty)
            {
                slot.Value = value;
                Volatile.Write(ref slot.State, Ready);
            }

            return value;
        }
    }

    private (int State, T Value)[] PageOf(int index) =>
        LazyInitializer.EnsureInitialized(ref pages[index >> PageBits], static () => new (int, T)[1 << PageBits]);
}
