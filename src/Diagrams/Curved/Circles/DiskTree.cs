namespace ExactVoronoi.Curved;

/// <summary>
/// Finds disks by their cost at a point. The box of a node's centers and its largest radius bound its costs from below.
/// Immutable and thread-safe.
/// </summary>
/// <param name="disks">At least one. The tree keeps the array, and reorders it.</param>
internal sealed class DiskTree(Disk[] disks)
{
    private readonly BoxHierarchy<Disk> hierarchy = new(
        disks, Enclose, (range, box) => Quickselect.Place(range, range.Length / 2, new Along(box.Height > box.Width)));

    /// <summary>The disks, in an order in which neighbors are close.</summary>
    public IReadOnlyList<Disk> Disks => hierarchy.Items;

    /// <summary>The cheapest disk at a point, to rounding.</summary>
    public Disk Cheapest(double x, double y)
    {
        var search = new CheapestSearch(x, y);
        hierarchy.Search(ref search);
        return search.Best;
    }

    /// <summary>
    /// Offers every disk that costs no more than a limit at a point, and perhaps some that cost a rounding error more,
    /// until the visitor stops the search. Returns whether it did.
    /// </summary>
    public bool Visit<T>(double x, double y, double limit, T visitor)
        where T : struct, IDiskVisitor
    {
        var search = new RangeSearch<T>(x, y, limit, visitor);
        hierarchy.Search(ref search);
        return search.IsStopped;
    }

    private static RoundedBox Enclose(ReadOnlySpan<Disk> range)
    {
        double minX = range[0].X, maxX = minX, minY = range[0].Y, maxY = minY, largest = 0;
        foreach (ref readonly Disk disk in range)
        {
            (minX, maxX) = (disk.X < minX ? disk.X : minX, disk.X > maxX ? disk.X : maxX);
            (minY, maxY) = (disk.Y < minY ? disk.Y : minY, disk.Y > maxY ? disk.Y : maxY);
            largest = disk.Radius > largest ? disk.Radius : largest;
        }

        return new RoundedBox(new Box(minX, minY, maxX, maxY), largest);
    }

    private static double SquaredDistance(in Box box, double x, double y)
    {
        double across = Positive(box.MinX - x) + Positive(x - box.MaxX);
        double up = Positive(box.MinY - y) + Positive(y - box.MaxY);
        return (across * across) + (up * up);
    }

    /// <summary>The larger of a value and zero, exactly and with no branch.</summary>
    private static double Positive(double value) => 0.5 * (value + Math.Abs(value));

    private readonly struct Along(bool byY) : Quickselect.IKey<Disk>
    {
        public double Of(in Disk item) => byY ? item.Y : item.X;
    }

    private struct CheapestSearch(double x, double y) : IBoxVisitor<Disk>
    {
        private double least = double.PositiveInfinity;

        public Disk Best { get; private set; }

        public readonly double LowerBound(in RoundedBox node) =>
            Math.Sqrt(SquaredDistance(node.Box, x, y)) - node.Radius;

        public readonly bool Excludes(double bound) => bound >= least;

        public void Visit(ReadOnlySpan<Disk> leaf, int start)
        {
            foreach (ref readonly Disk disk in leaf)
            {
                if (disk.CostAt(x, y) is var cost && cost < least)
                {
                    (Best, least) = (disk, cost);
                }
            }
        }
    }

    private struct RangeSearch<T>(double x, double y, double limit, T visitor) : IBoxVisitor<Disk>
        where T : struct, IDiskVisitor
    {
        public bool IsStopped { get; private set; }

        /// <summary>0 if the node may hold a disk within the limit, and otherwise 1.</summary>
        public readonly double LowerBound(in RoundedBox node) =>
            Reaches(SquaredDistance(node.Box, x, y), node.Radius) ? 0 : 1;

        public readonly bool Excludes(double bound) => bound > 0 || IsStopped;

        public void Visit(ReadOnlySpan<Disk> leaf, int start)
        {
            foreach (ref readonly Disk disk in leaf)
            {
                double square = ((x - disk.X) * (x - disk.X)) + ((y - disk.Y) * (y - disk.Y));
                if (Reaches(square, disk.Radius) && visitor.Take(disk))
                {
                    IsStopped = true;
                    return;
                }
            }
        }

        /// <summary>Whether a distance, given squared, less a radius may be within the limit.</summary>
        private readonly bool Reaches(double square, double radius)
        {
            // In roundings of |limit| + radius: 3 in the radius, 3 in a limit that is a radius, 2 in the sums, and 3 in
            // the two squares. That is 11 of 64.
            double reach = limit + radius + (CostLinearization.RelativeError * (Math.Abs(limit) + radius));
            return reach >= 0 && square <= reach * reach;
        }
    }
}
