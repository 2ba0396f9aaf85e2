namespace ExactVoronoi.Location.Cells;

/// <summary>
/// A bounded window that facilities serve and must stay in, with the queries that solvers make of it in doubles.
/// Immutable and thread-safe.
/// </summary>
internal sealed class ServiceArea
{
    private readonly Window window;

    public ServiceArea(Window window)
    {
        (this.window, Bounds) = (window, window.Bounds);
        Wall[] walls = [.. window.Sides.Where(side => side.From != side.To).Select(s => new Wall(s.From, s.To))];
        Root = new WindowKdNode(Bounds, [.. RingsOf(window)], walls);
        IsRectangle = walls.Length == 4 && walls.All(wall => wall.From.X == wall.To.X || wall.From.Y == wall.To.Y);
        Resolution = Math.ScaleB(new[] { Bounds.MinX, Bounds.MinY, Bounds.MaxX, Bounds.MaxY }.Max(Math.Abs), -52);
    }

    public Box Bounds { get; }

    public double Area => window.Area;

    public WindowKdNode Root { get; }

    public bool IsRectangle { get; }

    /// <summary>The approximate spacing of doubles at the window's largest coordinate.</summary>
    public double Resolution { get; }

    /// <summary>Whether a point is inside or on the outline, exactly.</summary>
    public bool Contains(Point point) =>
        (IsRectangle && point.X > Bounds.MinX && point.X < Bounds.MaxX
            && point.Y > Bounds.MinY && point.Y < Bounds.MaxY)
        || window.Contains(point);

    /// <summary>The nearest point of the window, to rounding. It is a valid site, and exactly in the window.</summary>
    /// <exception cref="ArgumentException">The window is thinner than the spacing of doubles.</exception>
    public Point Project(Point point)
    {
        double reach = Bounds.Diagonal;
        point = double.IsNaN(point.X + point.Y) ? Bounds.Center : InRange(new Point(
            Math.Clamp(point.X, Bounds.MinX - reach, Bounds.MaxX + reach),
            Math.Clamp(point.Y, Bounds.MinY - reach, Bounds.MaxY + reach)));
        if (Contains(point))
        {
            return point;
        }

        // The nearest point of a wall may round to the outside, so it is moved inward by growing steps. At a sharp
        // corner, only a step along the wall leads inside.
        Wall wall = NearestWall(point);
        Point foot = wall.NearestTo(point), inward = wall.Direction.Left();
        Point along = Math.CopySign(1, (wall.From + wall.To - foot - foot).Dot(wall.Direction)) * wall.Direction;
        for (double step = 0; step <= reach; step = Math.Max(Resolution, 2 * step))
        {
            foreach (Point shift in (ReadOnlySpan<Point>)[step * inward, (step * along) + (2 * Resolution * inward)])
            {
                if (InRange(foot + shift) is var moved && Contains(moved))
                {
                    return moved;
                }
            }
        }

        return window.Corners.Where(Contains).Take(1).ToArray() is [Point corner]
            ? corner
            : throw Demand.Fault("The window is too thin to hold a point in double precision.", nameof(window));
    }

    /// <summary>
    /// Null if a point is free to move in a direction. If the outline blocks it, the unit vector along which it can
    /// slide instead, or the zero vector in a corner.
    /// </summary>
    public Point? Slide(Point point, Point direction)
    {
        double reach = Math.Max(1e-9 * Bounds.Diagonal, 256 * Resolution);
        double length = double.Hypot(direction.X, direction.Y);
        Point probe = point + (reach * (direction / length));
        if (length == 0 || Contains(probe))
        {
            return null;
        }

        Wall wall = NearestWall(probe);
        Point foot = wall.NearestTo(probe);
        return foot == wall.From || foot == wall.To ? default(Point) : wall.Direction;
    }

    public Wall NearestWall(Point point)
    {
        (Wall nearest, double distance) = (default, double.PositiveInfinity);
        Root.FindNearer(point, ref nearest, ref distance);
        return nearest;
    }

    private static Point InRange(Point point) => new(InRange(point.X), InRange(point.Y));

    private static double InRange(double value) => Math.Abs(value) < PointSet.MinMagnitude ? 0 : value;

    /// <summary>Chains the walls into rings. Where rings touch, any way to continue gives the same integrals.</summary>
    private static IEnumerable<List<Point>> RingsOf(Window window)
    {
        Dictionary<int, Stack<int>> onward = window.Walls
            .GroupBy(wall => wall.From, wall => wall.To)
            .ToDictionary(group => group.Key, group => new Stack<int>(group));
        foreach ((int first, _) in window.Walls)
        {
            List<Point> ring = [];
            for (int corner = first; onward[corner].TryPop(out corner);)
            {
                ring.Add(window.Corners[corner]);
            }

            if (ring.Count > 0)
            {
                yield return ring;
            }
        }
    }
}
