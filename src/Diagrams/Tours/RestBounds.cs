using System.Runtime.Intrinsics;

namespace ExactVoronoi.Tours;

/// <summary>
/// For each stop and each thing left to do after it (a set of classes, or a number of stops): a lower bound of the
/// cost of doing that and finishing.
/// </summary>
internal sealed class RestBounds(TourSites sites)
{
    private readonly int length = sites.Model.Stops;
    private readonly bool fixedOrder = sites.Model.HasFixedOrder;

    /// <summary>What is left to do before the first stop.</summary>
    public int Everything { get; } = sites.HasClasses ? (1 << sites.Model.Stops) - 1 : sites.Model.Stops;

    /// <summary>The bounds, at (what is left) * <see cref="Stride"/> + stop.</summary>
    public double[] Table { get; private set; } = [];

    public int Stride { get; private set; }

    public void Compute(StopList stops)
    {
        Stride = stops.Count + StopList.Lanes;
        if (Table.Length < Everything * Stride)
        {
            Table = new double[2 * Everything * Stride];
        }

        stops.Back.AsSpan(0, stops.Count).CopyTo(Table);
        if (sites.HasClasses)
        {
            ByClass(stops);
        }
        else
        {
            ByCount(stops);
        }
    }

    /// <summary>
    /// Dynamic programming over the sets of classes, which makes the bounds as tight as the stops' own.
    /// </summary>
    private void ByClass(StopList stops)
    {
        for (int left = 1; left < Everything; left++)
        {
            for (int kind = 0; kind < length; kind++)
            {
                if (fixedOrder ? left == (Everything & (-2 << kind)) : (left & (1 << kind)) == 0)
                {
                    ByNextClass(stops, left, kind);
                }
            }
        }
    }

    /// <summary>Four stops at a time. What spills past the class's end is overwritten later or never read.</summary>
    private void ByNextClass(StopList stops, int left, int from)
    {
        for (int stop = stops.FirstOfClass[from]; stop < stops.FirstOfClass[from + 1]; stop += StopList.Lanes)
        {
            Vector256<double> least = Vector256.Create(double.PositiveInfinity);
            for (int kind = 0; kind < length; kind++)
            {
                bool mayBeNext = fixedOrder ? kind == from + 1 : (left & (1 << kind)) != 0;
                for (int next = stops.FirstOfClass[kind]; mayBeNext && next < stops.FirstOfClass[kind + 1]; next++)
                {
                    least = Least(least,
                        stops.Distances(next, stop) + Vector256.Create(Table[((left & ~(1 << kind)) * Stride) + next]));
                }
            }

            least.CopyTo(Table, (left * Stride) + stop);
        }
    }

    /// <summary>With j stops to come, one of them is at least the j-th cheapest other stop to finish by.</summary>
    private void ByCount(StopList stops)
    {
        Span<Vector256<double>> cheapest = stackalloc Vector256<double>[length - 1];
        Vector256<double> never = Vector256.Create(double.PositiveInfinity);
        for (int stop = 0; stop < stops.Count; stop += StopList.Lanes)
        {
            cheapest.Fill(length == 2 ? Vector256.Create(stops.Back, stop) : never);
            for (int next = 0; next < stops.Count && length > 2; next++)
            {
                Vector256<double> itself =
                    Vector256.Equals(Vector256.Create(0L, 1, 2, 3), Vector256.Create((long)(next - stop))).AsDouble();
                Vector256<double> cost =
                    Vector256.ConditionalSelect(
                        itself, never, stops.Distances(next, stop) + Vector256.Create(stops.Back[next]));
                foreach (ref Vector256<double> known in cheapest)
                {
                    Vector256<double> better = Vector256.LessThan(cost, known);
                    (known, cost) =
                        (Vector256.ConditionalSelect(better, cost, known),
                            Vector256.ConditionalSelect(better, known, cost));
                }
            }

            for (int left = 1; left < length; left++)
            {
                cheapest[left - 1].CopyTo(Table, (left * Stride) + stop);
            }
        }
    }

    private static Vector256<double> Least(Vector256<double> a, Vector256<double> b) =>
        Vector256.ConditionalSelect(Vector256.LessThan(a, b), a, b);
}
