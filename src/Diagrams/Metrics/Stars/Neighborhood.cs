using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ExactVoronoi.Metrics;

/// <summary>
/// The sites around one center, roughly nearest first. They are picked from those around the center's leaf, which are
/// gathered once. The radius follows the leaf's density, and affects speed alone. One thread at a time uses it.
/// </summary>
internal sealed class Neighborhood(Gauge gauge, LeaderTree tree)
{
    private const int MostGathered = 400, Buckets = 16, Lanes = 4;

    // In units of the distance at which a site has one neighbor on average.
    private const double Spread = 5.2;

    private readonly int[] gathered = new int[MostGathered];
    private readonly Neighbor[] unsorted = new Neighbor[MostGathered];
    private readonly int[] sites = new int[MostGathered];

    // By place: a lower bound of the distances of its site and all later ones.
    private readonly double[] least = new double[MostGathered];

    // By block of places, by facet and by lane: a lower bound of n · (center - site).
    private readonly double[] heights = new double[MostGathered * gauge.Ball.Facets];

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
        var box = Box.Around(gauge.Points.AsSpan(start..end));
        double side = Math.Max(box.Width, box.Height);
        double area = Math.Max(box.Width * box.Height, side * side / (end - start));
        usual = end - start > 1 ? Spread * Math.Sqrt(area / (end - start) / gauge.Ball.Area) : usual;
        (Radius, gatheredCount) = (usual, 0);
        if (!Gather(tree.Root, box))
        {
            (Radius, gatheredCount) = (-1, 0);
        }
    }

    public void CenterOn(int center)
    {
        (Point home, count) = (gauge.Points[center], 0);
        Span<int> starts = stackalloc int[Buckets + 1];
        double toBucket = (Buckets - 0.5) / (Radius * Radius);
        foreach (int site in gathered.AsSpan(0, gatheredCount))
        {
            (double x, double y) = (home.X - gauge.Points[site].X, home.Y - gauge.Points[site].Y);
            double noise = gauge.Noise(Math.Abs(x) + Math.Abs(y)), distance = gauge.Ball.RoughLength(x, y) - noise;
            unsorted[count] = new Neighbor(x, y, noise, distance, site);
            count += distance <= Radius & site != center ? 1 : 0;
        }

        foreach (ref readonly Neighbor neighbor in unsorted.AsSpan(0, count))
        {
            starts[Bucket(neighbor, toBucket) + 1]++;
        }

        for (int bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        Point[] normals = gauge.Ball.NearNormals;
        foreach (ref readonly Neighbor neighbor in unsorted.AsSpan(0, count))
        {
            int at = starts[Bucket(neighbor, toBucket)]++, entry = (at / Lanes * Lanes * normals.Length) + (at % Lanes);
            (sites[at], least[at]) = (neighbor.Site, neighbor.Least);
            foreach (Point normal in normals)
            {
                heights[entry] = (normal.X * neighbor.X) + (normal.Y * neighbor.Y) - neighbor.Noise;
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
        for (int block = from / Lanes * Lanes; block < count && least[block] <= distance; block += Lanes)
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

    private static int Bucket(in Neighbor neighbor, double toBucket) =>
        neighbor.Least > 0 ? (int)(neighbor.Least * neighbor.Least * toBucket) : 0;

    /// <summary>Adds a node's sites that may be within the radius of a box. False if there are too many.</summary>
    private bool Gather(LeaderTree.Node node, Box box)
    {
        ReadOnlySpan<int> leaders = tree.LeadersOf(node);
        for (int facet = 0; facet < leaders.Length; facet++)
        {
            if (IsOutOfReach(box, leaders[facet], facet))
            {
                return true;
            }
        }

        double reach = Radius * gauge.Ball.Radius * Numerics.Interval.Up;
        (int first, int end) = node.IsLeaf ? (node.Start, node.End) : (node.Middle, node.Middle + 1);
        for (int site = first; site < end; site++)
        {
            Point point = gauge.Points[site];
            if (box.MinX - point.X <= reach && point.X - box.MaxX <= reach
                && box.MinY - point.Y <= reach && point.Y - box.MaxY <= reach)
            {
                if (gatheredCount == MostGathered)
                {
                    return false;
                }

                gathered[gatheredCount++] = site;
            }
        }

        return node.IsLeaf || (Gather(node.Low, box) && Gather(node.High, box));
    }

    private bool IsOutOfReach(Box box, int site, int facet)
    {
        (Point normal, Point point) = (gauge.Ball.NearNormals[facet], gauge.Points[site]);
        double x = (normal.X > 0 ? box.MinX : box.MaxX) - point.X, y = (normal.Y > 0 ? box.MinY : box.MaxY) - point.Y;
        return (normal.X * x) + (normal.Y * y) - gauge.Noise(Math.Abs(x) + Math.Abs(y)) > Radius;
    }

    /// <summary>A site near the center.</summary>
    /// <param name="X">The first coordinate of the vector from it to the center.</param>
    /// <param name="Y">The second.</param>
    /// <param name="Noise">The <see cref="Gauge.Noise"/> of that vector.</param>
    /// <param name="Least">A lower bound of its distance.</param>
    /// <param name="Site">The site.</param>
    private readonly record struct Neighbor(double X, double Y, double Noise, double Least, int Site);
}
