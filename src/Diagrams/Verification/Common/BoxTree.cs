namespace ExactVoronoi.Verification;

/// <summary>A node of a k-d tree over one site or more, with the smallest box around them. Immutable.</summary>
internal sealed class BoxTree
{
    private const int LeafSize = 8;

    public BoxTree(Point[] points, int[] sites)
    {
        Point[] own = Array.ConvertAll(sites, site => points[site]);
        (Box, Count) = (Box.Around(own), sites.Length);
        if (Count <= LeafSize)
        {
            Sites = sites;
            return;
        }

        bool alongX = Box.Width >= Box.Height;
        Array.Sort(Array.ConvertAll(own, point => alongX ? point.X : point.Y), sites);
        Halves = (new BoxTree(points, sites[..(Count / 2)]), new BoxTree(points, sites[(Count / 2)..]));
    }

    public Box Box { get; }

    public int Count { get; }

    /// <summary>A leaf's sites. Other nodes have none of their own.</summary>
    public int[] Sites { get; } = [];

    /// <summary>Null for a leaf.</summary>
    public (BoxTree Low, BoxTree High)? Halves { get; }

    public static double Distance(Point point, Box box)
    {
        double x = point.X - Math.Clamp(point.X, box.MinX, box.MaxX);
        double y = point.Y - Math.Clamp(point.Y, box.MinY, box.MaxY);
        return Math.Sqrt((x * x) + (y * y));
    }

    /// <summary>The sites in order of their distance from a point, as computed in doubles.</summary>
    public IEnumerable<int> NearestFirst(Point[] points, Point point)
    {
        PriorityQueue<(BoxTree? Node, int Site), double> pending = new([((this, 0), 0)]);
        while (pending.TryDequeue(out (BoxTree? Node, int Site) next, out _))
        {
            if (next.Node is null)
            {
                yield return next.Site;
                continue;
            }

            if (next.Node.Halves is var (low, high))
            {
                pending.Enqueue((low, 0), Distance(point, low.Box));
                pending.Enqueue((high, 0), Distance(point, high.Box));
            }

            foreach (int site in next.Node.Sites)
            {
                pending.Enqueue((null, site), Distance(point, Box.Around([points[site]])));
            }
        }
    }

    /// <summary>The sites in the boxes that pass a test.</summary>
    public IEnumerable<int> Where(Func<Box, bool> mayHold)
    {
        Stack<BoxTree> pending = new([this]);
        while (pending.TryPop(out BoxTree? node))
        {
            if (!mayHold(node.Box))
            {
                continue;
            }

            if (node.Halves is var (low, high))
            {
                pending.Push(high);
                pending.Push(low);
            }

            foreach (int site in node.Sites)
            {
                yield return site;
            }
        }
    }
}
