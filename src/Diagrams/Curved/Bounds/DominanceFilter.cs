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
    private const int NoiseRatio = 256;

    private CostLinearization[] facets = [];
    private int[] kept = [];
    private int[] everyIndex = [];
    private CostLinearization.Steps steps;
    private int count, leader;
    private bool turnsKnown;
    private bool isPrecise, inPairs;

    /// <summary>A survivor's facet, with all its bounds.</summary>
    public ref readonly CostLinearization this[int survivor]
    {
        get
        {
            for (int i = 0; !turnsKnown && i < count; i++)
            {
                facets[kept[i]].First.SetTurn(steps);
                facets[kept[i]].Last.SetTurn(steps);
            }

            turnsKnown = true;
            return ref facets[kept[survivor]];
        }
    }

    /// <summary>A survivor's facet, perhaps without the bounds of how its gradients turn.</summary>
    public ref readonly CostLinearization TangentOf(int survivor) => ref facets[kept[survivor]];

    /// <summary>Whether paired bounds were tried in the last patch.</summary>
    public bool UsesPairedBounds => inPairs;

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
    public Route[] Undominated(Route[] routes, in CenteredBox patch)
    {
        if (everyIndex.Length < routes.Length)
        {
            everyIndex = [.. Enumerable.Range(0, 2 * routes.Length)];
        }

        ReadOnlySpan<int> indices = Filter(routes, everyIndex.AsSpan(0, routes.Length), patch);
        if (indices.Length == routes.Length)
        {
            return routes;
        }

        var survivors = new Route[indices.Length];
        Span<Route> filled = survivors;
        for (int i = 0; i < filled.Length; i++)
        {
            filled[i] = routes[indices[i]];
        }

        return survivors;
    }

    /// <summary>
    /// Of some indices into the routes, those that may win somewhere in a patch. Valid until the next call.
    /// </summary>
    public ReadOnlySpan<int> Filter(Route[] routes, scoped ReadOnlySpan<int> candidates, in CenteredBox patch)
    {
        Load(routes, candidates, patch, new CostLinearization.Steps(patch));
        return DropBeaten();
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
        var patch = new CenteredBox(
            center.X, center.Y, CostLinearization.Greatest(Vector256.Abs(corners.X)),
                CostLinearization.Greatest(Vector256.Abs(corners.Y)));
        Load(routes, candidates, patch, corners);
        inPairs |= effort >= FilterEffort.Paired;
        ReadOnlySpan<int> survivors = DropBeaten();
        if (effort < FilterEffort.Extended || survivors.Length < 2)
        {
            return survivors;
        }

        foreach (int index in survivors)
        {
            facets[index].Refine(routes[index], cell);
        }

        isPrecise = true;
        return DropBeaten();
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
            ref readonly CostLinearization one = ref facets[kept[j]];
            Vector256<double> noise = Vector256.Create(NoiseRatio * one.Error);
            for (int i = 0; i < j; i++)
            {
                if (Vector256.LessThanAll(Vector256.Abs(one.Plane - facets[kept[i]].Plane), noise))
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
        ref readonly CostLinearization cheapest = ref facets[leader];
        Vector256<double> noise = Vector256.Create(NoiseRatio * cheapest.Error);
        int close = 0;
        foreach (int index in kept.AsSpan(0, count))
        {
            close += Vector256.LessThanAll(Vector256.Abs(cheapest.Plane - facets[index].Plane), noise) ? 1 : 0;
        }

        return 2 * close > count;
    }

    /// <summary>
    /// Whether that is so although the cell is large enough for costs to bend. Then the survivors' ends are within
    /// rounding of each other, as seen from here, and no plane can part them before the cells are countless.
    /// </summary>
    public bool IsClusterWithinError()
    {
        ref readonly CostLinearization cheapest = ref facets[leader];
        double bend = CostLinearization.Greatest(cheapest.First.Excess + cheapest.Last.Excess);
        return !isPrecise && bend > NoiseRatio * NoiseRatio * cheapest.Error && IsMostlyWithinError();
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
                CostLinearization.Greatest((a.First.Excess * aFirstWeight) + (a.Last.Excess * aLastWeight))),
            Below = Math.Abs(
                CostLinearization.Greatest((b.First.Excess * bFirstWeight) + (b.Last.Excess * bLastWeight))),
        };
    }

    /// <summary>Sets the candidates' facets, and as the leader the one that is cheapest at the center.</summary>
    private void Load(
        Route[] routes, scoped ReadOnlySpan<int> candidates, scoped in CenteredBox patch,
            scoped in CostLinearization.Steps corners)
    {
        if (facets.Length < routes.Length)
        {
            int capacity = routes.Length + (routes.Length / 2);
            (facets, kept) = (new CostLinearization[capacity], new int[capacity]);
        }

        (steps, turnsKnown, isPrecise, count) = (corners, false, false, candidates.Length);
        (int cheapest, double least) = (candidates[0], double.PositiveInfinity);
        for (int i = 0; i < candidates.Length; i++)
        {
            int index = kept[i] = candidates[i];
            ref CostLinearization facet = ref facets[index];
            facet.Set(routes[index], patch, steps);
            (cheapest, least) = facet.Value < least ? (index, facet.Value) : (cheapest, least);
        }

        leader = cheapest;
        inPairs = FarRatio * Math.Abs(routes[leader].Inner.Mid) < least;
    }

    /// <summary>Drops what a leader beats, and if few are left then what any of those beats.</summary>
    private ReadOnlySpan<int> DropBeaten()
    {
        DropBeatenBy(leader);
        HasBounds = count <= MostCompared;
        for (uint waiting = HasBounds && count > 1 ? (1u << count) - 1 : 0; waiting != 0;)
        {
            int next = kept[BitOperations.TrailingZeroCount(waiting)];
            waiting &= waiting - 1;
            waiting = next == leader ? waiting : DropBeatenBy(next, waiting);
        }

        return kept.AsSpan(0, count);
    }

    private static Vector128<double> Spread(in CostLinearization.End end)
    {
        Vector128<double> unit = Vector128.Abs(Vector128.Create(end.UnitX, end.UnitY));
        return (Vector128.Shuffle(unit, Vector128.Create(1L, 0L)) * end.Sine) + (unit * end.Versine) +
            Vector128.Create(end.Length > 0 ? 0.0 : 1);
    }

    private bool BeatsInPairs(in CostLinearization winner, ref CostLinearization other)
    {
        if (!Vector256.GreaterThanOrEqualAll(other.Plane, winner.Plane) || !PairedBounds.MayHelp(winner, other))
        {
            return false;
        }

        other.SetExcess(steps);
        return new PairedBounds(other, winner, steps).IsPositive;
    }

    /// <summary>Drops the survivors that one beats, and the same places from a set of places.</summary>
    private uint DropBeatenBy(int index, uint places = 0)
    {
        ref CostLinearization winner = ref facets[index];
        winner.SetExcess(steps);
        (int left, uint moved) = (0, 0);
        Span<int> survivors = kept.AsSpan(0, count);
        for (int i = 0; i < survivors.Length; i++)
        {
            ref CostLinearization other = ref facets[survivors[i]];
            int stays = (isPrecise ? winner.DominatesExtended(other) : winner.Dominates(other)) ? 0 : 1;
            stays = inPairs && stays == 1 && survivors[i] != index && BeatsInPairs(winner, ref other) ? 0 : stays;
            survivors[left] = survivors[i];
            moved |= ((places >> i) & (uint)stays) << left;
            left += stays;
        }

        count = left;
        return moved;
    }
}
