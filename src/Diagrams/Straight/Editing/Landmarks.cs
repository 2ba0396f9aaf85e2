using System.Numerics;

namespace ExactVoronoi.Straight;

/// <summary>
/// A scattered eighth of the sites, in the order of an unbounded quadtree's leaves. It gives a search a start near its
/// goal in logarithmic time, wherever the sites come and go. Only speed depends on it.
/// </summary>
internal sealed class Landmarks
{
    private const int Spacing = 8;

    private readonly SortedSet<(Point Point, int Site)> marks =
        new(Comparer<(Point Point, int Site)>.Create((a, b) => Compare(a.Point, b.Point)));

    public void Add(int site, Point point)
    {
        if (QuaternaryInsertion.Scatter(site, Spacing) == 0)
        {
            marks.Add((point, site));
        }
    }

    public void Remove(Point point) => marks.Remove((point, 0));

    /// <summary>The nearer of the two landmarks beside a point in the order, or null if there are none.</summary>
    public int? Near(Point point)
    {
        if (marks.Count == 0)
        {
            return null;
        }

        (Point Point, int Site) first = marks.Min, last = marks.Max;
        if (Compare(point, first.Point) <= 0 || Compare(point, last.Point) >= 0)
        {
            return Compare(point, first.Point) <= 0 ? first.Site : last.Site;
        }

        (Point Point, int Site) before = marks.GetViewBetween(first, (point, 0)).Max;
        (Point Point, int Site) after = marks.GetViewBetween((point, 0), last).Min;
        return Distance(before.Point, point) <= Distance(after.Point, point) ? before.Site : after.Site;
    }

    private static double Distance(Point a, Point b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y);

    /// <summary>Morton's order: the coordinate decides whose values part at the higher level of the quadtree.</summary>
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
