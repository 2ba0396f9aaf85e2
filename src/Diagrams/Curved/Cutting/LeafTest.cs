using ExactVoronoi.Algebra;
using ExactVoronoi.Subdivisions;
using ExactVoronoi.Topology;

namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that the diagram in a cell is either arcs that do not meet or one star, and then records it.
/// </summary>
/// <remarks>
/// No curve closes or branches in the cell: a hyperbola never does, and a four-focus curve is shown to be a graph
/// over one axis. Every vertex is a meeting of two curves, and all possible meetings are shown to be one point, where
/// curves cross. A curve that ends at that point is then met an odd number of times on the border, and any other an
/// even number, so the marks alone tell whether the vertex is in the cell.
/// </remarks>
internal sealed class LeafTest(
    RouteCandidates contest, IntersectionTests junctions, StarProof starProof, Outline outline,
        RouteFragmentBuffer buffer)
{
    /// <summary>What <see cref="CornerIn"/> returns for none.</summary>
    public const int NoCorner = -1;

    /// <summary>What <see cref="CornerIn"/> returns for more than one.</summary>
    public const int ManyCorners = -2;

    private const int NewtonSteps = 3;
    private const int MostWhenCarefree = 5;

    private readonly MonotoneKind[] shapes =
        new MonotoneKind[RouteCandidates.MostExamined * RouteCandidates.MostExamined];
    private readonly List<(Equation First, Equation Second)> meetings = [];
    private readonly IntersectionEstimator estimator = new(contest);

    /// <summary>The curves that made the last cell fail, if any did.</summary>
    public FailedTest? Obstacle { get; private set; }

    /// <summary>The one corner of the window that may be in a cell.</summary>
    public int CornerIn(RouteCell cell)
    {
        int found = NoCorner;
        foreach (int wall in cell.Walls)
        {
            foreach (int corner in (ReadOnlySpan<int>)[outline.Walls[wall].From, outline.Walls[wall].To])
            {
                if (corner != found && cell.MayContain(cell.Chart.Corner(corner)))
                {
                    if (found != NoCorner)
                    {
                        return ManyCorners;
                    }

                    found = corner;
                }
            }
        }

        return found;
    }

    /// <summary>Records a cell's diagram if it is proved. The contest is that of the cell.</summary>
    public bool TryRecord(RouteCell cell, int corner)
    {
        Obstacle = null;
        if (corner == ManyCorners || !HasKnownLabels(cell))
        {
            return false;
        }

        if (!CurvesAreSimple())
        {
            return cell is { Walls: [], Routes.Length: 2, Crossings.Length: 4 } && TryRecordSaddle(cell);
        }

        if (!FindMeetings(cell, corner))
        {
            return false;
        }

        if (corner != NoCorner)
        {
            return TryRecordCorner(cell, corner);
        }

        VertexDefinition? exact = null;
        if (meetings.Count > 1 && !starProof.MeetingsCoincide(meetings, cell.Depth, out exact))
        {
            Obstacle = new FailedTest(meetings[0].First, meetings[0].Second);
            return false;
        }

        if (meetings.Count == 0 || !IsStar(cell))
        {
            return TryRecordArcs(cell);
        }

        buffer.AddVertex(exact is null ? Isolated(cell, meetings[0].First, meetings[0].Second)
            : VertexRecord.Of(exact));
        RecordSpokes(cell);
        return true;
    }

    private static int CountAlike(BoundaryCrossing<Route>[] marks, in BoundaryCrossing<Route> mark)
    {
        int count = 0;
        foreach (ref readonly BoundaryCrossing<Route> other in marks.AsSpan())
        {
            count += mark.SharesCurveWith(other) ? 1 : 0;
        }

        return count;
    }

    private VertexRecord Isolated(RouteCell cell, Equation first, Equation second)
    {
        (Route[] routes, Box box, Point guess) =
            (contest.Routes, cell.Box, estimator.Estimate(first, second, NewtonSteps));
        (Route? c, Route? d) = second.IsWall ? (null, null) : (routes[second.I], routes[second.J]);
        guess = new Point(Math.Clamp(guess.X, box.MinX, box.MaxX), Math.Clamp(guess.Y, box.MinY, box.MaxY));
        return new VertexRecord(
            null, routes[first.I], routes[first.J], c, d, second.Wall, cell.Chart.Frame, box, guess);
    }

    private int IndexOf(Route? route) => Route.IndexIn(contest.Routes, route);

    /// <summary>Marks name candidates only, unless a merged piece of a cut has lost a label on the way.</summary>
    private bool HasKnownLabels(RouteCell cell)
    {
        if (!contest.IsExaminable || (!contest.UsesTightBounds && contest.Routes.Length > MostWhenCarefree))
        {
            Obstacle = new FailedTest(new Equation(0, 1), new Equation(0, 2));
            return false;
        }

        foreach (BoundaryCrossing<Route> mark in cell.Crossings)
        {
            if (mark.To is not null && IndexOf(mark.To) < 0)
            {
                return false;
            }
        }

        return true;
    }

    private bool CurvesAreSimple()
    {
        Route[] routes = contest.Routes;
        for (int i = 0; i < routes.Length; i++)
        {
            for (int j = i + 1; j < routes.Length; j++)
            {
                if (FocalTerms.Of(routes[i], routes[j]).IsHyperbolic)
                {
                    continue;
                }

                ref readonly Jet jet = ref contest.Difference(i, j);
                Axis axis = contest.Box.Steeper(jet.SlopeX.Mid, jet.SlopeY.Mid);
                if (!contest.IsMonotone(i, j, axis) && !contest.IsMonotone(i, j, axis = axis.Other()))
                {
                    Obstacle = new FailedTest(new Equation(i, j), null);
                    return false;
                }

                shapes[(i * RouteCandidates.MostExamined) + j] =
                    axis == Axis.Y ? MonotoneKind.OverX : MonotoneKind.OverY;
            }
        }

        return true;
    }

    /// <summary>Lists the pairs of curves that may meet, and fails unless each meets once at most.</summary>
    private bool FindMeetings(RouteCell cell, int corner)
    {
        meetings.Clear();
        int count = contest.Routes.Length;
        if (corner != NoCorner && count > 1 && !starProof.TieAtCorner(corner))
        {
            return false;
        }

        for (int i = 0; i < count; i++)
        {
            for (int j = i + 1; j < count; j++)
            {
                for (int k = j + 1; k < count; k++)
                {
                    if (!Note(junctions.Examine(i, j, k, out Equation first, out Equation second), first, second))
                    {
                        return false;
                    }
                }

                foreach (int wall in cell.Walls)
                {
                    bool alongWall = (corner != NoCorner || (contest.UsesTightBounds && outline.IsInner(wall))) &&
                        contest.SideOf(i, j, outline.LineOf(wall)) != 0;
                    (Equation first, Equation second) = (new Equation(i, j), Equation.OfWall(wall));
                    if (!alongWall && !Note(junctions.Examine(first, second), first, second))
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    private bool Note(IntersectionVerdict meeting, Equation first, Equation second)
    {
        if (meeting == IntersectionVerdict.Once)
        {
            meetings.Add((first, second));
        }

        Obstacle = meeting == IntersectionVerdict.Unknown ? new FailedTest(first, second) : null;
        return meeting != IntersectionVerdict.Unknown;
    }

    /// <summary>
    /// Whether every mark leads to the vertex: each curve is met once, or runs right through the vertex.
    /// </summary>
    private bool IsStar(RouteCell cell)
    {
        bool odd = false;
        foreach (BoundaryCrossing<Route> mark in cell.Crossings)
        {
            if (CountAlike(cell.Crossings, mark) == 1)
            {
                odd = true;
            }
            else if (!(mark.IsWall ? MeetsWall(mark.Crossing.Wall) : CrossesInnerWall(cell, mark)))
            {
                return false;
            }
        }

        return odd;
    }

    private bool CrossesInnerWall(RouteCell cell, in BoundaryCrossing<Route> mark) =>
        meetings is [var (curve, wall)] && wall.IsWall && outline.IsInner(wall.Wall) &&
        curve == new Equation(IndexOf(mark.Left), IndexOf(mark.Right)) && CountAlike(cell.Crossings, mark) == 2;

    private bool MeetsWall(int wall) => meetings.Exists(meeting => meeting.Second.Wall == wall);

    /// <summary>All routes tie at the corner. It is in the cell if each wall ends there and is met once.</summary>
    private bool TryRecordCorner(RouteCell cell, int corner)
    {
        foreach (int wall in cell.Walls)
        {
            if ((outline.Walls[wall].From != corner && outline.Walls[wall].To != corner) ||
                cell.Crossings.Count(mark => mark.Crossing.Wall == wall) != 1)
            {
                return false;
            }
        }

        foreach (BoundaryCrossing<Route> mark in cell.Crossings)
        {
            if (CountAlike(cell.Crossings, mark) > 1 && !IsOneArc(cell, IndexOf(mark.Left), IndexOf(mark.Right)))
            {
                return false;
            }
        }

        buffer.AddVertex(VertexRecord.Of(new VertexDefinition.Exact(outline.Corners[corner])));
        RecordSpokes(cell);
        return true;
    }

    /// <summary>
    /// A monotone function has one arc of zeros in a convex cell if it is monotone or nonzero on each side.
    /// </summary>
    private bool IsOneArc(RouteCell cell, int i, int j)
    {
        Jet jet = contest.Difference(i, j);
        return cell.Corners.Select((from, side) => (from, to: cell.Corners[(side + 1) % cell.Corners.Length]))
            .All(side =>
        {
            (CellCorner from, CellCorner to) = side;
            CenteredBox patch = CenteredBox.Covering(RouteCell.Around([from, to]));
            return ((jet.RangeX * (to.X - from.X)) + (jet.RangeY * (to.Y - from.Y))).Sign != 0 ||
                new Equation(i, j).In(contest, contest.Probe(patch)).Sign(patch) != 0;
        });
    }

    /// <summary>
    /// Each of a saddle's four arcs leaves a cell that holds its center, so four marks are all theirs.
    /// </summary>
    private bool TryRecordSaddle(RouteCell cell)
    {
        foreach (Saddle saddle in contest.BisectorOf(0, 1).Saddles)
        {
            bool onGainLine = Label.Same(cell.FirstInterval.Winner, contest.Routes[0]);
            int side = cell.Chart.Of(onGainLine ? saddle.LossLine : saddle.GainLine)
                .At(cell.Corners[0].X, cell.Corners[0].Y).Sign;
            if (side != 0 && saddle.Covers(cell.Chart, contest.Box) &&
                cell.SurelyContains(cell.Chart.ToLocal(saddle.Center)))
            {
                buffer.AddVertex(VertexRecord.Of(new VertexDefinition.Exact(saddle.Center)));
                foreach ((BoundaryCrossing<Route> mark, (Frame frame, Box box)) in cell.Crossings.Zip(
                    saddle.Sectors(cell.Chart, contest.Box, onGainLine, side)))
                {
                    buffer.AddEdgeAtVertex(mark, frame, box, MonotoneKind.Wedge);
                }

                return true;
            }
        }

        return false;
    }

    private void RecordSpokes(RouteCell cell)
    {
        foreach (BoundaryCrossing<Route> mark in cell.Crossings)
        {
            buffer.AddEdgeAtVertex(mark, cell.Chart.Frame, cell.Box, ShapeOf(mark));
        }
    }

    private bool TryRecordArcs(RouteCell cell)
    {
        BoundaryCrossing<Route>[] marks = cell.Crossings;
        Span<int> exits = marks.Length <= 64 ? stackalloc int[marks.Length] : new int[marks.Length];
        for (int i = 0; i < marks.Length; i++)
        {
            if ((exits[i] = Partner(marks, i)) < 0)
            {
                Obstacle = marks[i].IsWall ? null
                    : new FailedTest(new Equation(IndexOf(marks[i].Left), IndexOf(marks[i].Right)), null);
                return false;
            }
        }

        for (int i = 0; i < marks.Length; i++)
        {
            if (marks[i].Enters)
            {
                buffer.AddArc(marks[i], marks[exits[i]], cell, ShapeOf(marks[i]));
            }
        }

        return true;
    }

    /// <summary>
    /// The other end of a mark's arc, or -1. A hyperbola branch bounds a convex set, so it meets the border in the
    /// border's own order, and each of its arcs cuts off a stretch of the outer side.
    /// </summary>
    private int Partner(BoundaryCrossing<Route>[] marks, int index)
    {
        BoundaryCrossing<Route> mark = marks[index];
        int alike = CountAlike(marks, mark), step = 1;
        if (alike % 2 == 1)
        {
            return -1;
        }

        if (alike > 2)
        {
            if (mark.IsWall || !FocalTerms.Of(mark.Left, mark.Right!).IsHyperbolic)
            {
                return -1;
            }

            bool leftIsConvex = contest.BisectorOf(mark.Left, mark.Right!).ConstantSign > 0;
            step = leftIsConvex == mark.Enters ? 1 : marks.Length - 1;
        }

        do
        {
            index = (index + step) % marks.Length;
        }
        while (!marks[index].SharesCurveWith(mark));
        return marks[index].Enters == mark.Enters ? -1 : index;
    }

    private MonotoneKind ShapeOf(in BoundaryCrossing<Route> mark) =>
        mark.IsWall ? default : shapes[(IndexOf(mark.Left) * RouteCandidates.MostExamined) + IndexOf(mark.Right)];
}
