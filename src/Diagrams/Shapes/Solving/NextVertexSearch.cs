namespace ExactVoronoi.Shapes;

/// <summary>
/// Finds the next Voronoi vertex on an edge, or the next crossing on a line: the first point ahead at which another
/// feature becomes nearest too. One thread reuses one instance.
/// </summary>
internal sealed class NextVertexSearch
{
    private ConflictRegion region;
    private LazyPoint start = null!;
    private LazyPoint? goal;

    /// <summary>The first such point up to the goal, or null if there is none.</summary>
    public LazyPoint? Vertex { get; private set; }

    /// <summary>Whether there is no such point before the goal.</summary>
    public bool ReachesGoal { get; private set; }

    /// <summary>The features that were found to become nearest at the <see cref="Vertex"/>.</summary>
    public List<Feature> NewFeatures { get; } = [];

    /// <summary>
    /// Searches along an edge. As the empty circle moves, it grows on one side of the chord between its points of
    /// contact, so it goes on to cut whatever it touches there. Hence every further feature that ties at the vertex is
    /// among the <see cref="NewFeatures"/>.
    /// </summary>
    /// <param name="edge">The edge.</param>
    /// <param name="from">A point of it.</param>
    /// <param name="to">A point ahead, if one is known.</param>
    /// <param name="atGoal">Features that are known to tie there.</param>
    /// <param name="candidates">Every feature that can win on the way.</param>
    public void AlongEdge(EdgeGeometry edge, LazyPoint from, LazyPoint? to, Feature[] atGoal, Feature[] candidates)
    {
        (Feature left, Feature right) = edge;
        Begin(edge.MonotoneDirection, edge.Bend == 0, left, from, to);
        if (edge.IsSegment || edge.IsInward)
        {
            Consider((edge.IsSegment ? ((Side)left).End : EdgeGeometry.Secondary(right).Node).Position, null, null);
            return;
        }

        if (edge.IsOutward)
        {
            AlongSecondary(left, atGoal, candidates);
            return;
        }

        if (left is Side first && right is Side second && first.Start == second.End)
        {
            Consider(first.Start.Position, null, null);
        }

        if (left.Previous is { } previous && IsNew(previous, atGoal) && FacesSecondary(previous, right))
        {
            Consider(VertexConstruction.SecondaryTie(previous, right).Construct(region), previous, null);
        }

        if (right.Next is { } next && IsNew(next, atGoal) && FacesSecondary(right, left))
        {
            Consider(VertexConstruction.SecondaryTie(right, left).Construct(region), next, null);
        }

        // Three sides with a common end tie only there.
        Node? apex = left is Side side
            ? HasEnd(right, side.Start) ? side.Start : HasEnd(right, side.End) ? side.End : null
            : null;
        foreach (Feature third in candidates)
        {
            if (region.Admits(third) && !(apex is not null && HasEnd(third, apex))
                && Feature.FaceEachOther(left, third) && Feature.FaceEachOther(right, third) && IsNew(third, atGoal))
            {
                Consider(VertexConstruction.Tie(left, right, third).Construct(region), third, third as Side);
            }
        }
    }

    /// <summary>Searches along a wall or a cut. More features than the new ones may tie at the point found.</summary>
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
            Consider(((Side)left).End.Position, left, null);
            return;
        }

        LeaveDomain(left, line);
        if (right != left)
        {
            LeaveDomain(right, line);
        }

        foreach (Feature other in candidates)
        {
            if (other != right && region.Admits(other) && Feature.FaceEachOther(left, other))
            {
                Consider(VertexConstruction.Tie(left, line, other).Construct(region), other, other as Side);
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

    private static bool FacesSecondary(Feature first, Feature third)
    {
        (Side side, Node node) = EdgeGeometry.Secondary(first);
        return Feature.MayShareFace(side, third) && side.Sees(third) && (third is not Side other || other.Sees(node));
    }

    private void AlongSecondary(Feature first, Feature[] atGoal, Feature[] candidates)
    {
        foreach (Feature third in candidates)
        {
            if (region.Admits(third) && FacesSecondary(first, third) && IsNew(third, atGoal))
            {
                Consider(VertexConstruction.SecondaryTie(first, third).Construct(region), third, third as Side);
            }
        }
    }

    /// <summary>A line leaves a feature's wedge or half strip over a secondary edge, or over the segment.</summary>
    private void LeaveDomain(Feature feature, SupportingLine line)
    {
        if (feature is Side side)
        {
            Consider(VertexConstruction.Crossing(line, side.Line).Construct(region), side.Twin, null);
        }

        if (feature.Next is { } next)
        {
            Consider(VertexConstruction.OverSecondary(feature, line, intoNext: true).Construct(region), next, null);
        }

        if (feature.Previous is { } previous)
        {
            Consider(
                VertexConstruction.OverSecondary(previous, line, intoNext: false).Construct(region), previous, null);
        }
    }

    private void Begin(RationalDirection direction, bool isStraight, Feature winner, LazyPoint from, LazyPoint? to)
    {
        region = new ConflictRegion(direction, isStraight, winner, from);
        (start, goal) = (from, to);
        (Vertex, ReachesGoal) = (null, true);
        NewFeatures.Clear();
        if (to is not null)
        {
            region.EndAt(to);
        }
    }

    /// <param name="point">A point that replaces the best so far if it comes earlier.</param>
    /// <param name="newFeature">What becomes nearest there. Null if the edge ends in a node.</param>
    /// <param name="spanning">A side that must span the point.</param>
    private void Consider(LazyPoint? point, Feature? newFeature, Side? spanning)
    {
        LazyPoint? best = Vertex ?? goal;
        if (point is null || region.Direction.Compare(point, start) <= 0 || spanning?.Spans(point) == false)
        {
            return;
        }

        int order = best is null ? -1 : region.Direction.Compare(point, best);
        if (order < 0)
        {
            NewFeatures.Clear();
            (Vertex, ReachesGoal) = (point, false);
            region.EndAt(point);
        }

        if (order <= 0)
        {
            Vertex ??= point;
            if (newFeature is not null)
            {
                NewFeatures.Add(newFeature);
            }
        }
    }
}
