namespace ExactVoronoi.Polygonal;

/// <summary>
/// A cache of the sites around one center, roughly nearest first, which answers most conflict queries without the k-d
/// tree. They are picked from the sites around the center's leaf, which are gathered once. The radius follows the
/// leaf's density, and affects speed alone. Not thread-safe.
/// </summary>
internal sealed class Neighborhood(MetricDistances metric, SupportTree tree)
{
    private const int MostGathered = 400, Buckets = 16, Lanes = 4;

    // In units of the distance at which a site has one neighbor on average.
    private const double Spread = 5.2;

    private readonly int[] gathered = new int[MostGathered];
    private readonly double[] xs = new double[MostGathered], ys = new double[MostGathered];

    // By gathered site, for the present center.
    private readonly double[] lowerBounds = new double[MostGathered];
    private readonly int[] buckets = new int[MostGathered];

    // The gathered sites within the radius, and by bucket where its places start.
    private readonly int[] within = new int[MostGathered], starts = new int[Buckets + 1];
    private readonly int[] sites = new int[MostGathered];

    // By place: a lower bound of the distances of its site and all later ones.
    private readonly double[] least = new double[MostGathered];

    // By block of places, by facet and by lane: a lower bound of n · (center - site).
    private readonly double[] heights = new double[MostGathered * metric.Ball.Facets];

    // The radius of the last range of several sites.
    private double usual = -1;
    private int gatheredCount;
    private int count;

    /// <summary>All sites within this distance of the center are listed. It is negative if none is.</summary>
    public double Radius { get; private set; }

    public int this[int place] => sites[place];

    /// <summary>Prepares for the centers of a range, which lie close together.</summary>
    public void Gather(int start, int end)
    {
        var box = Box.Around(metric.Points.AsSpan(start..end));
        double side = Math.Max(box.Width, box.Height);
        double area = Math.Max(box.Width * box.Height, side * side / (end - start));
        usual = end - start > 1 ? Spread * Math.Sqrt(area / (end - start) / metric.Ball.Area) : usual;
        (Radius, gatheredCount) = (usual, 0);
        if (!Gather(tree.Root, box))
        {
            (Radius, gatheredCount) = (-1, 0);
        }
    }

    public void CenterOn(int center)
    {
        Measure(metric.Points[center]);
        int kept = 0;
        for (int i = 0; i < gatheredCount; i++)
        {
            within[kept] = i;
            kept += lowerBounds[i] <= Radius & gathered[i] != center ? 1 : 0;
        }

        // A counting sort by bucket gives each kept site its place.
        Array.Clear(starts);
        foreach (int i in within.AsSpan(0, count = kept))
        {
            starts[buckets[i] + 1]++;
        }

        for (int bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        (Point origin, Point[] normals) = (metric.Points[center], metric.Ball.ApproxNormals);
        foreach (int i in within.AsSpan(0, kept))
        {
            int at = starts[buckets[i]]++, entry = ((at & -Lanes) * normals.Length) + (at & (Lanes - 1));
            (sites[at], least[at]) = (gathered[i], lowerBounds[i]);
            (double x, double y) = (origin.X - xs[i], origin.Y - ys[i]);
            double error = metric.ErrorBound(Math.Abs(x) + Math.Abs(y));
            foreach (Point normal in normals)
            {
                heights[entry] = (normal.X * x) + (normal.Y * y) - error;
                entry += Lanes;
            }
        }

        for (int at = count - 2; at >= 0; at--)
        {
            least[at] = least[at + 1] < least[at] ? least[at + 1] : least[at];
        }
    }

    /// <summary>
    /// The first place, from a given one on, of a site that may be within a distance and may have no height above its
    /// facet's limit. Negative if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextBelow(ReadOnlySpan<double> limits, double distance, int from)
    {
        for (int block = from & -Lanes; block < count && least[block] <= distance; block += Lanes)
        {
            ReadOnlySpan<Vector256<double>> rows = MemoryMarshal.Cast<double, Vector256<double>>(
                heights.AsSpan(block * limits.Length, Lanes * limits.Length));
            Vector256<double> above = Vector256<double>.Zero;
            for (int facet = 0; facet < limits.Length; facet++)
            {
                above |= Vector256.GreaterThan(rows[facet], Vector256.Create(limits[facet]));
            }

            uint below = ~above.ExtractMostSignificantBits() & (uint.MaxValue << Math.Max(from - block, 0));
            if (BitOperations.TrailingZeroCount(below) is < Lanes and var lane)
            {
                return block + lane < count ? block + lane : -1;
            }
        }

        return -1;
    }

    /// <summary>Bounds the gathered sites' distances from below, and puts them in buckets of equal area.</summary>
    private void Measure(Point origin)
    {
        (double error, double toBucket) = (metric.ErrorBound(1), Radius > 0 ? (Buckets - 0.5) / (Radius * Radius) : 0);
        ReadOnlySpan<Point> normals = metric.Ball.ApproxNormals.AsSpan(0, metric.Ball.Facets / 2);
        for (int i = 0; i < gatheredCount; i += Lanes)
        {
            Vector256<double> x = Vector256.Create(origin.X) - Vector256.Create(xs, i), length = Vector256<double>.Zero;
            Vector256<double> y = Vector256.Create(origin.Y) - Vector256.Create(ys, i);
            foreach (Point normal in normals)
            {
                length = Simd.Greater(length, Vector256.Abs((x * normal.X) + (y * normal.Y)));
            }

            length = Simd.Greater(length - ((Vector256.Abs(x) + Vector256.Abs(y)) * error), Vector256<double>.Zero);
            length.CopyTo(lowerBounds, i);
            Vector256<double> bucket = length * length * toBucket;
            Vector128.ConvertToInt32(Vector128.Narrow(bucket.GetLower(), bucket.GetUpper())).CopyTo(buckets, i);
        }
    }

    /// <summary>Adds a node's sites that may be within the radius of a box. False if there are too many.</summary>
    private bool Gather(SupportTree.Node node, Box box)
    {
        ReadOnlySpan<int> extremes = tree.ExtremesOf(node);
        for (int facet = 0; facet < extremes.Length; facet++)
        {
            if (IsOutOfReach(box, extremes[facet], facet))
            {
                return true;
            }
        }

        double reach = Radius * metric.Ball.Radius * Interval.Up;
        (int first, int end) = node.IsLeaf ? (node.Start, node.End) : (node.Middle, node.Middle + 1);
        for (int site = first; site < end; site++)
        {
            Point point = metric.Points[site];
            if (box.MinX - point.X <= reach && point.X - box.MaxX <= reach
                && box.MinY - point.Y <= reach && point.Y - box.MaxY <= reach)
            {
                if (gatheredCount == MostGathered)
                {
                    return false;
                }

                (xs[gatheredCount], ys[gatheredCount], gathered[gatheredCount++]) = (point.X, point.Y, site);
            }
        }

        return node.IsLeaf || (Gather(node.Low, box) && Gather(node.High, box));
    }

    private bool IsOutOfReach(Box box, int site, int facet)
    {
        (Point normal, Point point) = (metric.Ball.ApproxNormals[facet], metric.Points[site]);
        double x = (normal.X > 0 ? box.MinX : box.MaxX) - point.X, y = (normal.Y > 0 ? box.MinY : box.MaxY) - point.Y;
        return (normal.X * x) + (normal.Y * y) - metric.ErrorBound(Math.Abs(x) + Math.Abs(y)) > Radius;
    }
}
