namespace ExactVoronoi.Polygonal;

/// <summary>Numbers labels on any thread. The numbers depend on timing, so only their equality may be used.</summary>
internal sealed class LabelTable
{
    private readonly Dictionary<int[], int> numbers = new(Sequences);
    private readonly List<int[]> labels = [];

    /// <summary>Compares arrays by their entries.</summary>
    public static IEqualityComparer<int[]> Sequences { get; } = EqualityComparer<int[]>.Create(
        (a, b) => a.AsSpan().SequenceEqual(b), label => label.Aggregate(0, HashCode.Combine));

    public int[] this[int number] => labels[number];

    public int NumberOf(int[] label)
    {
        lock (labels)
        {
            if (numbers.TryAdd(label, labels.Count))
            {
                labels.Add(label);
            }

            return numbers[label];
        }
    }

    /// <summary>Turns the rings' numbers into regions, and returns the regions' labels as a DCEL holds them.</summary>
    public int[] ToRegions(int[] ofRing)
    {
        int[] used = [.. ofRing.Where(number => number != Dcel.Outside).Distinct()], regionOf = new int[labels.Count];
        Array.Sort(used, (a, b) => labels[a].AsSpan().SequenceCompareTo(labels[b]));
        for (int region = 0; region < used.Length; region++)
        {
            regionOf[used[region]] = region;
        }

        for (int ring = 0; ring < ofRing.Length; ring++)
        {
            ofRing[ring] = ofRing[ring] == Dcel.Outside ? Dcel.Outside : regionOf[ofRing[ring]];
        }

        return [.. used.SelectMany(number => labels[number])];
    }
}
