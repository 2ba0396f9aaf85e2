using ExactVoronoi.Spatial;

namespace ExactVoronoi.Curved;

/// <summary>
/// A k-d tree over disks. Each node knows the box of its centers and its largest radius, which bound its costs from
/// below. Immutable and thread-safe.
/// </summary>
internal sealed class DiskTree
{
    private const int LeafSize = 8;

    private readonly Disk[] disks;

    // As in a heap: node n has the halves 2n and 2n + 1, and the root is 1.
    private readonly Node[] nodes;

    /// <param name="disks">At least one. The tree keeps the array, and reorders it.</param>
    public DiskTree(Disk[] disks)
    {
        (this.disks, nodes) = (disks, new Node[(4 * disks.Length / LeafSize) + 4]);
        Arrange(1, disks);
    }

    /// <summary>In an order in which neighbors are close.</summary>
    public IReadOnlyList<Disk> Disks => disks;

    /// <summary>The cheapest disk at a point, to rounding.</summary>
    public Disk Cheapest(double x, double y)
    {
        (Disk Disk, double Cost) best = (default, double.PositiveInfinity);
        Cheapest(1, disks, x, y, ref best);
        return best.Disk;
    }

    /// <summary>
    /// Offers every disk that costs no more than a limit at a point, and perhaps some that cost a rounding error more,
    /// until the visitor is content. Returns whether it was.
    /// </summary>
    public bool Visit<T>(double x, double y, double limit, ref T visitor)
        where T : struct, IDiskVisitor => Visit(1, disks, x, y, limit, ref visitor);

    /// <summary>Whether a distance less a radius may be within a limit, for all that rounding can hide.</summary>
    private static bool Reaches(double square, double radius, double limit) =>
        limit + radius + (CostLinearization.RelativeError * (Math.Abs(limit) + radius)) is >= 0 and var reach &&
            square <= reach * reach;

    private void Arrange(int node, Span<Disk> range)
    {
        (double minX, double minY, double maxX, double maxY, double largest) =
            (range[0].X, range[0].Y, range[0].X, range[0].Y, 0);
        foreach (ref readonly Disk disk in range)
        {
            (minX, maxX) = (disk.X < minX ? disk.X : minX, disk.X > maxX ? disk.X : maxX);
            (minY, maxY) = (disk.Y < minY ? disk.Y : minY, disk.Y > maxY ? disk.Y : maxY);
            largest = disk.Radius > largest ? disk.Radius : largest;
        }

        nodes[node] = new Node(new Box(minX, minY, maxX, maxY), largest);
        if (range.Length > LeafSize)
        {
            int middle = range.Length / 2;
            Quickselect.Place(range, middle, new Along(maxY - minY > maxX - minX));
            Arrange(2 * node, range[..middle]);
            Arrange((2 * node) + 1, range[middle..]);
        }
    }

    private void Cheapest(int node, ReadOnlySpan<Disk> range, double x, double y, ref (Disk Disk, double Cost) best)
    {
        if (range.Length <= LeafSize)
        {
            foreach (ref readonly Disk disk in range)
            {
                best = disk.CostAt(x, y) is var cost && cost < best.Cost ? (disk, cost) : best;
            }

            return;
        }

        (double low, double high) = (nodes[2 * node].LeastCost(x, y), nodes[(2 * node) + 1].LeastCost(x, y));
        for (int turn = 0, half = high < low ? 1 : 0; turn < 2; turn++, half ^= 1)
        {
            if ((half == 0 ? low : high) < best.Cost)
            {
                int middle = range.Length / 2;
                Cheapest((2 * node) + half, half == 0 ? range[..middle] : range[middle..], x, y, ref best);
            }
        }
    }

    private bool Visit<T>(int node, ReadOnlySpan<Disk> range, double x, double y, double limit, ref T visitor)
        where T : struct, IDiskVisitor
    {
        if (!Reaches(nodes[node].Square(x, y), nodes[node].Radius, limit))
        {
            return false;
        }

        if (range.Length > LeafSize)
        {
            int middle = range.Length / 2;
            return Visit(2 * node, range[..middle], x, y, limit, ref visitor)
                || Visit((2 * node) + 1, range[middle..], x, y, limit, ref visitor);
        }

        foreach (ref readonly Disk disk in range)
        {
            double square = ((x - disk.X) * (x - disk.X)) + ((y - disk.Y) * (y - disk.Y));
            if (Reaches(square, disk.Radius, limit) && visitor.Take(disk))
            {
                return true;
            }
        }

        return false;
    }

    private readonly struct Along(bool byY) : Quickselect.IKey<Disk>
    {
        public double Of(in Disk item) => byY ? item.Y : item.X;
    }

    private readonly record struct Node(Box Box, double Radius)
    {
        public double LeastCost(double x, double y) => Math.Sqrt(Square(x, y)) - Radius;

        public double Square(double x, double y)
        {
            double across = Positive(Box.MinX - x) + Positive(x - Box.MaxX);
            double up = Positive(Box.MinY - y) + Positive(y - Box.MaxY);
            return (across * across) + (up * up);
        }

        /// <summary>The larger of a value and zero, exactly and with no branch.</summary>
        private static double Positive(double value) => 0.5 * (value + Math.Abs(value));
    }
}
