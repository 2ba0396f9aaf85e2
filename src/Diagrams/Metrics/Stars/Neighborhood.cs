namespace ExactVoronoi.Metrics;

/// <summary>
/// The sites around one center, nearest first. They are picked from those around the center's leaf, which are gathered
/// once. The radius follows the leaf's density, and affects speed alone. One thread at a time uses it.
/// </summary>
internal sealed class Neighborhood(Gauge gauge, LeaderTree tree)
{
    private const int MostGathered = 400;

    // In units of the distance at which a site has one neighbor on average.
    private const double Spread = 3.6;

    private readonly int[] gathered = new int[MostGathered];
    private readonly Neighbor[] unsorted = new Neighbor[MostGathered], sorted = new Neighbor[MostGathered];
    private readonly double ballArea = gauge.Ball.NearCorners
        .Select((corner, i) => (corner, next: gauge.Ball.NearCorners[gauge.Ball.After(i)]))
        .Sum(side => (side.corner.X * side.next.Y) - (side.corner.Y * side.next.X)) / 2;

    // The radius of the last range of several sites.
    private double usual = -1;
    private int gatheredCount;
    private int count;

    /// <summary>All sites within this distance of the center are listed. It is negative if none is.</summary>
    public double Radius { get; private set; }

    public ReadOnlySpan<Neighbor> Sites => sorted.AsSpan(0, count);

    /// <summary>Prepares for the centers of a range, which lie close together.</summary>
    public void Gather(int start, int end)
    {
        var box = Box.Around(gauge.Points.AsSpan(start..end));
        double side = Math.Max(box.Width, box.Height), area = Math.Max(box.Width * box.Height, side * side / (end - start));
        usual = end - start > 1 ? Spread * Math.Sqrt(area / (end - start) / ballArea) : usual;
        (Radius, gatheredCount) = (usual, 0);
        if (!Gather(tree.Root, box))
        {
            (Radius, gatheredCount) = (-1, 0);
        }
    }

    public void CenterOn(int center)
    {
        (Point home, count) = (gauge.Points[center], 0);
        Span<int> starts = stackalloc int[33];
        double toBucket = 31.9 / (Radius * Radius);
        foreach (int site in gathered.AsSpan(0, gatheredCount))
        {
            (double x, double y) = (home.X - gauge.Points[site].X, home.Y - gauge.Points[site].Y);
            double noise = gauge.Noise(Math.Abs(x) + Math.Abs(y)), distance = gauge.Ball.RoughLength(x, y) - noise;
            if (distance <= Radius && site != center)
            {
                unsorted[count++] = new Neighbor(x, y, noise, Math.Max(distance, 0), site);
                starts[Bucket(unsorted[count - 1], toBucket) + 1]++;
            }
        }

        for (int bucket = 1; bucket < starts.Length; bucket++)
        {
            starts[bucket] += starts[bucket - 1];
        }

        foreach (ref readonly Neighbor neighbor in unsorted.AsSpan(0, count))
        {
            sorted[starts[Bucket(neighbor, toBucket)]++] = neighbor;
        }

        for (int i = count - 2; i >= 0; i--)
        {
            sorted[i].Least = Math.Min(sorted[i].Least, sorted[i + 1].Least);
        }
    }

    private static int Bucket(in Neighbor neighbor, double toBucket) => (int)(neighbor.Least * neighbor.Least * toBucket) & 31;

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
        for (int site = node.IsLeaf ? node.Start : node.Middle; site < (node.IsLeaf ? node.End : node.Middle + 1); site++)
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
    /// <param name="Least">A lower bound of the distances of this site and all later ones.</param>
    /// <param name="Site">The site.</param>
    public record struct Neighbor(double X, double Y, double Noise, double Least, int Site);
}
