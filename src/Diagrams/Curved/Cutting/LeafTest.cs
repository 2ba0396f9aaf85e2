namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that the diagram in a cell is either disjoint arcs or a star, which is one vertex with an edge to each
/// crossing of the boundary, and then records it. If a step of the proof fails, it records nothing,
/// <see cref="Failure"/> names the curves at fault if there are any, and <see cref="RouteSubdivider"/> cuts the cell.
/// </summary>
/// <remarks>
/// <para>No curve closes or branches in the cell. A hyperbola never does, and a four-focus curve is shown to be a graph
/// over one axis. The exception is an exact <see cref="Saddle"/>, which has a proof of its own.</para>
/// <para>Uniqueness: every vertex is an intersection of two curves. <see cref="IntersectionTests"/> shows that each
/// pair intersects at most once, and transversally. If several pairs may intersect, <see cref="StarProof"/> shows that
/// they do so in one point.</para>
/// <para>Existence follows from parity. An edge that ends at that point crosses the boundary an odd number of times,
/// and any other edge an even number. The crossings are known exactly, so they tell whether the vertex is there.</para>
/// <para>What is stored is a <see cref="VertexRecord"/>: the two curves, the cell's box in which they intersect only
/// once, and an estimate. A corner of the window or a point that was found to be rational is stored exactly.</para>
/// </remarks>
internal sealed class LeafTest(
    RouteCandidates candidates, IntersectionTests tests, StarProof starProof, Outline outline,
    RouteFragmentBuffer buffer)
{
    /// <summary>What <see cref="CornerIn"/> returns for none.</summary>
    public const int NoCorner = -1;

    /// <summary>What <see cref="CornerIn"/> returns for more than one.</summary>
    public const int ManyCorners = -2;

    private const int NewtonSteps = 3;
    private const int MostWithFilterBounds = 5;

    private readonly MonotoneKind[] shapes =
        new MonotoneKind[RouteCandidates.MostExamined * RouteCandidates.MostExamined];
    private readonly List<(Equation First, Equation Second)> intersections = [];
    private readonly IntersectionEstimator estimator = new(candidates);

    /// <summary>The curves that made the last cell fail, if any did.</summary>
    public FailedTest? Failure { get; private set; }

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

    /// <summary>Records a cell's diagram if it is proved. The candidates must have been started on it.</summary>
    public bool TryRecord(RouteCell cell, int corner)
    {
        Failure = null;
        if (corner == ManyCorners || !HasKnownLabels(cell))
        {
            return false;
        }

        if (!CurvesAreSimple())
        {
            return cell is { Walls: [], Routes.Length: 2, Crossings.Length: 4 } && TryRecordSaddle(cell);
        }

        if (!FindIntersections(cell, corner))
        {
            return false;
        }

        if (corner != NoCorner)
        {
            return TryRecordCorner(cell, corner);
        }

        VertexDefinition? exact = null;
        if (intersections.Count > 1 && !starProof.IntersectionsCoincide(intersections, cell.Depth, out exact))
        {
            Failure = new FailedTest(intersections[0].First, intersections[0].Second);
            return false;
        }

        if (intersections.Count == 0 || !IsStar(cell))
        {
            return TryRecordArcs(cell);
        }

        buffer.AddVertex(exact is null ? Isolated(cell, intersections[0].First, intersections[0].Second)
            : VertexRecord.Of(exact));
        RecordEdgesAtVertex(cell);
        return true;
    }

    private static int CountAlike(BoundaryCrossing<Route>[] crossings, in BoundaryCrossing<Route> crossing)
    {
        int count = 0;
        foreach (ref readonly BoundaryCrossing<Route> other in crossings.AsSpan())
        {
            count += crossing.SharesCurveWith(other) ? 1 : 0;
        }

        return count;
    }

    private VertexRecord Isolated(RouteCell cell, Equation first, Equation second)
    {
        Route[] routes = candidates.Routes;
        Box box = cell.Box;
        Point guess = estimator.Estimate(first, second, NewtonSteps);
        (Route? c, Route? d) = second.IsWall ? (null, null) : (routes[second.I], routes[second.J]);
        guess = new Point(Math.Clamp(guess.X, box.MinX, box.MaxX), Math.Clamp(guess.Y, box.MinY, box.MaxY));
        return new VertexRecord(
            null, routes[first.I], routes[first.J], c, d, second.Wall, cell.Chart.Frame, box, guess);
    }

    private int IndexOf(Route? route) => Route.IndexIn(candidates.Routes, route);

    /// <summary>
    /// Whether the candidates are few enough to examine, and include every label on the boundary. One can be missing
    /// only if a piece of a cut was merged.
    /// </summary>
    private bool HasKnownLabels(RouteCell cell)
    {
        if (!candidates.IsExaminable ||
            (!candidates.UsesTightBounds && candidates.Routes.Length > MostWithFilterBounds))
        {
            Failure = new FailedTest(new Equation(0, 1), new Equation(0, 2));
            return false;
        }

        foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
        {
            if (crossing.To is not null && IndexOf(crossing.To) < 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether every four-focus curve is a graph over one axis, which is then noted for its arcs.</summary>
    private bool CurvesAreSimple()
    {
        Route[] routes = candidates.Routes;
        for (int i = 0; i < routes.Length; i++)
        {
            for (int j = i + 1; j < routes.Length; j++)
            {
                if (FocalTerms.Of(routes[i], routes[j]).IsHyperbolic)
                {
                    continue;
                }

                ref readonly Jet jet = ref candidates.Difference(i, j);
                Axis axis = candidates.Box.Steeper(jet.SlopeX.Mid, jet.SlopeY.Mid);
                if (!candidates.IsMonotone(i, j, axis) && !candidates.IsMonotone(i, j, axis = axis.Other()))
                {
                    Failure = new FailedTest(new Equation(i, j), null);
                    return false;
                }

                shapes[(i * RouteCandidates.MostExamined) + j] =
                    axis == Axis.Y ? MonotoneKind.OverX : MonotoneKind.OverY;
            }
        }

        return true;
    }

    /// <summary>Lists the pairs of curves that may meet, and fails unless each meets once at most.</summary>
    private bool FindIntersections(RouteCell cell, int corner)
    {
        intersections.Clear();
        int count = candidates.Routes.Length;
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
                    if (!Note(tests.Examine(i, j, k, out Equation first, out Equation second), first, second))
                    {
                        return false;
                    }
                }

                foreach (int wall in cell.Walls)
                {
                    bool alongWall = (corner != NoCorner || (candidates.UsesTightBounds && outline.IsInner(wall))) &&
                        candidates.SideOf(i, j, outline.LineOf(wall)) != 0;
                    (Equation first, Equation second) = (new Equation(i, j), Equation.OfWall(wall));
                    if (!alongWall && !Note(tests.Examine(first, second), first, second))
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    private bool Note(IntersectionVerdict verdict, Equation first, Equation second)
    {
        if (verdict == IntersectionVerdict.Once)
        {
            intersections.Add((first, second));
        }

        Failure = verdict == IntersectionVerdict.Unknown ? new FailedTest(first, second) : null;
        return verdict != IntersectionVerdict.Unknown;
    }

    /// <summary>
    /// Whether every crossing leads to the vertex: each curve crosses the boundary once, or runs right through the
    /// vertex.
    /// </summary>
    private bool IsStar(RouteCell cell)
    {
        bool odd = false;
        foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
        {
            if (CountAlike(cell.Crossings, crossing) == 1)
            {
                odd = true;
            }
            else if (!(crossing.IsWall ? MeetsWall(crossing.Crossing.Wall) : CrossesInnerWall(cell, crossing)))
            {
                return false;
            }
        }

        return odd;
    }

    private bool CrossesInnerWall(RouteCell cell, in BoundaryCrossing<Route> crossing) =>
        intersections is [var (curve, wall)] && wall.IsWall && outline.IsInner(wall.Wall) &&
        curve == new Equation(IndexOf(crossing.Left), IndexOf(crossing.Right)) &&
            CountAlike(cell.Crossings, crossing) == 2;

    private bool MeetsWall(int wall) => intersections.Exists(intersection => intersection.Second.Wall == wall);

    /// <summary>
    /// Records a vertex at a corner of the window, where all routes are known to tie. The corner is in the cell if each
    /// wall ends there and crosses the boundary once.
    /// </summary>
    private bool TryRecordCorner(RouteCell cell, int corner)
    {
        foreach (int wall in cell.Walls)
        {
            if ((outline.Walls[wall].From != corner && outline.Walls[wall].To != corner) ||
                cell.Crossings.Count(crossing => crossing.Crossing.Wall == wall) != 1)
            {
                return false;
            }
        }

        foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
        {
            if (CountAlike(cell.Crossings, crossing) > 1 &&
                !IsOneArc(cell, IndexOf(crossing.Left), IndexOf(crossing.Right)))
            {
                return false;
            }
        }

        buffer.AddVertex(VertexRecord.Of(new VertexDefinition.Exact(outline.Corners[corner])));
        RecordEdgesAtVertex(cell);
        return true;
    }

    /// <summary>
    /// A monotone function has one arc of zeros in a convex cell if it is monotone or nonzero on each side.
    /// </summary>
    private bool IsOneArc(RouteCell cell, int i, int j)
    {
        Jet jet = candidates.Difference(i, j);
        return cell.Corners.Select((from, side) =>
        {
            CellCorner to = cell.Corners[(side + 1) % cell.Corners.Length];
            CenteredBox box = CenteredBox.Covering(RouteCell.Around([from, to]));
            return ((jet.RangeX * (to.X - from.X)) + (jet.RangeY * (to.Y - from.Y))).Sign != 0 ||
                new Equation(i, j).In(candidates, candidates.Probe(box)).Sign(box) != 0;
        }).All(holds => holds);
    }

    /// <summary>
    /// Each of a saddle's four arcs leaves a cell that holds its center, so those account for all four crossings.
    /// </summary>
    private bool TryRecordSaddle(RouteCell cell)
    {
        foreach (Saddle saddle in candidates.BisectorOf(0, 1).Saddles)
        {
            bool onGainLine = Label.Same(cell.FirstInterval.Winner, candidates.Routes[0]);
            int side = cell.Chart.Of(onGainLine ? saddle.LossLine : saddle.GainLine)
                .At(cell.Corners[0].X, cell.Corners[0].Y).Sign;
            if (side != 0 && saddle.Covers(cell.Chart, candidates.Box) &&
                cell.SurelyContains(cell.Chart.ToLocal(saddle.Center)))
            {
                buffer.AddVertex(VertexRecord.Of(new VertexDefinition.Exact(saddle.Center)));
                foreach ((BoundaryCrossing<Route> crossing, (Frame frame, Box box)) in cell.Crossings.Zip(
                    saddle.Sectors(cell.Chart, candidates.Box, onGainLine, side)))
                {
                    buffer.AddEdgeAtVertex(crossing, frame, box, MonotoneKind.Wedge);
                }

                return true;
            }
        }

        return false;
    }

    private void RecordEdgesAtVertex(RouteCell cell)
    {
        foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
        {
            buffer.AddEdgeAtVertex(crossing, cell.Chart.Frame, cell.Box, ShapeOf(crossing));
        }
    }

    private bool TryRecordArcs(RouteCell cell)
    {
        BoundaryCrossing<Route>[] crossings = cell.Crossings;
        Span<int> exits = crossings.Length <= 64 ? stackalloc int[crossings.Length] : new int[crossings.Length];
        for (int i = 0; i < crossings.Length; i++)
        {
            if ((exits[i] = Partner(crossings, i)) < 0)
            {
                Failure = crossings[i].IsWall ? null
                    : new FailedTest(new Equation(IndexOf(crossings[i].Left), IndexOf(crossings[i].Right)), null);
                return false;
            }
        }

        for (int i = 0; i < crossings.Length; i++)
        {
            if (crossings[i].Enters)
            {
                buffer.AddArc(crossings[i], crossings[exits[i]], cell, ShapeOf(crossings[i]));
            }
        }

        return true;
    }

    /// <summary>
    /// The index of the crossing at the other end of an arc, or -1. A hyperbola branch bounds a convex set, so it meets
    /// the cell's boundary in the boundary's own order, and each of its arcs cuts off an interval that is outside that
    /// set.
    /// </summary>
    private int Partner(BoundaryCrossing<Route>[] crossings, int index)
    {
        BoundaryCrossing<Route> crossing = crossings[index];
        int alike = CountAlike(crossings, crossing), step = 1;
        if (alike % 2 == 1)
        {
            return -1;
        }

        if (alike > 2)
        {
            if (crossing.IsWall || !FocalTerms.Of(crossing.Left, crossing.Right!).IsHyperbolic)
            {
                return -1;
            }

            bool leftIsConvex = candidates.BisectorOf(crossing.Left, crossing.Right!).ConstantSign > 0;
            step = leftIsConvex == crossing.Enters ? 1 : crossings.Length - 1;
        }

        do
        {
            index = (index + step) % crossings.Length;
        }
        while (!crossings[index].SharesCurveWith(crossing));
        return crossings[index].Enters == crossing.Enters ? -1 : index;
    }

    private MonotoneKind ShapeOf(in BoundaryCrossing<Route> crossing) =>
        crossing.IsWall ? default : shapes[(IndexOf(crossing.Left) * RouteCandidates.MostExamined) + IndexOf(
            crossing.Right)];
}
