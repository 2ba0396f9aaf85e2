using System.Numerics;
using System.Runtime.InteropServices;
using ExactVoronoi.Intersecting;
using ExactVoronoi.Subdivisions;

namespace ExactVoronoi.Curved;

/// <summary>
/// Joins the vertices of a cell of any size to each other and to the border's marks, by their routes alone and with no
/// cut inside. Where that proves nothing it records nothing.
/// </summary>
/// <remarks>
/// With all vertices known and no closed curve, every edge runs from a start to an end. So if two routes have one start
/// and one end, those are joined. If they have more, each start is followed along its curve.
/// </remarks>
internal sealed class EndpointJoiner(RouteFragmentBuffer buffer)
{
    // The places of marks are narrowed by this many halvings at a time, in at most so many rounds.
    private const int Halvings = 12, MostRounds = 5;

    private readonly ArcTracer tracer = new(buffer.Enclosures);
    private readonly SliverTracer slivers = new(buffer.Enclosures);
    private readonly SaddleVertex saddles = new(buffer);
    private readonly LoopTest loops = new();
    private readonly List<ArcEndpoint> tips = [];
    private readonly List<ArcEndpoint> curve = [];

    // By a tip's owner: a smaller owner that edges connect it to, or itself.
    private readonly List<int> parts = [];

    // A hash table of the first tip of each pair of routes, and by tip the next one of its pair. Both count from 1.
    private int[] firstOfPair = [], nextOfPair = [];

    /// <summary>Where the last attempt failed.</summary>
    public List<Box> Obstacles { get; } = [];

    /// <summary>The starts and ends of all edges in the last cell.</summary>
    public ReadOnlySpan<ArcEndpoint> Tips => CollectionsMarshal.AsSpan(tips);

    public static bool Takes(RouteCell cell) => cell.Walls.Length == 0 && !cell.IsOutside && cell.Chart.IsRoot;

    /// <summary>Records the diagram in a cell that it <see cref="Takes"/>.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="features">All features that meet it.</param>
    public bool TryJoin(RouteCell cell, ReadOnlySpan<PointFeature> features)
    {
        RouteFragmentBuffer.Checkpoint before = buffer.Save();
        tips.Clear();
        Obstacles.Clear();
        parts.Clear();
        parts.Add(0);
        foreach (BoundaryCrossing<Route> mark in cell.Crossings)
        {
            tips.Add(new ArcEndpoint(
                mark.Left, mark.Right!, mark.Enters, mark.Crossing.Id, 0, mark.Crossing.Local, mark.Crossing));
        }

        foreach (ref readonly PointFeature feature in features)
        {
            AddFeature(feature);
            if (!feature.Place.IsInside(cell.Box))
            {
                Obstacles.Add(feature.Place);
            }
        }

        loops.Examine(features, Tips, cell.Box, Obstacles);
        JoinAll(features, cell.Box.Width + cell.Box.Height);
        if (Obstacles.Count == 0)
        {
            NoteIslands(features);
        }

        if (Obstacles.Count > 0)
        {
            buffer.Restore(before);
        }

        return Obstacles.Count == 0;
    }

    private void AddFeature(in PointFeature feature)
    {
        int owner = parts.Count;
        parts.Add(feature.Kind == FeatureKind.Minimum ? 0 : owner);
        if (feature.Kind == FeatureKind.Saddle)
        {
            // One tip stands for all four arcs until their ends are sought.
            tips.Add(
                new ArcEndpoint(feature.A, feature.B, false, saddles.AddVertex(feature), owner, feature.Place, null));
        }
        else if (feature.Kind == FeatureKind.Vertex)
        {
            (Route a, Route b, Route c) = (feature.A, feature.B, feature.C!);
            buffer.AddVertex(
                new VertexRecord(
                    null, a, b, b, c, RouteCandidates.NoWall, Frame.Identity, feature.Isolation, feature.Center));
            AddSpoke(feature.D ?? c, a, owner, feature.Place);
            AddSpoke(a, b, owner, feature.Place);
            AddSpoke(b, c, owner, feature.Place);
            if (feature.D is { } d)
            {
                AddSpoke(c, d, owner, feature.Place);
            }
        }
    }

    /// <summary>Going out between two routes, the later one counterclockwise is on the left.</summary>
    private void AddSpoke(Route from, Route to, int owner, in Box place) => tips.Add(Route.Compare(to, from) < 0
        ? new ArcEndpoint(to, from, true, buffer.NextSlot(), owner, place, null)
        : new ArcEndpoint(from, to, false, buffer.NextSlot(), owner, place, null));

    private void JoinAll(ReadOnlySpan<PointFeature> features, double size)
    {
        ReadOnlySpan<ArcEndpoint> all = Tips;
        ChainPairs(all);
        for (int first = 0; first < all.Length; first++)
        {
            curve.Clear();
            for (int tip = first; tip >= 0 && nextOfPair[tip] >= 0;)
            {
                curve.Add(all[tip]);
                int next = nextOfPair[tip] - 1;
                nextOfPair[tip] = -1;
                tip = next;
            }

            // A failure is noted, and the rest is tried too, so that one attempt finds all obstacles.
            _ = curve.Count == 0 || TryJoinCurve(features, size);
        }
    }

    /// <summary>Links each tip to the next one that has the same two routes.</summary>
    private void ChainPairs(ReadOnlySpan<ArcEndpoint> all)
    {
        int bits = BitOperations.Log2((uint)all.Length) + 2, mask = (1 << bits) - 1;
        if (firstOfPair.Length <= mask)
        {
            (firstOfPair, nextOfPair) = (new int[mask + 1], new int[mask + 1]);
        }

        firstOfPair.AsSpan(0, mask + 1).Clear();
        for (int tip = all.Length - 1; tip >= 0; tip--)
        {
            (long left, long right) = (all[tip].Left.Key, all[tip].Right.Key);
            int slot = (int)(unchecked((ulong)(left + (3 * right)) * 0x9E3779B97F4A7C15) >> (64 - bits));
            while (firstOfPair[slot] is > 0 and var known &&
                (all[known - 1].Left.Key != left || all[known - 1].Right.Key != right))
            {
                slot = (slot + 1) & mask;
            }

            (nextOfPair[tip], firstOfPair[slot]) = (firstOfPair[slot], tip + 1);
        }
    }

    private bool TryJoinCurve(ReadOnlySpan<PointFeature> features, double size)
    {
        if (FocalTerms.Of(curve[0].Left, curve[0].Right).IsHyperbolic)
        {
            return TryJoinBranch();
        }

        for (int i = 0; i < curve.Count; i++)
        {
            if (curve[i] is { Owner: > 0, Crossing: null } tip && features[tip.Owner - 1].Kind == FeatureKind.Saddle)
            {
                curve.RemoveAt(i);
                return TryJoinAtSaddle(features, tip) && TryTraceAll(size);
            }
        }

        if (curve is [var one, var other] && one.IsStart != other.IsStart)
        {
            (ArcEndpoint start, ArcEndpoint end, int firstGuide) = one.IsStart
                ? (one, other, buffer.Enclosures.Count)
                : (other, one, buffer.Enclosures.Count);
            if (tracer.TryTrace(start, end))
            {
                Join(start, end, firstGuide);
                return true;
            }
        }

        return TryTraceAll(size);
    }

    private bool TryJoinBranch()
    {
        Span<ArcEndpoint> branch = CollectionsMarshal.AsSpan(curve);
        if (branch is [{ IsStart: false }, _])
        {
            branch.Reverse();
        }

        for (int round = 0; branch.Length > 2 && !BranchOrder.TrySort(branch); round++)
        {
            if (round == MostRounds)
            {
                return Fail(branch[0].Place);
            }

            Narrow(1);
        }

        for (int i = 0; i < branch.Length; i += 2)
        {
            if (i + 1 == branch.Length || !branch[i].IsStart || branch[i + 1].IsStart)
            {
                return Fail(branch[i].Place);
            }

            Join(branch[i], branch[i + 1], buffer.Enclosures.Count);
        }

        return true;
    }

    private bool TryJoinAtSaddle(ReadOnlySpan<PointFeature> features, in ArcEndpoint saddle)
    {
        foreach (ArcEndpoint tip in curve)
        {
            if (tip.Owner > 0 && features[tip.Owner - 1].Kind == FeatureKind.Saddle)
            {
                return Fail(saddle.Place);
            }
        }

        Narrow(3);
        return saddles.TryJoin(features[saddle.Owner - 1], saddle, curve, Connect) || Fail(saddle.Place);
    }

    private bool TryTraceAll(double size)
    {
        Narrow(3);
        int joined = 0;
        for (int start = 0; start < curve.Count; start++)
        {
            if (!curve[start].IsStart)
            {
                continue;
            }

            int firstGuide = buffer.Enclosures.Count;
            int end = slivers.Trace(CollectionsMarshal.AsSpan(curve), start, size, out Box reached);
            if (end < 0)
            {
                return Fail(reached);
            }

            Join(curve[start], curve[end], firstGuide);
            joined += 2;
        }

        return joined == curve.Count || Fail(curve[0].Place);
    }

    private void Narrow(int rounds)
    {
        foreach (ref ArcEndpoint tip in CollectionsMarshal.AsSpan(curve))
        {
            tip = tip.Narrowed(rounds * Halvings);
        }
    }

    private bool Fail(in Box place)
    {
        Obstacles.Add(place);
        return false;
    }

    private void Join(in ArcEndpoint start, in ArcEndpoint end, int firstGuide)
    {
        Connect(start.Owner, end.Owner);
        buffer.AddFragment(start.Node, end.Node, start.Left, start.Right, RouteCandidates.NoWall, firstGuide);
    }

    private void Connect(int owner, int otherOwner)
    {
        (int one, int other) = (PartOf(owner), PartOf(otherOwner));
        parts[Math.Max(one, other)] = Math.Min(one, other);
    }

    /// <summary>Only cuts tell in which face an island lies, so every vertex must be joined to the border.</summary>
    private void NoteIslands(ReadOnlySpan<PointFeature> features)
    {
        for (int owner = 1; owner < parts.Count; owner++)
        {
            if (parts[owner] == owner)
            {
                Obstacles.Add(features[owner - 1].Place);
            }
        }
    }

    private int PartOf(int owner)
    {
        while (parts[owner] != owner)
        {
            parts[owner] = parts[parts[owner]];
            owner = parts[owner];
        }

        return owner;
    }
}
