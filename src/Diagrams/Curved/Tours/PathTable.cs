namespace ExactVoronoi.Curved;

/// <summary>
/// Held and Karp's recurrence. For a set of classes and a stop of another class, it has the least cost of starting,
/// visiting one stop of each class of the set, and going on to that stop. That is the least, over the stops of the
/// set's classes, of the entry for the rest of the set plus one distance.
/// </summary>
/// <param name="order">The classes, and the orders in which they may come.</param>
/// <param name="stride">The <see cref="StopList.Stride"/> of the stops.</param>
/// <param name="storage">Storage for a row for each set.</param>
internal readonly struct PathTable(ClassOrder order, int stride, Memory<double> storage)
{
    public ClassOrder Order => order;

    public static int SizeFor(ClassOrder order, StopList stops) => (order.All + 1) * stops.Stride;

    /// <summary>
    /// The costs of a set, by stop. One has a meaning only if the order allows its class after the set.
    /// </summary>
    public Span<double> Row(int set) => storage.Span.Slice(set * stride, stride);

    /// <summary>Fills in all rows from that of the empty set, which has the costs of starting.</summary>
    /// <param name="stops">The stops.</param>
    /// <param name="membersOnly">Whether to leave out the stops whose class is no member of the order.</param>
    public void Fill(StopList stops, bool membersOnly)
    {
        Span<double> table = storage.Span;
        for (int set = 1; set <= order.All; set++)
        {
            // Four stops at a time. What spills past a class's end is overwritten later or never read.
            for (int kind = 0; kind < stops.Classes; kind++)
            {
                if (!order.Allows(set, kind) || (membersOnly && order.BitOf(kind) == 0))
                {
                    continue;
                }

                for (int stop = stops.FirstOfClass[kind]; stop < stops.FirstOfClass[kind + 1]; stop += StopList.Lanes)
                {
                    Vector256<double> least = Vector256.Create(double.PositiveInfinity);
                    foreach (int last in order.Members)
                    {
                        int rest = set & ~order.BitOf(last);
                        if (rest != set && order.Allows(rest, last))
                        {
                            least = stops.LeastVia(last, table[(rest * stride)..], stop, least);
                        }
                    }

                    least.CopyTo(table[((set * stride) + stop)..]);
                }
            }
        }
    }
}
