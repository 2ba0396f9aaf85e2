using ExactVoronoi.Numerics;

namespace ExactVoronoi.Flattening;

/// <summary>A k-d tree that finds the points along a segment.</summary>
internal sealed class PointTree
{
    private const int LeafSize = 8;

    private readonly Point[] points;

    // The children of node n are 2n and 2n + 1, and have the two halves of its points.
    private readonly Box[] boxes;

    public PointTree(IEnumerable<Point> distinct)
    {
        points = [.. distinct];
        boxes = new Box[2 + (4 * points.Length / LeafSize)];
        if (points.Length > 0)
        {
            Build(1, points, new double[points.Length]);
        }
    }

    /// <summary>
    /// Replaces the contents of a list by all points within reach of a segment along each axis, and perhaps a few more.
    /// </summary>
    public void Near(Point from, Point to, double reach, List<Point> found)
    {
        found.Clear();
        (Interval spanX, Interval spanY) = (Interval.Between(Math.Min(from.X, to.X), Math.Max(from.X, to.X)),
            Interval.Between(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y)));
        (Interval stepX, Interval stepY) = ((Interval)to.X - from.X, (Interval)to.Y - from.Y);
        Search(1, points);

        bool IsNear(Interval x, Interval y)
        {
            (x, y) = (x.Widen(reach), y.Widen(reach));
            return (x - spanX).Sign == 0 && (y - spanY).Sign == 0
                && ((stepX * (y - from.Y)) - (stepY * (x - from.X))).Sign == 0;
        }

        void Search(int node, ReadOnlySpan<Point> part)
        {
            Box box = boxes[node];
            if (!IsNear(Interval.Between(box.MinX, box.MaxX), Interval.Between(box.MinY, box.MaxY)))
            {
                return;
            }

            if (part.Length > LeafSize)
            {
                Search(2 * node, part[..(part.Length / 2)]);
                Search((2 * node) + 1, part[(part.Length / 2)..]);
                return;
            }

            foreach (Point point in part)
            {
                if (IsNear(point.X, point.Y))
                {
                    found.Add(point);
                }
            }
        }
    }

    private void Build(int node, Span<Point> part, Span<double> keys)
    {
        Box box = boxes[node] = Box.Around(part);
        if (part.Length > LeafSize)
        {
            for (int i = 0; i < part.Length; i++)
            {
                keys[i] = box.Width > box.Height ? part[i].X : part[i].Y;
            }

            keys[..part.Length].Sort(part);
            Build(2 * node, part[..(part.Length / 2)], keys);
            Build((2 * node) + 1, part[(part.Length / 2)..], keys);
        }
    }
}
