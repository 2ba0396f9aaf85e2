using System.Numerics;
using System.Runtime.Intrinsics;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Curved;

/// <summary>
/// The first filter, on <see cref="CostLinearization"/>s. It drops most beaten routes and settles most cells of
/// ordinary input. What it leaves open goes to the <see cref="DifferenceBounds"/>.
/// </summary>
internal sealed class DominanceFilter
{
    // Beyond this many, the survivors are not compared with each other: halving the patch is cheaper.
    private const int MostCompared = 16;

    // A route that costs this many times its inner length is likely to be in a cluster with its rivals.
    private const int FarRatio = 16;

    // Planes that differ by less than this many times their error are told apart in pairs of doubles.
    private const int ErrorRatio = 256;

    private CostLinearization[] linearizations = [];
    private int[] kept = [];
    private int[] everyIndex = [];
    private CostLinearization.Steps steps;
    private int count, reference;
    private bool turnsKnown;
    private bool isExtended, usesPairedBounds;

    /// <summary>A survivor's facet, with all its bounds.</summary>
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

    /// <summary>A survivor's facet, perhaps without the bounds of how its gradients turn.</summary>
    public ref readonly CostLinearization TangentOf(int candidate) => ref linearizations[kept[candidate]];

    /// <summary>Whether paired bounds were tried in the last patch.</summary>
    public bool UsesPairedBounds => usesPairedBounds;

    /// <summary>Whether the survivors are few enough to have their bounds.</summary>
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
            (second, winner, best) =
                (worse < second ? worse : second, cost < best ? i : winner, cost < best ? cost : best);
        }

        return second * (1 - CostLinearization.RelativeError) > best +
            (CostLinearization.RelativeError * cancelled) ? routes[winner] : null;
    }

    /// <summary>The routes that may win somewhere in a patch, in their order. The same array if all may.</summary>
    public Route[] Undominated(Route[] routes, in CenteredBox box)
    {
        if (everyIndex.Length < routes.Length)
        {
            everyIndex = [.. Enumerable.Range(0, 2 * routes.Length)];
        }

        ReadOnlySpan<int> indices = Filter(routes, everyIndex.AsSpan(0, routes.Length), box);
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
    /// Of some indices into the routes, those that may win somewhere in a patch. Valid until the next call.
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
    /// <param name="effort">Which bounds to try. After precise ones, only the slopes of a jet hold.</param>
    public ReadOnlySpan<int> Filter(
        Route[] routes, scoped ReadOnlySpan<int> candidates, scoped in Quadrilateral cell, FilterEffort effort)
    {
        Point center = cell.Center;
        CostLinearization.Steps corners = cell.StepsFrom(center);
        var box = new CenteredBox(
            center.X, center.Y, Vectors.Greatest(Vector256.Abs(corners.X)),
                Vectors.Greatest(Vector256.Abs(corners.Y)));
        Load(routes, candidates, box, corners);
        usesPairedBounds |= effort >= FilterEffort.Paired;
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

    /// <summary>Whether two survivors' planes are so close that rounding errors hide their difference.</summary>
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

    /// <summary>Whether most survivors are that close to the cheapest, so that halving cannot part them.</summary>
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
    /// Whether that is so although the cell is large enough for costs to bend. Then the survivors' ends are within
    /// rounding of each other, as seen from here, and no plane can part them before the cells are countless.
    /// </summary>
    public bool IsClusterWithinError()
    {
        ref readonly CostLinearization cheapest = ref linearizations[reference];
        double excess = Vectors.Greatest(cheapest.First.Excess + cheapest.Last.Excess);
        return !isExtended && excess > ErrorRatio * ErrorRatio * cheapest.Error && IsMostlyWithinError();
    }

    /// <summary>Paired bounds of survivor i's cost less survivor j's, with its slopes along two vectors.</summary>
    public PairedBounds PairedDifference(int i, int j, Point u, Point v) => new(this[i], this[j], steps, u, v);

    /// <summary>Bounds of survivor i's cost less survivor j's.</summary>
    public Jet Difference(int i, int j)
    {
        ref readonly CostLinearization a = ref this[i];
        ref readonly CostLinearization b = ref this[j];
        bool aFirst = a.First.Focus != b.First.Focus && a.First.Focus != b.Last.Focus;
        bool aLast = !aFirst || (a.Last.Focus != b.First.Focus && a.Last.Focus != b.Last.Focus);
        bool bFirst = b.First.Focus != (!aFirst ? a.First.Focus : !aLast ? a.Last.Focus : int.MinValue);
        bool bLast = !bFirst || (aFirst && aLast);
        (double aFirstWeight, double aLastWeight, double bFirstWeight, double bLastWeight) =
            (aFirst ? 1 : 0, aLast ? 1 : 0, bFirst ? 1 : 0, bLast ? 1 : 0);
        Vector128<double> spread = (Spread(a.First) * aFirstWeight) + (Spread(a.Last) * aLastWeight) +
            (Spread(b.First) * bFirstWeight) + (Spread(b.Last) * bLastWeight);
        return new Jet
        {
            Value = new Interval(a.Value - b.Value, a.Error + b.Error),
            SlopeX = new Interval(a.SlopeX - b.SlopeX, CostLinearization.RelativeError),
            SlopeY = new Interval(a.SlopeY - b.SlopeY, CostLinearization.RelativeError),
            SpreadX = spread[0],
            SpreadY = spread[1],
            Above = Math.Abs(
                Vectors.Greatest((a.First.Excess * aFirstWeight) + (a.Last.Excess * aLastWeight))),
            Below = Math.Abs(
                Vectors.Greatest((b.First.Excess * bFirstWeight) + (b.Last.Excess * bLastWeight))),
        };
    }

    /// <summary>Sets the candidates' facets, and as the leader the one that is cheapest at the center.</summary>
    private void Load(
        Route[] routes, scoped ReadOnlySpan<int> candidates, scoped in CenteredBox box,
            scoped in CostLinearization.Steps corners)
    {
        if (linearizations.Length < routes.Length)
        {
            int capacity = routes.Length + (routes.Length / 2);
            (linearizations, kept) = (new CostLinearization[capacity], new int[capacity]);
        }

        (steps, turnsKnown, isExtended, count) = (corners, false, false, candidates.Length);
        (int cheapest, double least) = (candidates[0], double.PositiveInfinity);
        for (int i = 0; i < candidates.Length; i++)
        {
            int index = kept[i] = candidates[i];
            ref CostLinearization linearization = ref linearizations[index];
            linearization.Set(routes[index], box, steps);
            (cheapest, least) = linearization.Value < least ? (index, linearization.Value) : (cheapest, least);
        }

        reference = cheapest;
        usesPairedBounds = FarRatio * Math.Abs(routes[reference].Inner.Mid) < least;
    }

    /// <summary>Drops what a leader beats, and if few are left then what any of those beats.</summary>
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

    /// <summary>Drops the survivors that one beats, and the same places from a set of places.</summary>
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
            stays = usesPairedBounds && stays == 1 && remaining[i] != index &&
                DominatesByPairedBounds(winner, ref other) ? 0 : stays;
            remaining[left] = remaining[i];
            moved |= ((places >> i) & (uint)stays) << left;
            left += stays;
        }

        count = left;
        return moved;
    }
}
