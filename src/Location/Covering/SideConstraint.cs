namespace ExactVoronoi.Location.Covering;

/// <summary>
/// The linear constraint under which one side of an A-circle with the center P and the radius Z covers all demand
/// points: Normal · P + Offset ≤ Z.
/// </summary>
/// <param name="Normal">The side's normal, whose product with a point of that side of the unit circle is 1.</param>
/// <param name="Offset">The largest delay - Normal · point of any demand point.</param>
/// <param name="Support">The demand points that attain it.</param>
internal sealed record SideConstraint(RootPoint Normal, RootSum Offset, List<int> Support)
{
    /// <summary>Two passes in intervals leave the few candidates that must be compared exactly.</summary>
    public static SideConstraint Of(
        RootPoint normal, (Interval X, Interval Y) approx, DemandPoints demand, CancellationToken token)
    {
        (double floor, int count) = (double.NegativeInfinity, demand.Count);
        for (int index = 0; index < count; index++)
        {
            floor = Math.Max(floor, ApproxOffset(index).Low);
        }

        SideConstraint? best = null;
        List<int> candidates = [.. Enumerable.Range(0, count).Where(index => ApproxOffset(index).High >= floor)];
        foreach (IEnumerable<int> repeats in demand.GroupRepeats(candidates))
        {
            token.ThrowIfCancellationRequested();
            WorstTrip trip = demand.TripTo(repeats.First());
            RootSum offset = trip.Delay - normal.Dot(trip.Incident);
            int order = best is null ? 1 : (offset - best.Offset).Sign;
            best = order > 0 ? new SideConstraint(normal, offset, []) : best;
            best!.Support.AddRange(order >= 0 ? repeats : []);
        }

        return best!;

        Interval ApproxOffset(int index)
        {
            (Interval x, Interval y, Interval delay) = demand.Approx(index);
            return delay - (approx.X * x) - (approx.Y * y);
        }
    }

    /// <summary>The radius that this side needs with a given center.</summary>
    public RootSum RadiusAt(RootPoint center) => Normal.Dot(center) + Offset;
}
