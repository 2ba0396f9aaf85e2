namespace ExactVoronoi.Curved;

/// <summary>
/// Drops the routes that another route dominates, which means that it is cheaper throughout a cell. It works on
/// <see cref="CostLinearization"/>s in doubles, and settles most cells of ordinary input. What it leaves open goes to
/// <see cref="DifferenceBounds"/>. After a call of Filter, the other members describe the remaining candidates, which
/// are numbered from zero.
/// </summary>
internal sealed class DominanceFilter
{
    // Beyond this many, the candidates are not compared with each other: halving the box is cheaper.
    private const int MostCompared = 16;

    // A route that costs this many times its inner length is likely to be in a cluster with the other candidates.
    private const int FarRatio = 16;

    // Planes that differ by less than this many times their error are told apart in double-doubles.
    private const int ErrorRatio = 256;

    private CostLinearization[] linearizations = [];
    private int[] kept = [];
    private int[] everyIndex = [];
    private CostLinearization.Steps steps;
    private int count, reference;
    private bool turnsKnown;
    private bool isExtended;

    /// <summary>A candidate's linearization, with all its bounds.</summary>
    public ref readonly CostLinearization this[int candidate]
    {
        get
        {
            for (int i = 0; !turnsKnown && i < count; i++)
            {
                linearizations[kept[i]].First.SetTurn(steps);
                linearizations[kept[i]].Last.SetTurn(steps);
            }

            turnsKnown = true;
            return ref linearizations[kept[candidate]];
        }
    }

    /// <summary>A candidate's linearization, perhaps without the bounds of how its gradients turn.</summary>
    public ref readonly CostLinearization TangentOf(int candidate) => ref linearizations[kept[candidate]];

    /// <summary>Whether paired bounds were tried in the last box.</summary>
    public bool UsesPairedBounds { get; private set; }

    /// <summary>Whether the candidates are few enough to have their bounds.</summary>
    public bool HasBounds { get; private set; }

    /// <summary>The route that is cheapest at a point, or null if doubles cannot tell.</summary>
    public static Route? Winner(ReadOnlySpan<Route> routes, double x, double y)
    {
        (double best, double second, int winner) = (double.PositiveInfinity, double.PositiveInfinity, 0);
        double cancelled = 0;
        for (int i = 0; i < routes.Length; i++)
        {
            cancelled = routes[i].Cancelled > cancelled ? routes[i].Cancelled : cancelled;
            double cost = routes[i].ApproxCost(x, y), worse = cost < best ? best : cost;
            second = worse < second ? worse : second;
            winner = cost < best ? i : winner;
            best = cost < best ? cost : best;
        }

        // Each of two costs is off by 17 roundings of its magnitude, as in CostDifference, and neither magnitude
        // exceeds second + cancelled. That is also true of |second| and |best|, so the test adds 3: 37 of 64.
        const double Error = CostLinearization.RelativeError;
        return second * (1 - Error) > best + (Error * cancelled) ? routes[winner] : null;
    }

    /// <summary>The indices 0, 1, 2 and so on, for filtering a whole array of routes.</summary>
    public ReadOnlySpan<int> IndicesBelow(int length)
    {
        everyIndex = everyIndex.Length < length ? [.. Enumerable.Range(0, 2 * length)] : everyIndex;
        return everyIndex.AsSpan(0, length);
    }

    /// <summary>The routes that may win somewhere in a box, in their order. The same array if all may.</summary>
    public Route[] Undominated(Route[] routes, in CenteredBox box)
    {
        ReadOnlySpan<int> indices = Filter(routes, IndicesBelow(routes.Length), box);
        if (indices.Length == routes.Length)
        {
            return routes;
        }

        var remaining = new Route[indices.Length];
        Span<Route> filled = remaining;
        for (int i = 0; i < filled.Length; i++)
        {
            filled[i] = routes[indices[i]];
        }

        return remaining;
    }

    /// <summary>
    /// Of some indices into the routes, those that may win somewhere in a box. Valid until the next call.
    /// </summary>
    public ReadOnlySpan<int> Filter(Route[] routes, scoped ReadOnlySpan<int> candidates, in CenteredBox box)
    {
        Load(routes, candidates, box, new CostLinearization.Steps(box));
        return DropDominated();
    }

    /// <summary>The same for the hull of a quadrilateral.</summary>
    /// <param name="routes">The routes.</param>
    /// <param name="candidates">Indices into them.</param>
    /// <param name="cell">The quadrilateral.</param>
    /// <param name="effort">Which bounds to try. After extended ones, only the slopes of a jet hold.</param>
    public ReadOnlySpan<int> Filter(
        Route[] routes, scoped ReadOnlySpan<int> candidates, scoped in Quadrilateral cell, FilterEffort effort)
    {
        Point center = cell.Center;
        CostLinearization.Steps corners = cell.StepsFrom(center);
        double halfX = Simd.Greatest(Vector256.Abs(corners.X)), halfY = Simd.Greatest(Vector256.Abs(corners.Y));
        var box = new CenteredBox(center.X, center.Y, halfX, halfY);
        Load(routes, candidates, box, corners);
        UsesPairedBounds |= effort >= FilterEffort.Paired;
        ReadOnlySpan<int> remaining = DropDominated();
        if (effort < FilterEffort.Extended || remaining.Length < 2)
        {
            return remaining;
        }

        foreach (int index in remaining)
        {
            linearizations[index].Refine(routes[index], cell);
        }

        isExtended = true;
        return DropDominated();
    }

    /// <summary>Which of two routes is the cheaper throughout the hull of a quadrilateral, or -1.</summary>
    public int SoleWinner(Route[] pair, in Quadrilateral cell) =>
        Filter(pair, [0, 1], cell, FilterEffort.Paired).Length == 1 ||
        (IsLimitedByRounding() && Filter(pair, [0, 1], cell, FilterEffort.Extended).Length == 1)
            ? kept[0]
            : -1;

    /// <summary>Whether two candidates' planes are so close that rounding errors hide their difference.</summary>
    public bool IsLimitedByRounding()
    {
        for (int j = 1; j < count; j++)
        {
            ref readonly CostLinearization one = ref linearizations[kept[j]];
            Vector256<double> error = Vector256.Create(ErrorRatio * one.Error);
            for (int i = 0; i < j; i++)
            {
                if (Vector256.LessThanAll(Vector256.Abs(one.Plane - linearizations[kept[i]].Plane), error))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Whether most candidates are within rounding errors of the cheapest, so that halving cannot separate them.
    /// </summary>
    public bool IsMostlyWithinError()
    {
        ref readonly CostLinearization cheapest = ref linearizations[reference];
        Vector256<double> error = Vector256.Create(ErrorRatio * cheapest.Error);
        int close = 0;
        foreach (int index in kept.AsSpan(0, count))
        {
            close += Vector256.LessThanAll(Vector256.Abs(cheapest.Plane - linearizations[index].Plane), error) ? 1 : 0;
        }

        return 2 * close > count;
    }

    /// <summary>
    /// Whether <see cref="IsMostlyWithinError"/> holds although the cell is large enough for the costs to curve. Then
    /// the candidates' ends, as seen from here, are within rounding of each other, and tangent planes would separate
    /// them only after far too many halvings.
    /// </summary>
    public bool IsClusterWithinError()
    {
        ref readonly CostLinearization cheapest = ref linearizations[reference];
        double excess = Simd.Greatest(cheapest.First.Excess + cheapest.Last.Excess);
        return !isExtended && excess > ErrorRatio * ErrorRatio * cheapest.Error && IsMostlyWithinError();
    }

    /// <summary>Paired bounds of candidate i's cost less candidate j's, with its slopes along two vectors.</summary>
    public PairedBounds PairedDifference(int i, int j, Point u, Point v) => new(this[i], this[j], steps, u, v);

    /// <summary>Bounds of candidate i's cost less candidate j's.</summary>
    /// <remarks>
    /// The value's radius holds the errors of the excesses too. A slope is off by 32 roundings. A spread takes 12 of
    /// itself, which the sines and versines have to spare.
    /// </remarks>
    public Jet Difference(int i, int j)
    {
        ref readonly CostLinearization a = ref this[i];
        ref readonly CostLinearization b = ref this[j];

        // At most one end is shared. Its distance cancels, so it gets the weight 0 in both costs.
        bool firstShared = b.HasEnd(a.First.Focus), lastShared = !firstShared && b.HasEnd(a.Last.Focus);
        bool anyShared = firstShared || lastShared;
        bool sharedIsFirstOfB = anyShared && b.First.Focus == (firstShared ? a.First.Focus : a.Last.Focus);
        double aFirst = firstShared ? 0 : 1, aLast = lastShared ? 0 : 1;
        double bFirst = sharedIsFirstOfB ? 0 : 1, bLast = anyShared && !sharedIsFirstOfB ? 0 : 1;

        // Every other end turns the gradient. Those of a raise the difference above its plane, and those of b lower it.
        Vector128<double> spread = (Spread(a.First) * aFirst) + (Spread(a.Last) * aLast) +
            (Spread(b.First) * bFirst) + (Spread(b.Last) * bLast);
        Vector256<double> excessOfA = (a.First.Excess * aFirst) + (a.Last.Excess * aLast);
        Vector256<double> excessOfB = (b.First.Excess * bFirst) + (b.Last.Excess * bLast);
        return new Jet
        {
            Value = new Interval(a.Value - b.Value, a.Error + b.Error),
            SlopeX = new Interval(a.SlopeX - b.SlopeX, CostLinearization.RelativeError),
            SlopeY = new Interval(a.SlopeY - b.SlopeY, CostLinearization.RelativeError),
            SpreadX = spread[0],
            SpreadY = spread[1],
            Above = Math.Abs(Simd.Greatest(excessOfA)),
            Below = Math.Abs(Simd.Greatest(excessOfB)),
        };
    }

    /// <summary>Linearizes the candidates, and takes the cheapest at the center as the reference.</summary>
    private void Load(
        Route[] routes, scoped ReadOnlySpan<int> candidates, scoped in CenteredBox box,
        scoped in CostLinearization.Steps corners)
    {
        if (linearizations.Length < routes.Length)
        {
            int capacity = routes.Length + (routes.Length / 2);
            (linearizations, kept) = (new CostLinearization[capacity], new int[capacity]);
        }

        steps = corners;
        count = candidates.Length;
        turnsKnown = isExtended = false;
        (int cheapest, double least) = (candidates[0], double.PositiveInfinity);
        for (int i = 0; i < candidates.Length; i++)
        {
            int index = kept[i] = candidates[i];
            ref CostLinearization linearization = ref linearizations[index];
            linearization.Set(routes[index], box, steps);
            (cheapest, least) = linearization.Value < least ? (index, linearization.Value) : (cheapest, least);
        }

        reference = cheapest;
        UsesPairedBounds = FarRatio * Math.Abs(routes[reference].Inner.Mid) < least;
    }

    /// <summary>Drops what the reference dominates, and if few are left, what any of those dominates.</summary>
    private ReadOnlySpan<int> DropDominated()
    {
        DropDominatedBy(reference);
        HasBounds = count <= MostCompared;
        for (uint waiting = HasBounds && count > 1 ? (1u << count) - 1 : 0; waiting != 0;)
        {
            int next = kept[BitOperations.TrailingZeroCount(waiting)];
            waiting &= waiting - 1;
            waiting = next == reference ? waiting : DropDominatedBy(next, waiting);
        }

        return kept.AsSpan(0, count);
    }

    /// <summary>The most that the x and y components of one distance's gradient differ from the center's.</summary>
    private static Vector128<double> Spread(in CostLinearization.End end)
    {
        Vector128<double> unit = Vector128.Abs(Vector128.Create(end.UnitX, end.UnitY));
        return (Vector128.Shuffle(unit, Vector128.Create(1L, 0L)) * end.Sine) + (unit * end.Versine) +
            Vector128.Create(end.Length > 0 ? 0.0 : 1);
    }

    private bool DominatesByPairedBounds(in CostLinearization winner, ref CostLinearization other)
    {
        if (!Vector256.GreaterThanOrEqualAll(other.Plane, winner.Plane) || !PairedBounds.MayHelp(winner, other))
        {
            return false;
        }

        other.SetExcess(steps);
        return new PairedBounds(other, winner, steps).IsPositive;
    }

    /// <summary>
    /// Drops the candidates that one route dominates. A bit mask of positions in the list is compacted in the same way,
    /// and returned.
    /// </summary>
    private uint DropDominatedBy(int index, uint places = 0)
    {
        ref CostLinearization winner = ref linearizations[index];
        winner.SetExcess(steps);
        (int left, uint moved) = (0, 0);
        Span<int> remaining = kept.AsSpan(0, count);
        for (int i = 0; i < remaining.Length; i++)
        {
            ref CostLinearization other = ref linearizations[remaining[i]];
            int stays = (isExtended ? winner.DominatesExtended(other) : winner.Dominates(other)) ? 0 : 1;
            stays = UsesPairedBounds && stays == 1 && remaining[i] != index &&
                DominatesByPairedBounds(winner, ref other) ? 0 : stays;
            remaining[left] = remaining[i];
            moved |= ((places >> i) & (uint)stays) << left;
            left += stays;
        }

        count = left;
        return moved;
    }
}
