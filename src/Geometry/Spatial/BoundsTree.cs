using ExactVoronoi.Numerics;

namespace ExactVoronoi.Spatial;

/// <summary>A hierarchy of the boxes around some items, which may overlap. Immutable.</summary>
internal sealed class BoundsTree
{
    private const int LeafSize = 4;

    private readonly Box[] boxes;
    private readonly int[] order;
    private readonly Branch? root;

    public BoundsTree(Box[] boxes)
    {
        (this.boxes, order) = (boxes, [.. Enumerable.Range(0, boxes.Length)]);
        root = boxes.Length > 0 ? Build(0, boxes.Length, new double[boxes.Length]) : null;
    }

    /// <summary>The items whose boxes share a point with a box.</summary>
    public List<int> Meeting(Box box)
    {
        List<int> found = [];
        Search(box, () => 0, found.Add);
        return found;
    }

    /// <summary>Visits the items within a distance of a box, and some more, the nearer ones mostly first.</summary>
    /// <param name="box">The box.</param>
    /// <param name="reach">Gives the distance, which may fall as items are visited.</param>
    /// <param name="visit">Takes an item.</param>
    public void Search(Box box, Func<double> reach, Action<int> visit)
    {
        void Descend(Branch branch)
        {
            if (branch is { Low: { } low, High: { } high })
            {
                (double toLow, double toHigh) = (Gap(box, low.Box), Gap(box, high.Box));
                Try(toLow <= toHigh ? low : high, Math.Min(toLow, toHigh));
                Try(toLow <= toHigh ? high : low, Math.Max(toLow, toHigh));
                return;
            }

            foreach (int item in order.AsSpan(branch.First..branch.End))
            {
                if (Gap(box, boxes[item]) <= reach())
                {
                    visit(item);
                }
            }
        }

        void Try(Branch? branch, double gap)
        {
            if (branch is not null && gap <= reach())
            {
                Descend(branch);
            }
        }

        Try(root, 0);
    }

    /// <summary>A lower bound of the distance between two boxes.</summary>
    private static double Gap(in Box a, in Box b)
    {
        double x = Math.Max(Math.Max(a.MinX - b.MaxX, b.MinX - a.MaxX), 0);
        double y = Math.Max(Math.Max(a.MinY - b.MaxY, b.MinY - a.MaxY), 0);
        return (Math.Sqrt((x * x) + (y * y)) * (1 - (128 * Interval.Roundoff))) - 1e-150;
    }

    private Branch Build(int first, int end, double[] keys)
    {
        Box all = boxes[order[first]], centers = Box.Around([all.Center]);
        foreach (int item in order.AsSpan(first..end))
        {
            (all, centers) = (all.Union(boxes[item]), centers.Union(Box.Around([boxes[item].Center])));
        }

        if (end - first <= LeafSize)
        {
            return new Branch(all, first, end, null, null);
        }

        for (int i = first; i < end; i++)
        {
            keys[i] = centers.Width >= centers.Height ? boxes[order[i]].Center.X : boxes[order[i]].Center.Y;
        }

        Array.Sort(keys, order, first, end - first);
        return new Branch(all, first, end, Build(first, (first + end) / 2, keys), Build((first + end) / 2, end, keys));
    }

    private sealed record Branch(Box Box, int First, int End, Branch? Low, Branch? High);
}
