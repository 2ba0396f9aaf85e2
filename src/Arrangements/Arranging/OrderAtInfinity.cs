namespace ExactVoronoi.Arranging;

/// <summary>
/// Orders the unbounded ends of edges around infinity. Take a strip that holds every vertex and a point of every
/// carrier. Once edges have left it for good they never meet, so their order is that of their last points on its two
/// sides. This holds for parallel lines and for branches with a common asymptote too.
/// </summary>
internal sealed class OrderAtInfinity(List<EndAtInfinity> ends, AlgebraicPoint[] vertices)
{
    private readonly Dyadic reach = vertices.Select(vertex => vertex.Magnitude)
        .Concat(ends.Select(end => ReachOf(end.Carrier))).Aggregate(default(Dyadic), Larger);

    public List<EndAtInfinity> Counterclockwise() => Order(ends, reach);

    /// <summary>The end that is next clockwise from the forward end of a line, which meets no edge there.</summary>
    public EndAtInfinity Before(LineCarrier line)
    {
        var extra = new EndAtInfinity(line, IsForward: true, ArrangementGraph.None);
        List<EndAtInfinity> order = Order([extra, .. ends], Larger(reach, ReachOf(line)));
        return order[(order.IndexOf(extra) + order.Count - 1) % order.Count];
    }

    private static Dyadic Larger(Dyadic a, Dyadic b) => (a - b).Sign > 0 ? a : b;

    private static Dyadic ReachOf(Carrier carrier) =>
        carrier.Anchors.Select(anchor => BallPoint.Of(anchor, Real.FirstBits).Magnitude).Aggregate(Larger);

    /// <summary>Each end stays in the strip for one slope at most, so some attempt succeeds.</summary>
    private static List<EndAtInfinity> Order(List<EndAtInfinity> ends, Dyadic reach)
    {
        for (int attempt = 0; ; attempt++)
        {
            // No component of the normal exceeds 1. Both sides run counterclockwise, with the strip on their left.
            RationalPoint normal = new(1, 331.0 / (1024 + attempt));
            Rational offset = -(reach.Shift(1) + 1.0);
            LineCarrier[] sides = [new(new Line(normal, offset)), new(new Line(-1 * normal, offset))];
            (EndAtInfinity End, Contact? Exit)[] exits = [.. ends.Select(end => (end, Exit(end, sides)))];
            if (Array.TrueForAll(exits, exit => exit.Exit is not null))
            {
                return
                [
                    .. from side in sides
                       from exit in side.Sort(exits.Where(exit => exit.Exit!.Second == side), exit => exit.Exit!.Point)
                       select exit.End,
                ];
            }
        }
    }

    /// <summary>Where an end leaves the strip for good, with the side as the second carrier.</summary>
    private static Contact? Exit(EndAtInfinity end, LineCarrier[] sides)
    {
        List<Contact> contacts = end.Carrier.Sort(
            sides.SelectMany(side => Carrier.Meet(end.Carrier, side)), contact => contact.Point);
        Contact? last = end.IsForward ? contacts.LastOrDefault() : contacts.FirstOrDefault();
        return last?.SideOf(end.Carrier, end.IsForward) > 0 ? last : null;
    }
}
