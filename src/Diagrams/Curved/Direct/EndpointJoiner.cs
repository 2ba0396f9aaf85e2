using ExactVoronoi.Intersecting;

namespace ExactVoronoi.Curved;

/// <summary>
/// Records the vertices of a cell of any size, and joins them to each other and to the crossings of its boundary. It
/// needs only their routes, and makes no cut inside. If it cannot prove every edge, it records nothing.
/// </summary>
/// <remarks>
/// With all vertices known and no closed curve, every edge runs from a start to an end. So if two routes have one start
/// and one end, those are joined. If they have more, each start is followed along its curve.
/// </remarks>
internal sealed class EndpointJoiner(RouteFragmentBuffer buffer)
{
    // The boxes of crossings are narrowed by this many halvings at a time, in at most so many rounds.
    private const int Halvings = 12, MostRounds = 5;

    private readonly ArcTracer tracer = new(buffer.Enclosures);
    private readonly SliverTracer slivers = new(buffer.Enclosures);
    private readonly SaddleVertex saddles = new(buffer);
    private readonly LoopTest loops = new();
    private readonly List<ArcEndpoint> endpoints = [];
    private readonly List<ArcEndpoint> curve = [];

    // The connected components of the endpoints' owners, of which 0 is the cell's boundary.
    private DisjointSets components = null!;

    // A hash table of the first endpoint of each pair of routes, and for each endpoint the next one of its pair. Both
    // count from 1.
    private int[] firstOfPair = [], nextOfPair = [];

    /// <summary>Where the last attempt failed.</summary>
    public List<Box> Failures { get; } = [];

    /// <summary>The starts and ends of all edges in the last cell.</summary>
    public ReadOnlySpan<ArcEndpoint> Endpoints => CollectionsMarshal.AsSpan(endpoints);

    public static bool Takes(RouteCell cell) => cell.Walls.Length == 0 && !cell.IsOutside && cell.Chart.IsRoot;

    /// <summary>Records the diagram in a cell that it <see cref="Takes"/>.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="specials">All special points that meet it.</param>
    public bool TryJoin(RouteCell cell, ReadOnlySpan<SpecialPoint> specials)
    {
        RouteFragmentBuffer.Checkpoint before = buffer.Save();
        endpoints.Clear();
        Failures.Clear();
        components = new DisjointSets(specials.Length + 1);
        foreach (BoundaryCrossing<Route> crossing in cell.Crossings)
        {
            endpoints.Add(new ArcEndpoint(
                crossing.Left, crossing.Right!, crossing.Enters, crossing.Crossing.Id, 0, crossing.Crossing.Local,
                    crossing.Crossing));
        }

        int owner = 0;
        foreach (ref readonly SpecialPoint special in specials)
        {
            AddSpecial(special, ++owner);
            if (!special.Place.IsInside(cell.Box))
            {
                Failures.Add(special.Place);
            }
        }

        loops.Examine(specials, Endpoints, cell.Box, Failures);
        JoinAll(specials, cell.Box.Width + cell.Box.Height);
        if (Failures.Count == 0)
        {
            NoteIslands(specials);
        }

        if (Failures.Count > 0)
        {
            buffer.Restore(before);
        }

        return Failures.Count == 0;
    }

    private void AddSpecial(in SpecialPoint special, int owner)
    {
        if (special.Kind == SpecialPointKind.Saddle)
        {
            // One endpoint stands for all four arcs until their ends are sought.
            endpoints.Add(
                new ArcEndpoint(special.A, special.B, false, saddles.AddVertex(special), owner, special.Place, null));
        }
        else if (special.Kind == SpecialPointKind.Vertex)
        {
            (Route a, Route b, Route c) = (special.A, special.B, special.C!);
            buffer.AddVertex(
                new VertexRecord(null, a, b, b, c, Outline.NoWall, Frame.Identity, special.Isolation, special.Center));
            AddEndpointAtVertex(special.D ?? c, a, owner, special.Place);
            AddEndpointAtVertex(a, b, owner, special.Place);
            AddEndpointAtVertex(b, c, owner, special.Place);
            if (special.D is { } d)
            {
                AddEndpointAtVertex(c, d, owner, special.Place);
            }
        }
    }

    /// <summary>
    /// Adds the endpoint of the edge between two routes that are consecutive counterclockwise around a vertex. Leaving
    /// the vertex, the second of them is on the left.
    /// </summary>
    private void AddEndpointAtVertex(Route from, Route to, int owner, in Box place) =>
        endpoints.Add(Route.Compare(to, from) < 0
        ? new ArcEndpoint(to, from, true, buffer.NextSlot(), owner, place, null)
        : new ArcEndpoint(from, to, false, buffer.NextSlot(), owner, place, null));

    private void JoinAll(ReadOnlySpan<SpecialPoint> specials, double size)
    {
        ReadOnlySpan<ArcEndpoint> all = Endpoints;
        ChainPairs(all);
        for (int first = 0; first < all.Length; first++)
        {
            curve.Clear();
            for (int endpoint = first; endpoint >= 0 && nextOfPair[endpoint] >= 0;)
            {
                curve.Add(all[endpoint]);
                int next = nextOfPair[endpoint] - 1;
                nextOfPair[endpoint] = -1;
                endpoint = next;
            }

            // A failure is noted, and the rest is tried too, so that one attempt finds all failures.
            _ = curve.Count == 0 || TryJoinCurve(specials, size);
        }
    }

    /// <summary>Links each endpoint to the next one that has the same two routes.</summary>
    private void ChainPairs(ReadOnlySpan<ArcEndpoint> all)
    {
        int bits = BitOperations.Log2((uint)all.Length) + 2, mask = (1 << bits) - 1;
        if (firstOfPair.Length <= mask)
        {
            (firstOfPair, nextOfPair) = (new int[mask + 1], new int[mask + 1]);
        }

        firstOfPair.AsSpan(0, mask + 1).Clear();
        for (int endpoint = all.Length - 1; endpoint >= 0; endpoint--)
        {
            (long left, long right) = (all[endpoint].Left.Key, all[endpoint].Right.Key);
            int slot = (int)(unchecked((ulong)(left + (3 * right)) * 0x9E3779B97F4A7C15) >> (64 - bits));
            while (firstOfPair[slot] is > 0 and var known &&
                (all[known - 1].Left.Key != left || all[known - 1].Right.Key != right))
            {
                slot = (slot + 1) & mask;
            }

            (nextOfPair[endpoint], firstOfPair[slot]) = (firstOfPair[slot], endpoint + 1);
        }
    }

    private bool TryJoinCurve(ReadOnlySpan<SpecialPoint> specials, double size)
    {
        if (FocalTerms.Of(curve[0].Left, curve[0].Right).IsHyperbolic)
        {
            return TryJoinBranch();
        }

        for (int i = 0; i < curve.Count; i++)
        {
            if (curve[i] is { Owner: > 0, Crossing: null } endpoint &&
                specials[endpoint.Owner - 1].Kind == SpecialPointKind.Saddle)
            {
                curve.RemoveAt(i);
                return TryJoinAtSaddle(specials, endpoint) && TryTraceAll(size);
            }
        }

        if (curve is [var one, var other] && one.IsStart != other.IsStart)
        {
            (ArcEndpoint start, ArcEndpoint end) = one.IsStart ? (one, other) : (other, one);
            int firstEnclosure = buffer.Enclosures.Count;
            if (tracer.TryTrace(start, end))
            {
                Join(start, end, firstEnclosure);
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

    private bool TryJoinAtSaddle(ReadOnlySpan<SpecialPoint> specials, in ArcEndpoint saddle)
    {
        foreach (ArcEndpoint endpoint in curve)
        {
            if (endpoint.Owner > 0 && specials[endpoint.Owner - 1].Kind == SpecialPointKind.Saddle)
            {
                return Fail(saddle.Place);
            }
        }

        Narrow(3);
        return saddles.TryJoin(specials[saddle.Owner - 1], saddle, curve, components) || Fail(saddle.Place);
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

            int firstEnclosure = buffer.Enclosures.Count;
            int end = slivers.Trace(CollectionsMarshal.AsSpan(curve), start, size, out Box reached);
            if (end < 0)
            {
                return Fail(reached);
            }

            Join(curve[start], curve[end], firstEnclosure);
            joined += 2;
        }

        return joined == curve.Count || Fail(curve[0].Place);
    }

    private void Narrow(int rounds)
    {
        foreach (ref ArcEndpoint endpoint in CollectionsMarshal.AsSpan(curve))
        {
            endpoint = endpoint.Narrowed(rounds * Halvings);
        }
    }

    private bool Fail(in Box place)
    {
        Failures.Add(place);
        return false;
    }

    private void Join(in ArcEndpoint start, in ArcEndpoint end, int firstEnclosure)
    {
        components.Join(start.Owner, end.Owner);
        buffer.AddFragment(start.Node, end.Node, start.Left, start.Right, Outline.NoWall, firstEnclosure);
    }

    /// <summary>
    /// Fails at each component that is not connected to the cell's boundary, since only a cut can tell in which face
    /// such an island lies.
    /// </summary>
    private void NoteIslands(ReadOnlySpan<SpecialPoint> specials)
    {
        for (int owner = 1; owner <= specials.Length; owner++)
        {
            if (specials[owner - 1].Kind != SpecialPointKind.Minimum && components.Find(owner) != components.Find(0))
            {
                Failures.Add(specials[owner - 1].Place);
                components.Join(owner, 0);
            }
        }
    }
}
