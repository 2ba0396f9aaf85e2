using ExactVoronoi.Spatial;

namespace ExactVoronoi.Flattening;

/// <summary>Finds the points along a segment.</summary>
internal sealed class PointTree
{
    private readonly BoxHierarchy<Point> hierarchy;

    public PointTree(IEnumerable<Point> distinct)
    {
        Point[] points = [.. distinct];
        double[] keys = new double[points.Length];
        hierarchy = new(points, range => new(Box.Around(range)), (range, box) =>
        {
            for (int i = 0; i < range.Length; i++)
            {
                keys[i] = box.Width > box.Height ? range[i].X : range[i].Y;
            }

            keys.AsSpan(0, range.Length).Sort(range);
        });
    }

    /// <summary>
    /// Replaces the contents of a list by all points within reach of a segment along each axis, and perhaps a few more.
    /// </summary>
    public void Near(Point from, Point to, double reach, List<Point> found)
    {
        found.Clear();
        var visitor = new Visitor(from, to, reach, found);
        hierarchy.Search(ref visitor);
    }

    private readonly struct Visitor(Point from, Point to, double reach, List<Point> found) : IBoxVisitor<Point>
    {
        private readonly Interval spanX = Interval.Between(Math.Min(from.X, to.X), Math.Max(from.X, to.X));
        private readonly Interval spanY = Interval.Between(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y));
        private readonly Interval stepX = (Interval)to.X - from.X, stepY = (Interval)to.Y - from.Y;

        /// <summary>0 if the node may hold a point near the segment, and otherwise 1.</summary>
        public double LowerBound(in RoundedBox node) => IsNear(
            Interval.Between(node.Box.MinX, node.Box.MaxX), Interval.Between(node.Box.MinY, node.Box.MaxY)) ? 0 : 1;

        public bool Excludes(double bound) => bound > 0;

        public void Visit(ReadOnlySpan<Point> leaf, int start)
        {
            foreach (Point point in leaf)
            {
                if (IsNear(point.X, point.Y))
                {
                    found.Add(point);
                }
            }
        }

        private bool IsNear(Interval x, Interval y)
        {
            (x, y) = (x.Widen(reach), y.Widen(reach));
            return (x - spanX).Sign == 0 && (y - spanY).Sign == 0
                && ((stepX * (y - from.Y)) - (stepY * (x - from.X))).Sign == 0;
        }
    }
}
