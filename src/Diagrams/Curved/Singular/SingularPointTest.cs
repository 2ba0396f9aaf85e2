namespace ExactVoronoi.Curved;

/// <summary>
/// Finishes a cell around a point where curves touch or have a cusp, which no bound over the cell can do. The point is
/// guessed, and the tie there is confirmed exactly. Once the cell lies within the radius of the point's
/// <see cref="LocalStar"/>, each edge of the star crosses its boundary an odd number of times. If no two crossings
/// belong to one branch, each does so once, and the crossings are joined to the point.
/// </summary>
internal sealed class SingularPointTest(Outline outline, RouteFragmentBuffer buffer)
{
    // A wedge reaches less than this factor beyond the cell.
    private const double WedgeReach = 1.1;

    // Points are guessed once the cell is this small a share of its distance to the nearest focus.
    private const double LargestShare = 1.0 / 256;

    private const int FrameBits = 768;

    // What was tried with each set of routes and walls, by the sum of their keys. It only saves time.
    private readonly Dictionary<long, Attempts> attempts = [];

    /// <summary>Forgets the points of the cells so far.</summary>
    public void Clear() => attempts.Clear();

    /// <param name="cell">A cell that the other tests could not finish.</param>
    /// <param name="isLastResort">
    /// Whether the cell is about to be merged. Only then are irrational points tried, which cost far more.
    /// </param>
    public bool TryRecord(RouteCell cell, bool isLastResort)
    {
        if (cell.Routes.Length < 2 || !IsSmall(cell) || FindStar(cell, isLastResort) is not { } star)
        {
            return false;
        }

        TiePoint center = star.Center;
        (Interval X, Interval Y) local = ToLocal(cell, center.Position);
        double reach = cell.Corners.Max(corner => Interval.Length(corner.X - local.X, corner.Y - local.Y).High);
        if (!(WedgeReach * reach <= star.Radius) || !WallsLeaveOnce(cell, center))
        {
            return false;
        }

        Branch?[] branches = Array.ConvertAll(cell.Crossings, crossing => BranchOf(crossing, cell.Chart, local, star));
        if (branches.OfType<Branch>().Distinct().Count() != cell.Crossings.Count(crossing => !crossing.IsWall))
        {
            return false;
        }

        Record(cell, center, Array.ConvertAll(branches, branch => WedgeOf(branch, center, reach)));
        return true;
    }

    private static bool IsSmall(RouteCell cell)
    {
        Point center = cell.Chart.IsRoot ? cell.Box.Center : cell.Chart.Frame.ToGlobal(cell.Box.Center).ToPoint();
        double size = cell.Box.Diagonal;
        double own = size + (4 * Interval.Roundoff * (Math.Abs(center.X) + Math.Abs(center.Y)));
        bool IsInTheWay(Point focus) => Math.Abs(focus.X - center.X) + Math.Abs(focus.Y - center.Y) is var distance &&
            distance > own && LargestShare * distance < size;
        return Array.TrueForAll(cell.Routes, route =>
            !IsInTheWay(new(route.EndsX[0], route.EndsY[0])) && !IsInTheWay(new(route.EndsX[1], route.EndsY[1])));
    }

    /// <summary>The branch that a crossing is on. Null for a wall, and if that is not sure.</summary>
    private static Branch? BranchOf(
        BoundaryCrossing<Route> crossing, Chart chart, (Interval X, Interval Y) center, LocalStar star)
    {
        if (crossing.IsWall || Route.IndexIn(star.Winners, crossing.From) < 0 ||
            Route.IndexIn(star.Winners, crossing.To) < 0)
        {
            return null;
        }

        // Counterclockwise, the left label's cost less the right one's rises where the edge enters. A saddle has two
        // such branches, which leave in opposite directions.
        List<Branch> alike = star.Difference(crossing.Left, crossing.Right!).Branches
            .FindAll(branch => branch.Rise > 0 == Label.Same(crossing.From, crossing.Left));
        Box span = crossing.Crossing.Local;
        bool IsAhead(Branch branch)
        {
            DyadicPoint tangent = chart.Frame.Turn(branch.Direction.ToDyadic(FrameBits));
            double error = chart.Precision.DirectionError(1);
            return ((tangent.X.ToInterval(error) * (Interval.Between(span.MinX, span.MaxX) - center.X)) +
                (tangent.Y.ToInterval(error) * (Interval.Between(span.MinY, span.MaxY) - center.Y))).Sign > 0;
        }

        return alike is [var only] ? only : alike.Find(IsAhead);
    }

    private static ArcEnclosure WedgeOf(Branch? branch, TiePoint center, double reach) => branch is null
        ? default
        : new ArcEnclosure(
            new Frame(center.Position.ToDyadic(2 * FrameBits), branch.Direction.ToDyadic(FrameBits)),
            new Box(0, reach * branch.Wedge.Low, reach, reach * branch.Wedge.High),
            branch.Slope is null ? MonotoneKind.Cusp : MonotoneKind.Wedge,
            null,
            default);

    private static (Interval X, Interval Y) ToLocal(RouteCell cell, ExactVector point) =>
        cell.Chart.ToLocal(point.ToDyadic(cell.Chart.Precision.Bits));

    /// <summary>The star about a point of the cell where all its routes tie and all its walls pass.</summary>
    private LocalStar? FindStar(RouteCell cell, bool isLastResort)
    {
        long[] keys = [.. cell.Routes.Select(route => route.Ends), .. cell.Walls];
        long hash = keys.Aggregate(0L, (sum, key) => unchecked(sum + key));
        if (!attempts.TryGetValue(hash, out Attempts? tried) || !tried.Keys.SequenceEqual(keys))
        {
            attempts[hash] = tried = new Attempts(keys);
        }

        bool IsInCell(ExactVector point) => cell.SurelyContains(ToLocal(cell, point));
        if (tried.Stars.Find(star => IsInCell(star.Center.Position)) is { } known)
        {
            return known;
        }

        TiePoint? center = RationalGuesses.In(cell, outline)
            .Where(point => !tried.Points.Contains(point) && IsInCell(point) && tried.Points.Add(point))
            .Select(point => TiePoint.At(point, cell.Routes)).FirstOrDefault(point => point is not null);
        if (center is null && isLastResort)
        {
            center = new AlgebraicGuesses(cell.Routes, cell.Walls.Select(outline.LineOf)).Find(IsInCell);
        }

        if (center is null || Array.Exists(cell.Walls, wall => RaysOf(wall, center) is []))
        {
            return null;
        }

        tried.Stars.Add(new LocalStar(center, cell.Routes, cell.Walls.SelectMany(wall => RaysOf(wall, center))));
        return tried.Stars[^1];
    }

    /// <summary>
    /// The vectors along which a wall leaves a point. There are none unless the point is on the wall.
    /// </summary>
    private ExactVector[] RaysOf(int wall, TiePoint point)
    {
        (RationalPoint from, RationalPoint to) =
            (outline.Corners[outline.Walls[wall].From], outline.Corners[outline.Walls[wall].To]);
        ExactVector along = to - from, offset = point.Position - from;
        (int behind, int ahead) = (offset.Dot(along).Sign, (to - point.Position).Dot(along).Sign);
        return offset.Cross(along).Sign != 0 || behind < 0 || ahead < 0 ? []
            : behind == 0 ? [along]
            : ahead == 0 ? [-along]
            : [along, -along];
    }

    /// <summary>
    /// Whether each wall crosses the boundary on each of its rays, so that it has no other end inside.
    /// </summary>
    private bool WallsLeaveOnce(RouteCell cell, TiePoint center) => Array.TrueForAll(cell.Walls, wall =>
        cell.Crossings.Count(crossing => crossing.Crossing.Wall == wall) == RaysOf(wall, center).Length);

    /// <summary>One edge that passes through the point needs no vertex there.</summary>
    private void Record(RouteCell cell, TiePoint center, ArcEnclosure[] wedges)
    {
        if (cell.Crossings is [var one, var other] && one.SharesCurveWith(other))
        {
            int entry = one.Enters ? 0 : 1;
            buffer.AddArcThroughApex(
                cell.Crossings[entry], cell.Crossings[1 - entry], wedges[entry], wedges[1 - entry]);
        }
        else if (cell.Crossings.Length > 0)
        {
            buffer.AddVertex(VertexRecord.Of(center.Definition));
            foreach ((BoundaryCrossing<Route> crossing, ArcEnclosure wedge) in cell.Crossings.Zip(wedges))
            {
                buffer.AddEdgeAtVertex(crossing, wedge.Frame, wedge.Box, wedge.Shape);
            }
        }
    }

    private sealed record Attempts(long[] Keys)
    {
        public HashSet<RationalPoint> Points { get; } = [];

        public List<LocalStar> Stars { get; } = [];
    }
}
