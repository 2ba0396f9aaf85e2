using System.Numerics;
using System.Runtime.Intrinsics;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Tours;

/// <summary>
/// Branch and bound over the paths through some stops. It finds every path whose length, with the first stop's
/// <see cref="StopList.Out"/> and the last one's <see cref="StopList.Back"/>, is within a limit, except some for which
/// a shorter path has the same ends. One thread owns a search.
/// </summary>
/// <remarks>
/// The true costs of starting and ending, which Out and Back bound from below, obey the triangle inequality. So a
/// path that has reached a stop needs at least that stop's Back to finish.
/// </remarks>
internal sealed class PathSearch(TourSites sites, CancellationToken cancellation)
{
    /// <summary>
    /// A sum of at most ten distances, each off by four roundings, is compared with another such sum.
    /// </summary>
    public const double Slack = 128 * Interval.Roundoff;

    private readonly bool hasClasses = sites.HasClasses;
    private readonly bool fixedOrder = sites.Model.HasFixedOrder;
    private readonly bool reversible = !sites.Model.HasFixedOrder && !sites.Model.IsOpen;
    private readonly bool remembers = sites.HasClasses && sites.Model.Stops > 3;
    private readonly RestBounds rest = new(sites);
    private readonly MiddleSearch middles = new(sites);
    private readonly int[] path = new int[sites.Model.Stops];
    private readonly double[] legs = new double[sites.Model.Stops];
    private StopList stops = null!;
    private IPathSink sink = null!;
    private double[] shortest = [];
    private int[] prefixes = [];
    private double limit;
    private double slack;
    private long steps;

    /// <summary>Searches, and returns false if that took too many steps to finish.</summary>
    /// <param name="list">The stops.</param>
    /// <param name="most">The limit.</param>
    /// <param name="error">The rounding error to allow for in a comparison of costs.</param>
    /// <param name="mostSteps">When to give up.</param>
    /// <param name="receiver">Takes the paths.</param>
    public bool Run(StopList list, double most, double error, long mostSteps, IPathSink receiver)
    {
        if (path.Length == 3 && !sites.HasCoincident && list.Count <= MiddleSearch.MostStops)
        {
            cancellation.ThrowIfCancellationRequested();
            middles.Run(list, most, error, receiver);
            return true;
        }

        (stops, limit, slack, steps, sink) = (list, most, error, mostSteps, receiver);
        rest.Compute(stops);
        if (remembers && shortest.Length < rest.Table.Length)
        {
            (shortest, prefixes) = (new double[rest.Table.Length], new int[rest.Table.Length * path.Length]);
        }

        for (int kind = 0; kind < (fixedOrder ? 1 : stops.Classes); kind++)
        {
            int left = After(rest.Everything, kind);
            for (int first = stops.FirstOfClass[kind]; first < stops.FirstOfClass[kind + 1] && steps >= 0; first++)
            {
                if (stops.Out[first] + rest.Table[(left * rest.Stride) + first] <= limit + slack && MayFollow(first, 0))
                {
                    shortest.AsSpan(0, remembers ? rest.Everything * rest.Stride : 0).Fill(double.PositiveInfinity);
                    path[0] = first;
                    Extend(1, left, 0);
                }
            }
        }

        return steps >= 0;
    }

    /// <summary>What is left to do after a stop of some class.</summary>
    private int After(int left, int kind) => hasClasses ? left & ~(1 << kind) : left - 1;

    private void Extend(int depth, int left, double sofar)
    {
        cancellation.ThrowIfCancellationRequested();
        steps -= stops.Count;
        for (int kind = fixedOrder ? depth : 0; kind < (fixedOrder ? depth + 1 : stops.Classes); kind++)
        {
            int after = After(left, kind), end = stops.FirstOfClass[kind + 1];
            for (int first = stops.FirstOfClass[kind]; after != left && first < end && steps >= 0;
                first += StopList.Lanes)
            {
                Vector256<double> distances = stops.Distances(path[depth - 1], first);
                Vector256<double> room = Vector256.Create(limit + slack - sofar - stops.Out[path[0]]);
                uint near =
                    Vector256.LessThanOrEqual(distances + Vector256.Create(rest.Table, (after * rest.Stride) + first),
                        room).ExtractMostSignificantBits();

                // A tour that may be reversed is taken in the direction that starts at the earlier site.
                if (reversible && after == 0)
                {
                    near &= Vector128.GreaterThan(Vector128.Create(stops.Site, first),
                        Vector128.Create(stops.Site[path[0]])).ExtractMostSignificantBits();
                }

                for (near &= (1u << Math.Min(end - first, StopList.Lanes)) - 1; near != 0; near &= near - 1)
                {
                    int lane = BitOperations.TrailingZeroCount(near);
                    Visit(first + lane, depth, after, distances[lane], sofar);
                }
            }
        }
    }

    private void Visit(int next, int depth, int after, double leg, double sofar)
    {
        if (!MayFollow(next, depth) || IsDetour(next, depth, after, leg, sofar + leg))
        {
            return;
        }

        (path[depth], legs[depth]) = (next, leg);
        if (after == 0)
        {
            limit = sink.Take(path, sofar + leg, limit);
        }
        else
        {
            Extend(depth + 1, after, sofar + leg);
        }
    }

    /// <summary>A stop is visited once, and after its earlier twin.</summary>
    private bool MayFollow(int next, int depth)
    {
        int twin = sites.HasCoincident ? sites.EarlierTwin[stops.Site[next]] : -1;
        (bool twinSeen, bool visited) = (twin < 0, false);
        foreach (int stop in path.AsSpan(0, depth))
        {
            (twinSeen, visited) = (twinSeen | (stops.Site[stop] == twin), visited | (stop == next));
        }

        return twinSeen & !visited;
    }

    /// <summary>
    /// Whether a path from the same first stop reaches the next one, having done as much, by a shorter way.
    /// </summary>
    private bool IsDetour(int next, int depth, int after, double leg, double total)
    {
        if (remembers)
        {
            return !Remember(next, depth, (after * rest.Stride) + next, total);
        }

        // Reverse the stops from i to the last one so far.
        for (int i = 1; i < depth - 1; i++)
        {
            if (stops.Distance(path[i - 1], path[depth - 1]) + stops.Distance(path[i], next) +
                (Slack * total) < legs[i] + leg)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Keeps a path as the best to its state if it is, exactly, so that ties are not followed further.
    /// </summary>
    private bool Remember(int next, int depth, int state, double total)
    {
        if (total > shortest[state] * (1 + Slack))
        {
            return false;
        }

        Span<int> fresh = stackalloc int[depth + 1];
        for (int i = 0; i <= depth; i++)
        {
            fresh[i] = stops.Site[i < depth ? path[i] : next];
        }

        Span<int> known = prefixes.AsSpan(state * path.Length, fresh.Length);
        if (double.IsFinite(shortest[state]) && PathOrder.Compare(sites.Foci, fresh, total, known, shortest[state]) > 0)
        {
            return false;
        }

        fresh.CopyTo(known);
        shortest[state] = total;
        return true;
    }
}
