using ExactVoronoi.Numerics;

namespace ExactVoronoi.Location.Covering;

/// <summary>
/// Elzinga and Hearn's basis exchange under the Euclidean metric. Each round takes in the call that is farthest
/// outside the circle. The radius rises strictly, so no basis returns (docs/algorithms.md).
/// </summary>
internal sealed class CircleCover(DemandPoints calls)
{
    private const int None = -1;

    public SmallestCover Solve(ProgressMeter progress, CancellationToken token)
    {
        EnclosingCircle circle = EnclosingCircle.Around(calls.DiscOf(0));
        for (int exchanges = 0; ; exchanges++)
        {
            token.ThrowIfCancellationRequested();
            List<int> close = [];
            int outside = ScanRoughly(circle, close);
            outside = outside == None ? ScanFinely(circle, close, token) : outside;
            outside = outside == None ? ScanExactly(circle, close, token) : outside;
            if (outside == None)
            {
                return new SmallestCover(circle.Center, circle.Radius, [circle.Center], [.. close.Order()], exchanges);
            }

            circle = circle.Exchange(calls.DiscOf(outside));
            progress.Add(0.2 * Math.Pow(0.8, exchanges));
        }
    }

    private static Interval Enclose(RootSum value) => Interval.Rounded(value.ToDouble(), Interval.Underflow);

    private static DoubleDouble Refine(RootSum value) => DoubleDouble.From(value.Approximate(110));

    /// <summary>The call that is surely outside by the most, or else none and those that may touch.</summary>
    private int ScanRoughly(EnclosingCircle circle, List<int> close)
    {
        (Interval centerX, Interval centerY) = (Enclose(circle.Center.X), Enclose(circle.Center.Y));
        (Interval radius, int farthest, double most) = (Enclose(circle.Radius), None, 0);
        for (int call = 0, count = calls.Count; call < count; call++)
        {
            (Interval x, Interval y, Interval delay) = calls.Approx(call);
            Interval excess = Interval.Length(x - centerX, y - centerY) + delay - radius;
            if (excess.Sign > 0 && excess.Mid > most)
            {
                (farthest, most) = (call, excess.Mid);
            }
            else if (excess.Sign == 0 && farthest == None)
            {
                close.Add(call);
            }
        }

        return farthest;
    }

    /// <summary>The same among the close calls, which are all of them if they were rounded from one circle.</summary>
    private int ScanFinely(EnclosingCircle circle, List<int> close, CancellationToken token)
    {
        (DoubleDouble centerX, DoubleDouble centerY) = (Refine(circle.Center.X), Refine(circle.Center.Y));
        (DoubleDouble radius, int farthest, double most) = (Refine(circle.Radius), None, 0);
        double size = Math.Abs(centerX.High) + Math.Abs(centerY.High) + radius.High;
        close.RemoveAll(call =>
        {
            token.ThrowIfCancellationRequested();
            (DoubleDouble x, DoubleDouble y, DoubleDouble delay) = calls.Extended(call);
            (DoubleDouble east, DoubleDouble north) = (x - centerX, y - centerY);
            double excess = (((east * east) + (north * north)).Sqrt() + delay - radius).High;

            // Fewer than 16 roundings lead here, each of a term within the sum of the sizes. The constant is for
            // squares that underflow.
            double error = (32 * DoubleDouble.Roundoff * (size + Math.Abs(x.High) + Math.Abs(y.High) + delay.High))
                + 1e-140;
            (farthest, most) = excess > Math.Max(error, most) ? (call, excess) : (farthest, most);
            return excess < -error;
        });
        return farthest;
    }

    /// <summary>The first of the close calls that is outside. If none is, only those that touch are kept.</summary>
    private int ScanExactly(EnclosingCircle circle, List<int> close, CancellationToken token)
    {
        // Rounded delays move the center by less than 2^-127 of the radius, so no true pin is deeper inside than this.
        EnclosingCircle? inner = calls.HasRationalDelays
            ? null
            : circle with { Radius = circle.Radius - circle.Radius.Times(Math.ScaleB(1, -120)) };
        List<int> touching = [];
        foreach (IEnumerable<int> repeats in calls.GroupRepeats(close))
        {
            token.ThrowIfCancellationRequested();
            DelayDisk disc = calls.DiscOf(repeats.First());
            int excess = circle.Excess(disc);
            if (excess > 0)
            {
                return repeats.First();
            }

            touching.AddRange(excess == 0 || inner?.Excess(disc) >= 0 ? repeats : []);
        }

        close.Clear();
        close.AddRange(touching);
        return None;
    }
}
