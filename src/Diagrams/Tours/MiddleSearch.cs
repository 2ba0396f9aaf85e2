using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ExactVoronoi.Tours;

/// <summary>
/// A <see cref="PathSearch"/> for three stops at distinct places. Two ends have one best middle stop wherever home is,
/// so it takes the pairs of ends and finds that stop in two rows of a table of distances.
/// </summary>
internal sealed class MiddleSearch(TourSites sites)
{
    /// <summary>The most stops, which bounds the table and the work.</summary>
    public const int MostStops = 160;

    private const int Lanes = StopList.Lanes;

    private readonly bool reversible = !sites.Model.HasFixedOrder && !sites.Model.IsOpen;
    private double[] table = [];
    private StopList stops = null!;
    private IPathSink sink = null!;
    private int stride;
    private double limit;
    private double slack;

    public void Run(StopList list, double most, double error, IPathSink receiver)
    {
        (stops, limit, slack, sink) = (list, most, error, receiver);
        Tabulate();
        if (!sites.HasClasses)
        {
            Search(0, 0, 0);
            return;
        }

        for (int first = 0; first < 3; first++)
        {
            for (int last = reversible ? first + 1 : 0; last < 3; last++)
            {
                if (sites.Model.HasFixedOrder ? last == first + 2 : last != first)
                {
                    Search(first, 3 - first - last, last);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Lesser(Vector256<double> a, Vector256<double> b) =>
        Vector256.ConditionalSelect(Vector256.LessThan(a, b), a, b);

    /// <summary>Infinity on the diagonal keeps a stop from being visited twice.</summary>
    private void Tabulate()
    {
        stride = stops.Count + Lanes;
        table = table.Length < stride * stride ? new double[2 * stride * stride] : table;
        for (int from = 0; from < stops.Count; from++)
        {
            for (int to = 0; to < stops.Count; to += Lanes)
            {
                stops.Distances(from, to).CopyTo(table, (from * stride) + to);
            }

            table[(from * stride) + from] = double.PositiveInfinity;
        }
    }

    /// <summary>The paths through three given classes. None is shorter than the way between its ends.</summary>
    private void Search(int firstClass, int middleClass, int lastClass)
    {
        (double[] outs, double[] backs, int[] starts) = (stops.Out, stops.Back, stops.FirstOfClass);
        int end = starts[lastClass + 1];
        for (int first = starts[firstClass]; first < starts[firstClass + 1]; first++)
        {
            for (int last = reversible && firstClass == lastClass ? first + 1 : starts[lastClass]; last < end;
                last += Lanes)
            {
                // A tour that may be reversed costs the same both ways, so both bounds hold.
                Vector256<double> ends = Vector256.Create(outs[first]) + Vector256.Create(backs, last);
                ends = reversible
                    ? -Lesser(-ends, -(Vector256.Create(backs[first]) + Vector256.Create(outs, last)))
                    : ends;
                uint near = Vector256.LessThanOrEqual(
                    ends + Vector256.Create(table, (first * stride) + last), Vector256.Create(limit + slack))
                    .ExtractMostSignificantBits();
                for (near &= (1u << Math.Min(end - last, Lanes)) - 1; near != 0; near &= near - 1)
                {
                    int lane = BitOperations.TrailingZeroCount(near);
                    Connect(first, last + lane, starts[middleClass], starts[middleClass + 1], ends[lane]);
                }
            }
        }
    }

    /// <summary>Offers the shortest path between two ends, and all that rounding cannot tell from it.</summary>
    private void Connect(int first, int last, int from, int to, double ends)
    {
        (double[] rows, int one, int other) = (table, first * stride, last * stride);
        Vector256<double> least = Vector256.Create(double.PositiveInfinity);
        for (int middle = from; middle < to; middle += Lanes)
        {
            Vector256<double> length = Vector256.Create(rows, one + middle) + Vector256.Create(rows, other + middle);
            Vector256<double> inClass =
                Vector256.LessThan(Vector256.Create(0L, 1, 2, 3), Vector256.Create((long)(to - middle))).AsDouble();
            least = Lesser(least, Vector256.ConditionalSelect(inClass, length, least));
        }

        double shortest = -Envelopes.Facet.Greatest(-least);
        if (!(ends + shortest <= limit + slack))
        {
            return;
        }

        // A tour that may be reversed is taken in the direction that starts at the earlier site.
        Span<int> path = reversible && stops.Site[last] < stops.Site[first] ? [last, 0, first] : [first, 0, last];
        Vector256<double> most = Vector256.Create(shortest * (1 + PathSearch.Slack));
        for (int middle = from; middle < to; middle += Lanes)
        {
            Vector256<double> length = Vector256.Create(rows, one + middle) + Vector256.Create(rows, other + middle);
            uint near = Vector256.LessThanOrEqual(length, most).ExtractMostSignificantBits();
            for (near &= (1u << Math.Min(to - middle, Lanes)) - 1; near != 0; near &= near - 1)
            {
                int lane = BitOperations.TrailingZeroCount(near);
                path[1] = middle + lane;
                limit = sink.Take(path, length[lane], limit);
            }
        }
    }
}
