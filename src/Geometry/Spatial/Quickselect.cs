namespace ExactVoronoi.Spatial;

/// <summary>Hoare's selection, for building k-d trees.</summary>
internal static class Quickselect
{
    /// <summary>What items are ordered by. A struct, so that the call is inlined.</summary>
    public interface IKey<T>
    {
        double Of(in T item);
    }

    /// <summary>Puts one item in its sorted place, with none greater before it and none less after.</summary>
    public static void Place<T, TKey>(Span<T> range, int place, TKey key)
        where TKey : struct, IKey<T>
    {
        for (int low = 0, high = range.Length - 1, round = 1; low < high; round++)
        {
            double pivot = key.Of(range[low + (int)((uint)round * 2654435761u % (uint)(high - low + 1))]);
            (int i, int j) = (low, high);
            while (i <= j)
            {
                while (key.Of(range[i]) < pivot)
                {
                    i++;
                }

                while (key.Of(range[j]) > pivot)
                {
                    j--;
                }

                if (i <= j)
                {
                    (range[i], range[j]) = (range[j], range[i]);
                    (i, j) = (i + 1, j - 1);
                }
            }

            (low, high) = (place > j ? Math.Max(i, low) : low, place < i ? j : high);
        }
    }
}
