namespace ExactVoronoi.Polygonal;

/// <summary>
/// A binary space partition of the plane by segments that meet only at their ends and have a value on each side, such
/// as a window's walls or a diagram's edges. A node is split when it is first visited. Thread-safe.
/// </summary>
internal sealed class BspTree
{
    /// <summary>Stands for more than one value.</summary>
    public const int Mixed = int.MinValue;

    private const int FewWalls = 8;

    private readonly int value = Mixed;
    private readonly Lazy<(AffineForm Cut, BspTree Left, BspTree Right)>? fork;

    /// <param name="walls">At least one.</param>
    public BspTree(List<Wall> walls) => fork = new(() => Divide(walls));

    private BspTree(int value) => this.value = value;

    /// <summary>The value throughout a box, or <see cref="Mixed"/> if that is not shown to be one.</summary>
    public int Over(Box box) => Over(Interval.Between(box.MinX, box.MaxX), Interval.Between(box.MinY, box.MaxY));

    /// <summary>The least value other than <see cref="Dcel.Outside"/> next to a point, if there is one.</summary>
    public int At(AffinePoint point)
    {
        if (fork?.Value is not var (cut, left, right))
        {
            return value;
        }

        int sign = cut.SignAt(point);
        return sign != 0
            ? (sign < 0 ? left : right).At(point)
            : (int)Math.Min((uint)left.At(point), (uint)right.At(point));
    }

    /// <summary>Cuts a polygon into parts of one value each, and passes them to a callback.</summary>
    public void Cut(ConvexPolygon polygon, Action<ConvexPolygon, int> take)
    {
        if (Classify(polygon, take) is not Mixed and var uniform)
        {
            take(polygon, uniform);
        }
    }

    private static (AffineForm, BspTree, BspTree) Divide(List<Wall> walls)
    {
        if (walls.Count > FewWalls && MedianCut(walls) is var axis && Distribute(walls, axis) is var (low, high)
            && low.Count > 0 && high.Count > 0 && 4 * Math.Max(low.Count, high.Count) <= 3 * walls.Count)
        {
            return (axis, new BspTree(low), new BspTree(high));
        }

        // Cut along a wall. A half that holds no other wall has the value on that side of the wall.
        Wall middle = walls[walls.Count / 2];
        (List<Wall> left, List<Wall> right) = Distribute(walls, middle.Segment.Line);
        return (
            middle.Segment.Line,
            left is [] ? new BspTree(middle.Left) : new BspTree(left),
            right is [] ? new BspTree(middle.Right) : new BspTree(right));
    }

    /// <summary>A line along an axis near the median wall. The walls are left sorted across it.</summary>
    private static AffineForm MedianCut(List<Wall> walls)
    {
        Point[] middles = [.. walls.Select(wall => wall.Middle)];
        Box box = Box.Around(middles);
        bool byX = box.Width > box.Height;
        double[] keys = Array.ConvertAll(middles, middle => byX ? middle.X : middle.Y);
        keys.AsSpan().Sort(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(walls));
        return AffineForm.Of(byX ? 1 : 0, byX ? 0 : 1, -keys[keys.Length / 2]);
    }

    /// <summary>The parts of the walls on the two sides of a line. Walls on it are left out.</summary>
    private static (List<Wall> Left, List<Wall> Right) Distribute(List<Wall> walls, AffineForm cut)
    {
        (List<Wall> left, List<Wall> right) = ([], []);
        foreach (Wall wall in walls)
        {
            ExactSegment segment = wall.Segment;
            (int from, int to) = segment.Line == cut ? (0, 0) : (cut.SignAt(segment.From), cut.SignAt(segment.To));
            if (from * to < 0)
            {
                var crossing = AffinePoint.Of(segment.Line, cut);
                (from < 0 ? left : right).Add(wall with { Segment = segment with { To = crossing } });
                (to < 0 ? left : right).Add(wall with { Segment = segment with { From = crossing } });
            }
            else if (from + to != 0)
            {
                (from + to < 0 ? left : right).Add(wall);
            }
        }

        return (left, right);
    }

    private int Over(Interval x, Interval y)
    {
        if (fork?.Value is not var (cut, left, right))
        {
            return value;
        }

        int sign = cut.Over(x, y).Sign, first = (sign > 0 ? right : left).Over(x, y);
        return sign != 0 || first == Mixed || first == right.Over(x, y) ? first : Mixed;
    }

    /// <summary>The polygon's one value, or else <see cref="Mixed"/> after passing on all its parts.</summary>
    private int Classify(ConvexPolygon polygon, Action<ConvexPolygon, int> take)
    {
        if (fork?.Value is not var (cut, left, right))
        {
            return value;
        }

        (ConvexPolygon? low, ConvexPolygon? high) = polygon.Split(cut);
        if (low is null || high is null)
        {
            return (low is null ? right : left).Classify(polygon, take);
        }

        (int first, int second) = (left.Classify(low, take), right.Classify(high, take));
        if (first != second && first != Mixed)
        {
            take(low, first);
        }

        if (first != second && second != Mixed)
        {
            take(high, second);
        }

        return first == second ? first : Mixed;
    }

    /// <summary>A segment and the values on its two sides.</summary>
    public readonly record struct Wall(ExactSegment Segment, int Left, int Right)
    {
        public Point Middle =>
            new(0.5 * (Segment.From.X.Mid + Segment.To.X.Mid), 0.5 * (Segment.From.Y.Mid + Segment.To.Y.Mid));
    }
}
