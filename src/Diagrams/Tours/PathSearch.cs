using ExactVoronoi.Numerics;

namespace ExactVoronoi.Tours;

/// <summary>
/// Branch and bound over the paths through some stops. It finds every path whose length, with the first stop's
/// <see cref="Stop.Out"/> and the last one's <see cref="Stop.Back"/>, is within a limit, except some for which a
/// shorter path has the same ends. One thread owns a search.
/// </summary>
/// <remarks>
/// The true costs of starting and ending, which Out and Back bound from below, obey the triangle inequality. So a
/// path that has reached a stop needs at least that stop's Back to finish.
/// </remarks>
internal sealed class PathSearch(TourSites sites)
{
    // A sum of at most ten distances, each off by four roundings, compared with another such sum.
    public const double Slack = 128 * Interval.Roundoff;

    private readonly int length = sites.Model.Stops;
    private readonly bool hasClasses = sites.HasClasses;
    private readonly bool fixedOrder = sites.Model.HasFixedOrder;
    private readonly bool reversible = !sites.Model.HasFixedOrder && !sites.Model.IsOpen;
    private readonly int[] path = new int[sites.Model.Stops];
    private readonly double[] legs = new double[sites.Model.Stops];
    private readonly int[] firstOfClass = new int[sites.Model.Stops + 1];
    private Stop[] stops = [];
    private int count;
    private double[] rest = new double[256];
    private double[] shortest = new double[256];
    private double limit;
    private double slack;
    private long steps;
    private IPathSink sink = null!;

    /// <summary>Receives the paths that a search finds.</summary>
    public interface IPathSink
    {
        /// <summary>Takes a path, as indices of stops, and returns the limit for the rest of the search.</summary>
        double Take(ReadOnlySpan<int> path, double length, double limit);
    }

    /// <summary>Searches, and returns false if that took too many steps to finish.</summary>
    /// <param name="all">The stops, with those of one class together and classes in order.</param>
    /// <param name="used">How many of them there are.</param>
    /// <param name="most">The limit.</param>
    /// <param name="error">The rounding error to allow for in a comparison of costs.</param>
    /// <param name="mostSteps">When to give up.</param>
    /// <param name="receiver">Takes the paths.</param>
    public bool Run(Stop[] all, int used, double most, double error, long mostSteps, IPathSink receiver)
    {
        (stops, count, limit, slack, steps, sink) = (all, used, most, error, mostSteps, receiver);
        int states = hasClasses ? 1 << length : length;
        if (rest.Length < states * count)
        {
            (rest, shortest) = (new double[2 * states * count], new double[2 * states * count]);
        }

        if (hasClasses)
        {
            BoundRestByClass();
        }
        else
        {
            BoundRestByCount();
        }

        int everything = hasClasses ? (1 << length) - 1 : length;
        for (int first = 0; first < (fixedOrder ? firstOfClass[1] : count) && steps >= 0; first++)
        {
            int left = After(everything, first);
            if (stops[first].Out + rest[(left * count) + first] <= limit + slack && MayFollow(first, 0))
            {
                shortest.AsSpan(0, hasClasses && length > 3 ? states * count : 0).Fill(double.PositiveInfinity);
                path[0] = first;
                Extend(1, left, 0);
            }
        }

        return steps >= 0;
    }

    /// <summary>What is left to visit after a stop: a set of classes, or a number of stops.</summary>
    private int After(int left, int stop) => hasClasses ? left & ~(1 << stops[stop].Class) : left - 1;

    private void Extend(int depth, int left, double sofar)
    {
        if (depth == length)
        {
            limit = sink.Take(path, sofar, limit);
            return;
        }

        steps -= count;
        Stop here = stops[path[depth - 1]];
        double start = stops[path[0]].Out;
        int leastLast = reversible && depth == length - 1 ? stops[path[0]].Site : -1;
        for (int next = fixedOrder ? firstOfClass[depth] : 0; next < (fixedOrder ? firstOfClass[depth + 1] : count) && steps >= 0; next++)
        {
            int after = After(left, next);
            if (after == left || stops[next].Site < leastLast)
            {
                continue;
            }

            double leg = here.DistanceTo(stops[next]), total = sofar + leg;
            if (start + total + rest[(after * count) + next] <= limit + slack && MayFollow(next, depth) && !IsDetour(next, depth, after, leg, total))
            {
                (path[depth], legs[depth]) = (next, leg);
                Extend(depth + 1, after, total);
            }
        }
    }

    /// <summary>A stop is visited once, and after its earlier twin.</summary>
    private bool MayFollow(int next, int depth)
    {
        int twin = sites.EarlierTwin[stops[next].Site];
        bool twinSeen = twin < 0;
        for (int i = 0; i < depth; i++)
        {
            if (path[i] == next)
            {
                return false;
            }

            twinSeen |= stops[path[i]].Site == twin;
        }

        return twinSeen;
    }

    /// <summary>Whether a path from the same first stop reaches the next one, having done as much, by a shorter way.</summary>
    private bool IsDetour(int next, int depth, int after, double leg, double total)
    {
        if (hasClasses && length > 3)
        {
            ref double known = ref shortest[(after * count) + next];
            known = total < known ? total : known;
            return total > known + slack;
        }

        // Reverse the stops from i to the last one so far.
        for (int i = 1; i < depth - 1; i++)
        {
            if (stops[path[i - 1]].DistanceTo(stops[path[depth - 1]]) + stops[path[i]].DistanceTo(stops[next]) + slack < legs[i] + leg)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>For each stop and set of classes: the least cost of visiting those and finishing, exactly.</summary>
    private void BoundRestByClass()
    {
        for (int kind = 0, stop = 0; kind <= length; kind++)
        {
            while (stop < count && stops[stop].Class < kind)
            {
                stop++;
            }

            firstOfClass[kind] = stop;
        }

        for (int stop = 0; stop < count; stop++)
        {
            rest[stop] = stops[stop].Back;
        }

        int everything = (1 << length) - 1;
        for (int left = 1; left < everything; left++)
        {
            for (int kind = 0; kind < length; kind++)
            {
                if (fixedOrder ? left == (everything & (-2 << kind)) : (left & (1 << kind)) == 0)
                {
                    BoundRest(left, kind);
                }
            }
        }
    }

    private void BoundRest(int left, int from)
    {
        for (int stop = firstOfClass[from]; stop < firstOfClass[from + 1]; stop++)
        {
            double least = double.PositiveInfinity;
            for (int kind = 0; kind < length; kind++)
            {
                if (fixedOrder ? kind == from + 1 : (left & (1 << kind)) != 0)
                {
                    ReadOnlySpan<double> then = rest.AsSpan((left & ~(1 << kind)) * count, count);
                    for (int next = firstOfClass[kind]; next < firstOfClass[kind + 1]; next++)
                    {
                        double cost = stops[stop].DistanceTo(stops[next]) + then[next];
                        least = cost < least ? cost : least;
                    }
                }
            }

            rest[(left * count) + stop] = least;
        }
    }

    /// <summary>With j stops to come, one of them is at least the j-th cheapest to finish by.</summary>
    private void BoundRestByCount()
    {
        Span<double> cheapest = stackalloc double[length - 1];
        for (int stop = 0; stop < count; stop++)
        {
            cheapest.Fill(length == 2 ? stops[stop].Back : double.PositiveInfinity);
            for (int next = 0; next < count && length > 2; next++)
            {
                double cost = next == stop ? double.PositiveInfinity : stops[stop].DistanceTo(stops[next]) + stops[next].Back;
                for (int i = cheapest.Length - 1; i >= 0 && cost < cheapest[i]; i--)
                {
                    cheapest[i] = i > 0 && cost < cheapest[i - 1] ? cheapest[i - 1] : cost;
                }
            }

            rest[stop] = stops[stop].Back;
            for (int left = 1; left < length; left++)
            {
                rest[(left * count) + stop] = cheapest[left - 1];
            }
        }
    }
}
