using ExactVoronoi.Numerics;

namespace ExactVoronoi.Location.Covering;

/// <summary>
/// What all calls ask of one side of an A-circle with the center P and the radius Z: Normal · P + Offset ≤ Z.
/// </summary>
/// <param name="Normal">The side's normal, whose product with a point of that side of the unit circle is 1.</param>
/// <param name="Offset">The largest delay - Normal · point of any call.</param>
/// <param name="Pins">The calls that attain it.</param>
internal sealed record SideConstraint(RootPoint Normal, RootSum Offset, List<int> Pins)
{
    /// <summary>Two passes in intervals leave the few calls that must be compared exactly.</summary>
    public static SideConstraint Of(
        RootPoint normal, (Interval X, Interval Y) approx, DemandPoints calls, CancellationToken token)
    {
        (double floor, int count) = (double.NegativeInfinity, calls.Count);
        for (int call = 0; call < count; call++)
        {
            floor = Math.Max(floor, ApproxOffset(call).Low);
        }

        SideConstraint? limit = null;
        List<int> close = [.. Enumerable.Range(0, count).Where(call => ApproxOffset(call).High >= floor)];
        foreach (IEnumerable<int> repeats in calls.GroupRepeats(close))
        {
            token.ThrowIfCancellationRequested();
            WorstTrip trip = calls.TripTo(repeats.First());
            RootSum offset = trip.Delay - normal.Dot(trip.Incident);
            int order = limit is null ? 1 : (offset - limit.Offset).Sign;
            limit = order > 0 ? new SideConstraint(normal, offset, []) : limit;
            limit!.Pins.AddRange(order >= 0 ? repeats : []);
        }

        return limit!;

        Interval ApproxOffset(int call)
        {
            (Interval x, Interval y, Interval delay) = calls.Approx(call);
            return delay - (approx.X * x) - (approx.Y * y);
        }
    }

    /// <summary>The radius that this side needs with a given center.</summary>
    public RootSum RadiusAt(RootPoint center) => Normal.Dot(center) + Offset;
}
