namespace ExactVoronoi.Spatial;

/// <summary>Finds items by their bounding boxes, which may overlap. Immutable and thread-safe.</summary>
internal sealed class BoundsTree(Box[] boxes)
{
    private readonly BoxHierarchy<Entry> hierarchy =
        new([.. boxes.Select((box, item) => new Entry(box, item))], Enclose, Halve, leafSize: 4);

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
        var visitor = new Visitor(box, reach, visit);
        hierarchy.Search(ref visitor);
    }

    /// <summary>A lower bound of the distance between two boxes.</summary>
    private static double Gap(in Box a, in Box b)
    {
        // The length gains one rounding from the differences, one from the squares and their sum, and one from the
        // root. The product and the last difference make five. A square that underflows adds less than 1e-150.
        double x = Math.Max(Math.Max(a.MinX - b.MaxX, b.MinX - a.MaxX), 0);
        double y = Math.Max(Math.Max(a.MinY - b.MaxY, b.MinY - a.MaxY), 0);
        return (Math.Sqrt((x * x) + (y * y)) * (1 - (128 * Interval.Roundoff))) - 1e-150;
    }

    private static RoundedBox Enclose(ReadOnlySpan<Entry> range)
    {
        Box all = range[0].Box;
        foreach (ref readonly Entry entry in range)
        {
            all = all.Union(entry.Box);
        }

        return new RoundedBox(all);
    }

    /// <summary>Splits along the axis on which the centers spread most, since long boxes distort the bounds.</summary>
    private static void Halve(Span<Entry> range, Box bounds)
    {
        Box centers = Box.Around([range[0].Box.Center]);
        foreach (ref readonly Entry entry in range)
        {
            centers = centers.Union(Box.Around([entry.Box.Center]));
        }

        Quickselect.Place(range, range.Length / 2, new Along(centers.Height > centers.Width));
    }

    private readonly record struct Entry(Box Box, int Item);

    private readonly struct Along(bool byY) : Quickselect.IKey<Entry>
    {
        public double Of(in Entry item) => byY ? item.Box.Center.Y : item.Box.Center.X;
    }

    private readonly struct Visitor(Box box, Func<double> reach, Action<int> visit) : IBoxVisitor<Entry>
    {
        public double LowerBound(in RoundedBox node) => Gap(box, node.Box);

        public bool Excludes(double bound) => bound > reach();

        public void Visit(ReadOnlySpan<Entry> leaf, int start)
        {
            foreach (ref readonly Entry entry in leaf)
            {
                if (!Excludes(Gap(box, entry.Box)))
                {
                    visit(entry.Item);
                }
            }
        }
    }
}
