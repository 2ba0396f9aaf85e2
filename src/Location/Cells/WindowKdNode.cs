using ExactVoronoi.Verification;

namespace ExactVoronoi.Location.Cells;

/// <summary>
/// A node of a k-d tree that cuts a window into parts with few corners, so that a cell is clipped only by the
/// outline near it. Immutable.
/// </summary>
internal sealed class WindowKdNode
{
    private const int MostCorners = 12, MaxDepth = 60;

    private readonly Box box;
    private readonly Wall[] walls = [];
    private readonly (WindowKdNode Low, WindowKdNode High)? halves;

    /// <param name="box">The part of the plane.</param>
    /// <param name="rings">The window's part in it: shells counterclockwise and holes clockwise.</param>
    /// <param name="walls">The window's sides that meet it.</param>
    /// <param name="depth">The node's depth in the tree.</param>
    public WindowKdNode(Box box, List<Point>[] rings, Wall[] walls, int depth = 0)
    {
        this.box = box;
        if (depth == MaxDepth || walls.Count(wall => BoxTree.Distance(wall.From, box) == 0) <= MostCorners)
        {
            (Rings, this.walls) = (rings, walls);
            return;
        }

        Point middle = box.Center;
        halves = box.Width >= box.Height
            ? (Half(box with { MaxX = middle.X }, new(new(1, 0), middle.X)),
                Half(box with { MinX = middle.X }, new(new(-1, 0), -middle.X)))
            : (Half(box with { MaxY = middle.Y }, new(new(0, 1), middle.Y)),
                Half(box with { MinY = middle.Y }, new(new(0, -1), -middle.Y)));

        WindowKdNode Half(Box part, HalfPlane side) => new(
            part,
            [.. rings.Select(ring => Clip(ring, side)).Where(ring => ring.Count > 2)],
            Array.FindAll(walls, wall => wall.Meets(part)),
            depth + 1);
    }

    /// <summary>A leaf's part of the window. Other nodes have none of their own.</summary>
    public List<Point>[] Rings { get; } = [];

    /// <summary>Adds the leaves that meet a box, and tells whether a wall does.</summary>
    public bool Collect(Box query, List<WindowKdNode> leaves)
    {
        if (query.MinX > box.MaxX || query.MaxX < box.MinX || query.MinY > box.MaxY || query.MaxY < box.MinY)
        {
            return false;
        }

        if (halves is var (low, high))
        {
            return low.Collect(query, leaves) | high.Collect(query, leaves);
        }

        leaves.Add(this);
        foreach (Wall wall in walls)
        {
            if (wall.Meets(query))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Updates the nearest wall found so far, and its distance from a point, from this subtree.</summary>
    public void FindNearer(Point point, ref Wall nearest, ref double distance)
    {
        if (BoxTree.Distance(point, box) >= distance)
        {
            return;
        }

        if (halves is var (low, high))
        {
            bool lowFirst = BoxTree.Distance(point, low.box) <= BoxTree.Distance(point, high.box);
            (lowFirst ? low : high).FindNearer(point, ref nearest, ref distance);
            (lowFirst ? high : low).FindNearer(point, ref nearest, ref distance);
        }

        foreach (Wall wall in walls)
        {
            double gap = (wall.NearestTo(point) - point).Norm();
            (nearest, distance) = gap < distance ? (wall, gap) : (nearest, distance);
        }
    }

    /// <summary>Clips a ring, and drops collinear points along the cut, which would pile up with depth.</summary>
    private static List<Point> Clip(List<Point> ring, HalfPlane side)
    {
        List<Point> clipped = [], kept = [];
        side.Clip(ring, clipped);
        foreach (Point point in clipped)
        {
            while (kept is [.., Point a, Point b] && ((a.X == b.X && b.X == point.X) || (a.Y == b.Y && b.Y == point.Y)))
            {
                kept.RemoveAt(kept.Count - 1);
            }

            kept.Add(point);
        }

        return kept;
    }
}
