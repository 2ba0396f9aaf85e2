namespace ExactVoronoi.Shapes;

/// <summary>
/// Finds the first point ahead, on an edge or a line, at which another feature becomes nearest too. One thread reuses
/// one race.
/// </summary>
internal sealed class NextVertexSearch
{
    private ConflictRegion scope;
    private LazyPoint start = null!;
    private LazyPoint? goal;

    /// <summary>The first such point up to the goal, or null if there is none.</summary>
    public LazyPoint? Leader { get; private set; }

    /// <summary>Whether there is no such point before the goal.</summary>
    public bool ReachesGoal { get; private set; }

    /// <summary>The features that were found to become nearest at the <see cref="Leader"/>.</summary>
    public List<Feature> Newcomers { get; } = [];

    /// <summary>
    /// Runs along an edge. Its circles move on to one side of the chord between their points of contact, and grow
    /// there, so whatever they touch they go on to cut. Hence every feature that ties at the leader is a newcomer.
    /// </summary>
    /// <param name="edge">The edge.</param>
    /// <param name="from">A point of it.</param>
    /// <param name="to">A point ahead, if one is known.</param>
    /// <param name="atGoal">Features that are known to tie there.</param>
    /// <param name="candidates">Every feature that can win on the way.</param>
    public void AlongEdge(EdgeGeometry edge, LazyPoint from, LazyPoint? to, Feature[] atGoal, Feature[] candidates)
    {
        (Feature left, Feature right) = edge;
        Begin(edge.Heading, edge.Bend == 0, left, from, to);
        if (edge.IsSegment || edge.IsInward)
        {
            Enter((edge.IsSegment ? ((Side)left).End : EdgeGeometry.Seam(right).Node).Station, null, null);
            return;
        }

        if (edge.IsOutward)
        {
            AlongSeam(left, atGoal, candidates);
            return;
        }

        if (left is Side first && right is Side second && first.Start == second.End)
        {
            Enter(first.Start.Station, null, null);
        }

        if (left.Previous is { } previous && IsNew(previous, atGoal) && FacesSeam(previous, right))
        {
            Enter(VertexConstruction.SeamTie(previous, right).Place(scope), previous, null);
        }

        if (right.Next is { } next && IsNew(next, atGoal) && FacesSeam(right, left))
        {
            Enter(VertexConstruction.SeamTie(right, left).Place(scope), next, null);
        }

        // Three sides with a common end tie only there.
        Node? apex = left is Side side
            ? HasEnd(right, side.Start) ? side.Start : HasEnd(right, side.End) ? side.End : null
            : null;
        foreach (Feature third in candidates)
        {
            if (scope.Admits(third) && !(apex is not null && HasEnd(third, apex))
                && Feature.Face(left, third) && Feature.Face(right, third) && IsNew(third, atGoal))
            {
                Enter(VertexConstruction.Tie(left, right, third).Place(scope), third, third as Side);
            }
        }
    }

    /// <summary>Runs along a wall or a cut. More features than the newcomers may tie at the leader.</summary>
    /// <param name="line">The line.</param>
    /// <param name="left">The winner just on its left after the start.</param>
    /// <param name="right">That on its right, which is another if the line runs along an edge.</param>
    /// <param name="from">The start.</param>
    /// <param name="to">The goal.</param>
    /// <param name="candidates">Every feature that can win on the way.</param>
    public void AlongLine(
        SupportingLine line, Feature left, Feature right, LazyPoint from, LazyPoint to,
            ReadOnlySpan<Feature> candidates)
    {
        Begin(new RationalDirection(line), isStraight: true, left, from, to);
        if (new EdgeGeometry(left, right).IsSegment)
        {
            Enter(((Side)left).End.Station, left, null);
            return;
        }

        LeaveDomain(left, line);
        if (right != left)
        {
            LeaveDomain(right, line);
        }

        foreach (Feature rival in candidates)
        {
            if (rival != right && scope.Admits(rival) && Feature.Face(left, rival))
            {
                Enter(VertexConstruction.Tie(left, line, rival).Place(scope), rival, rival as Side);
            }
        }
    }

    private static bool IsNew(Feature feature, Feature[] atGoal)
    {
        foreach (Feature known in atGoal)
        {
            if (known == feature)
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasEnd(Feature feature, Node node) =>
        feature is Side side && (side.Start == node || side.End == node);

    private static bool FacesSeam(Feature first, Feature third)
    {
        (Side side, Node node) = EdgeGeometry.Seam(first);
        return Feature.MayShareFace(side, third) && side.Sees(third) && (third is not Side other || other.Sees(node));
    }

    private void AlongSeam(Feature first, Feature[] atGoal, Feature[] candidates)
    {
        foreach (Feature third in candidates)
        {
            if (scope.Admits(third) && FacesSeam(first, third) && IsNew(third, atGoal))
            {
                Enter(VertexConstruction.SeamTie(first, third).Place(scope), third, third as Side);
            }
        }
    }

    /// <summary>A line leaves a feature's wedge or half strip over a seam, or over the segment itself.</summary>
    private void LeaveDomain(Feature feature, SupportingLine line)
    {
        if (feature is Side side)
        {
            Enter(VertexConstruction.Crossing(line, side.Rail).Place(scope), side.Twin, null);
        }

        if (feature.Next is { } next)
        {
            Enter(VertexConstruction.OverSeam(feature, line, intoNext: true).Place(scope), next, null);
        }

        if (feature.Previous is { } previous)
        {
            Enter(VertexConstruction.OverSeam(previous, line, intoNext: false).Place(scope), previous, null);
        }
    }

    private void Begin(RationalDirection heading, bool isStraight, Feature winner, LazyPoint from, LazyPoint? to)
    {
        (scope, start, goal, Leader, ReachesGoal) = (new(heading, isStraight, winner, from), from, to, null, true);
        Newcomers.Clear();
        if (to is not null)
        {
            scope.EndAt(to);
        }
    }

    /// <param name="point">Where something may happen.</param>
    /// <param name="newcomer">What becomes nearest there. Null if the edge ends in a node.</param>
    /// <param name="spanning">A side that must span the point.</param>
    private void Enter(LazyPoint? point, Feature? newcomer, Side? spanning)
    {
        LazyPoint? best = Leader ?? goal;
        if (point is null || scope.Heading.Compare(point, start) <= 0 || spanning?.Spans(point) == false)
        {
            return;
        }

        int order = best is null ? -1 : scope.Heading.Compare(point, best);
        if (order < 0)
        {
            Newcomers.Clear();
            (Leader, ReachesGoal) = (point, false);
            scope.EndAt(point);
        }

        if (order <= 0)
        {
            Leader ??= point;
            if (newcomer is not null)
            {
                Newcomers.Add(newcomer);
            }
        }
    }
}
