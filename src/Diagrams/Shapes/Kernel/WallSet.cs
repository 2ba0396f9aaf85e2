namespace ExactVoronoi.Shapes;

/// <summary>
/// The walls of a build, with a bridge for each connected group of them. A bridge is one more wall, from the group's
/// leftmost corner leftward to the next wall or out of the root cell. All edges of the build are then connected, so
/// every face has one ring. Bridges are removed in the end. Thread-safe.
/// </summary>
internal sealed class WallSet
{
    private readonly List<int> sources = [];
    private readonly LazyPoint[] corners;
    private readonly SupportingLine?[] lines;
    private readonly Func<RationalPoint, bool> holds;

    /// <param name="given">The walls.</param>
    /// <param name="far">The x at which the outermost bridges end.</param>
    /// <param name="holds">Whether a point is in the window.</param>
    /// <param name="cancellation">Stops the work.</param>
    public WallSet(Outline given, double far, Func<RationalPoint, bool> holds, CancellationToken cancellation)
    {
        List<RationalPoint> points = [.. given.Corners];
        List<(int From, int To)> walls = [];
        Dictionary<int, List<int>> cuts = [];
        foreach (int corner in Leftmost(given))
        {
            cancellation.ThrowIfCancellationRequested();
            (int wall, RationalPoint hit) = FirstHit(given, corner, far);
            int end = wall == Outline.NoWall ? -1
                : new[] { given.Walls[wall].From, given.Walls[wall].To }.FirstOrDefault(end => points[end] == hit, -1);
            if (end < 0)
            {
                end = points.Count;
                points.Add(hit);
                cuts.TryAdd(wall, []);
                cuts[wall].Add(end);
            }

            walls.Add((corner, end));
            sources.Add(Outline.NoWall);
        }

        for (int wall = 0; wall < given.Walls.Length; wall++)
        {
            (int from, int to) = given.Walls[wall];
            int[] stops = cuts.TryGetValue(wall, out List<int>? inner)
                ? [.. inner.OrderBy(stop => points[stop].Dot(points[to] - points[from])), to]
                : [to];
            foreach (int stop in stops)
            {
                walls.Add((from, stop));
                sources.Add(wall);
                from = stop;
            }
        }

        (Given, Outline, this.holds) = (given, new Outline([.. points], [.. walls], null), holds);
        (corners, lines) = ([.. points.Select(point => new LazyPoint(point))], new SupportingLine?[walls.Count]);
    }

    /// <summary>The walls without the bridges.</summary>
    public Outline Given { get; }

    /// <summary>The bridges, and the given walls split where bridges end.</summary>
    public Outline Outline { get; }

    /// <summary>The given wall that a wall is part of. A bridge, like an edge on no wall, has none.</summary>
    public int SourceOf(int wall) => wall == Outline.NoWall ? wall : sources[wall];

    public LazyPoint CornerAt(int corner) => corners[corner];

    public SupportingLine LineOf(int wall) =>
        lines[wall] ??= new(Outline.Corners[Outline.Walls[wall].From], Outline.Corners[Outline.Walls[wall].To]);

    public bool Holds(Point point) => holds(point);

    /// <summary>The given walls that leave a point. One that passes through it does so in both directions.</summary>
    public IEnumerable<(int Wall, bool IsForward)> RaysAt(RationalPoint point)
    {
        (Interval x, Interval y) = (point.X.ToInterval(), point.Y.ToInterval());
        for (int wall = 0; wall < Outline.Walls.Length; wall++)
        {
            (int from, int to) = Outline.Walls[wall];
            if (sources[wall] == Outline.NoWall || !MayBeBetween(corners[from].X, x, corners[to].X)
                || !MayBeBetween(corners[from].Y, y, corners[to].Y))
            {
                continue;
            }

            (RationalPoint back, RationalPoint forth) = (Outline.Corners[from] - point, Outline.Corners[to] - point);
            bool isOnWall = back.Cross(forth).Sign == 0 && back.Dot(forth).Sign <= 0;
            if (isOnWall && forth != default)
            {
                yield return (wall, true);
            }

            if (isOnWall && back != default)
            {
                yield return (wall, false);
            }
        }
    }

    private static bool MayBeBetween(Interval one, Interval value, Interval other) =>
        (one - value).Sign * (other - value).Sign <= 0;

    private static IEnumerable<int> Leftmost(Outline outline)
    {
        var groups = new DisjointSets(outline.Corners.Length);
        foreach ((int from, int to) in outline.Walls)
        {
            groups.Join(from, to);
        }

        return Enumerable.Range(0, outline.Corners.Length).GroupBy(groups.Find)
            .Select(group => group.MinBy(corner => outline.Corners[corner].X));
    }

    /// <summary>Shoots a ray leftward from a corner. If it hits no wall, it ends at x = far.</summary>
    private static (int Wall, RationalPoint Point) FirstHit(Outline outline, int corner, double far)
    {
        (RationalPoint start, (Interval x, Interval y)) = (outline.Corners[corner], outline.Enclosures[corner]);
        (int nearest, Rational best, double below) = (Outline.NoWall, far, far);
        for (int wall = 0; wall < outline.Walls.Length; wall++)
        {
            (int from, int to) = outline.Walls[wall];
            (var one, var other) = (outline.Enclosures[from], outline.Enclosures[to]);
            if (!MayBeBetween(one.Y, y, other.Y) || Math.Min(one.X.Low, other.X.Low) > x.High
                || Math.Max(one.X.High, other.X.High) < below)
            {
                continue;
            }

            (RationalPoint a, RationalPoint b) = (outline.Corners[from], outline.Corners[to]);
            if ((a.Y - start.Y).Sign * (b.Y - start.Y).Sign > 0)
            {
                continue;
            }

            Rational at = a.Y != b.Y ? a.X + ((b.X - a.X) * (start.Y - a.Y) / (b.Y - a.Y)) : a.X > b.X ? a.X : b.X;
            if (at < start.X && at > best)
            {
                (nearest, best, below) = (wall, at, at.ToInterval().Low);
            }
        }

        return (nearest, new RationalPoint(best, start.Y));
    }
}
