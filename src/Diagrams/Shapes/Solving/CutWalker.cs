using System.Buffers;

namespace ExactVoronoi.Shapes;

/// <summary>
/// Finds the crossings of a cut by walking it from one winner to the next. It gives up on a cut that passes through a
/// vertex or touches an edge, since another cut will do as well.
/// </summary>
internal sealed class CutWalker(
    WallSet walls, FragmentBuffer<Feature, LazyPoint> buffer, CancellationToken cancellation)
{
    private const int MostCandidates = 16;

    private readonly ArrayPool<Feature> pool = ArrayPool<Feature>.Create(1 << 30, 4);
    private readonly NextVertexSearch search = new();
    private readonly List<Crossing<Feature>> found = [];
    private readonly List<(int Wall, LazyPoint Point)> hits = [];
    private Axis axis;
    private double position;
    private SupportingLine line = null!;
    private LazyPoint here = null!;
    private int nextHit;

    /// <summary>The winner where the last walk ended.</summary>
    public Feature Winner { get; private set; } = null!;

    /// <summary>The crossings by rising coordinate, valid until the next walk, or null.</summary>
    /// <param name="cutAxis">The cut's constant coordinate.</param>
    /// <param name="at">Its value.</param>
    /// <param name="span">The other coordinate at both ends, neither of which is on an edge or a wall.</param>
    /// <param name="first">The winner at the lower end.</param>
    /// <param name="candidates">Every feature that can win on the cut.</param>
    /// <param name="nearWalls">Every wall that can meet it.</param>
    public List<Crossing<Feature>>? Walk(
        Axis cutAxis, double at, (double Low, double High) span, Feature first, Feature[] candidates, int[] nearWalls)
    {
        (axis, position, line) = (cutAxis, at, SupportingLine.OfCut(cutAxis, at));
        (Winner, nextHit) = (first, 0);
        here = new LazyPoint(PointAt(span.Low));
        found.Clear();
        if (!TryFindHits(nearWalls, new LazyPoint(PointAt(span.High))))
        {
            return null;
        }

        Feature[] kept = pool.Rent(candidates.Length);
        int count = FeatureFilter.Apply(candidates, axis, PointAt(span.Low), PointAt(span.High), kept);
        bool isClean = TryWalk(span.Low, span.High, kept.AsSpan(0, count), SplitBudget.For(count));
        pool.Return(kept);
        return isClean ? found : null;
    }

    private Point PointAt(double along) => axis == Axis.X ? new Point(position, along) : new Point(along, position);

    private bool TryFindHits(int[] nearWalls, LazyPoint end)
    {
        var direction = new RationalDirection(line);
        hits.Clear();
        foreach (int wall in nearWalls)
        {
            (int from, int to) = walls.Outline.Walls[wall];
            (int fromSide, int toSide) = (line.SideOf(walls.CornerAt(from)), line.SideOf(walls.CornerAt(to)));
            if (fromSide * toSide == 0)
            {
                return false;
            }

            if (fromSide != toSide)
            {
                SupportingLine wallLine = walls.LineOf(wall);
                (SupportingLine first, SupportingLine second) = toSide > 0 ? (line, wallLine) : (wallLine, line);
                LazyPoint point = VertexConstruction.Crossing(first, second).Construct()!;
                if (direction.Compare(point, here) > 0 && direction.Compare(point, end) < 0)
                {
                    hits.Add((wall, point));
                }
            }
        }

        hits.Sort((a, b) => direction.Compare(a.Point, b.Point));
        return true;
    }

    /// <summary>Walks a part of the cut, after halving it until it has few candidates.</summary>
    private bool TryWalk(double low, double high, ReadOnlySpan<Feature> candidates, SplitBudget budget)
    {
        double middle = 0.5 * (low + high);
        if (candidates.Length <= MostCandidates || budget.Halvings <= 0 || !(low < middle && middle < high))
        {
            return TryWalkTo(new LazyPoint(PointAt(high)), candidates);
        }

        Feature[] kept = pool.Rent(2 * candidates.Length);
        int lower = FeatureFilter.Apply(candidates, axis, PointAt(low), PointAt(middle), kept);
        int upper = FeatureFilter.Apply(candidates, axis, PointAt(middle), PointAt(high), kept.AsSpan(lower));
        (SplitBudget first, SplitBudget second) = budget.Share(lower, upper);
        bool isClean = TryWalk(low, middle, kept.AsSpan(0, lower), first)
            && TryWalk(middle, high, kept.AsSpan(lower, upper), second);
        pool.Return(kept);
        return isClean;
    }

    private bool TryWalkTo(LazyPoint end, ReadOnlySpan<Feature> candidates)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            bool isToWall = nextHit < hits.Count && new RationalDirection(line).Compare(hits[nextHit].Point, end) <= 0;
            search.AlongLine(line, Winner, Winner, here, isToWall ? hits[nextHit].Point : end, candidates);
            if (!isToWall && search.Vertex is null)
            {
                return true;
            }

            if (!(isToWall && search.ReachesGoal ? TryCrossWall(candidates) : TryCrossEdge(candidates)))
            {
                return false;
            }
        }
    }

    private bool TryCrossEdge(ReadOnlySpan<Feature> candidates)
    {
        (LazyPoint point, Feature after) = (search.Vertex!, search.NewFeatures[0]);
        if (VertexConstruction.IsTangent(point) || NearestFeatures.At(point, candidates, Winner, after).Count > 2)
        {
            return false;
        }

        Emit(point, after, Outline.NoWall, Winner.Key < after.Key);
        return true;
    }

    /// <summary>The winner may change at a wall only if the wall runs along the edge.</summary>
    private bool TryCrossWall(ReadOnlySpan<Feature> candidates)
    {
        (int wall, LazyPoint point) = hits[nextHit++];
        SupportingLine wallLine = walls.LineOf(wall);
        List<Feature> tied = NearestFeatures.At(point, candidates, [Winner, .. search.NewFeatures]);
        var edge = new EdgeGeometry(Winner, tied[^1]);
        if (tied.Count > 2
            || (tied.Count == 2 && (edge.Bend != 0 || edge.DirectionAt(point).Cross(wallLine.Direction).Sign != 0)))
        {
            return false;
        }

        Emit(point, tied[^1], wall, line.TurnTo(wallLine) > 0);
        return true;
    }

    private void Emit(LazyPoint point, Feature after, int wall, bool beforeIsLeft)
    {
        found.Add(new FeatureCrossing(buffer.NextCrossingId(), Winner, after, wall, beforeIsLeft, point));
        (here, Winner) = (point, after);
    }
}
