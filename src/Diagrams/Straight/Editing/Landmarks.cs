namespace ExactVoronoi.Straight;

/// <summary>
/// A pseudo-random eighth of the sites, in Morton order, for point location by jump-and-walk. It finds a start near the
/// goal in logarithmic time, under any insertions and removals. Only speed depends on it.
/// </summary>
internal sealed class Landmarks
{
    private const int Spacing = 8;

    private readonly SortedSet<(Point Point, int Site)> landmarks =
        new(Comparer<(Point Point, int Site)>.Create((a, b) => Compare(a.Point, b.Point)));

    public void Add(int site, Point point)
    {
        if (QuaternaryInsertion.PseudoRandom(site, Spacing) == 0)
        {
            landmarks.Add((point, site));
        }
    }

    public void Remove(Point point) => landmarks.Remove((point, 0));

    /// <summary>The nearer of the two landmarks beside a point in the order, or null if there are none.</summary>
    public int? Near(Point point)
    {
        if (landmarks.Count == 0)
        {
            return null;
        }

        (Point Point, int Site) first = landmarks.Min, last = landmarks.Max;
        if (Compare(point, first.Point) <= 0 || Compare(point, last.Point) >= 0)
        {
            return Compare(point, first.Point) <= 0 ? first.Site : last.Site;
        }

        (Point Point, int Site) before = landmarks.GetViewBetween(first, (point, 0)).Max;
        (Point Point, int Site) after = landmarks.GetViewBetween((point, 0), last).Min;
        return Distance(before.Point, point) <= Distance(after.Point, point) ? before.Site : after.Site;
    }

    private static double Distance(Point a, Point b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y);

    /// <summary>
    /// Morton order: the deciding coordinate is the one whose values differ at the higher level of the quadtree.
    /// </summary>
    private static int Compare(Point a, Point b) =>
        PartingLevel(a.X, b.X) >= PartingLevel(a.Y, b.Y) ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y);

    /// <summary>The biased exponent of the highest bit in which two numbers differ. A sign is above all bits.</summary>
    private static int PartingLevel(double a, double b)
    {
        long first = BitConverter.DoubleToInt64Bits(a), second = BitConverter.DoubleToInt64Bits(b);
        int bit = BitOperations.Log2((ulong)(first ^ second));
        int exponent = (int)(Math.Max(first & long.MaxValue, second & long.MaxValue) >> 52);
        return first == second ? int.MinValue : bit == 63 ? int.MaxValue : exponent - Math.Max(52 - bit, 0);
    }
}
