using ExactVoronoi.Predicates;

namespace ExactVoronoi.Windows;

/// <summary>
/// Tells whether a point is in a window in O(log² n) time, from the parity of the walls below it. The corners cut
/// the plane into slabs, and a segment tree over the slabs lists at each node its walls from bottom to top.
/// </summary>
internal sealed class WallIndex
{
    private readonly Point[] corners;
    private readonly (int Low, int High)[] spans;

    // Slab i lies between corners i and i + 1 and is node corners.Length + i. The parent of node n is n / 2.
    private readonly int[] firstEntry;
    private readonly int[] entries;

    /// <param name="corners">Sorted by x and then by y.</param>
    /// <param name="walls">They meet only at their ends.</param>
    public WallIndex(Point[] corners, (int From, int To)[] walls)
    {
        this.corners = corners;
        spans = [.. walls.Select(wall => (Math.Min(wall.From, wall.To), Math.Max(wall.From, wall.To)))];
        firstEntry = new int[(2 * corners.Length) + 1];
        ForEachEntry((node, _) => firstEntry[node]++);
        for (int node = 1; node < firstEntry.Length; node++)
        {
            firstEntry[node] += firstEntry[node - 1];
        }

        entries = new int[firstEntry[^1]];
        ForEachEntry((node, wall) => entries[--firstEntry[node]] = wall);
        Comparison<int> upwards = CompareHeights;
        for (int node = 1; node < 2 * corners.Length; node++)
        {
            entries.AsSpan(firstEntry[node]..firstEntry[node + 1]).Sort(upwards);
        }
    }

    /// <summary>Whether a point, in the corners' units, is inside or on a wall.</summary>
    public bool Contains(QueryPoint point)
    {
        (int first, int end) = (0, corners.Length);
        while (first < end)
        {
            int middle = (first + end) / 2, order = point.CompareTo(corners[middle]);
            if (order == 0)
            {
                return true;
            }

            (first, end) = order > 0 ? (middle + 1, end) : (first, middle);
        }

        return first > 0 && SlabContains(first - 1, point);
    }

    private bool SlabContains(int slab, QueryPoint point)
    {
        int wallsBelow = 0;
        for (int node = corners.Length + slab; node > 0; node /= 2)
        {
            (int first, int end) = (firstEntry[node], firstEntry[node + 1]);
            while (first < end)
            {
                int middle = (first + end) / 2;
                (int low, int high) = spans[entries[middle]];
                int side = point.SideOf(corners[low], corners[high]);
                if (side == 0)
                {
                    return true;
                }

                (first, end) = side > 0 ? (middle + 1, end) : (first, middle);
            }

            wallsBelow += first - firstEntry[node];
        }

        return wallsBelow % 2 == 1;
    }

    /// <summary>Covers each wall's slabs with the fewest nodes.</summary>
    private void ForEachEntry(Action<int, int> visit)
    {
        for (int wall = 0; wall < spans.Length; wall++)
        {
            (int first, int end) = (corners.Length + spans[wall].Low, corners.Length + spans[wall].High);
            for (; first < end; first /= 2, end /= 2)
            {
                if (first % 2 == 1)
                {
                    visit(first++, wall);
                }

                if (end % 2 == 1)
                {
                    visit(--end, wall);
                }
            }
        }
    }

    /// <summary>Two walls over a common slab are in the order that they have where the later one starts.</summary>
    private int CompareHeights(int one, int other)
    {
        ((int Low, int High) a, (int Low, int High) b) = (spans[one], spans[other]);
        return a.Low < b.Low
            ? -CompareHeights(other, one)
            : Orientation.Of(corners[b.Low], corners[b.High], corners[a.Low == b.Low ? a.High : a.Low]);
    }
}
