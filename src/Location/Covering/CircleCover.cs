namespace ExactVoronoi.Location.Covering;

/// <summary>
/// Finds the smallest Euclidean circle around demand points with delays, by Elzinga and Hearn's basis exchange. Each
/// round adds the point that is farthest outside the circle. The radius rises strictly, so no basis occurs twice
/// (docs/solvers.md).
/// </summary>
internal sealed class CircleCover(DemandPoints demand)
{
    private const int None = -1;

    public SmallestCover Solve(ProgressMeter progress, CancellationToken token)
    {
        EnclosingCircle circle = EnclosingCircle.Around(demand.DiskOf(0));
        for (int exchanges = 0; ; exchanges++)
        {
            token.ThrowIfCancellationRequested();
            List<int> undecided = [];
            int outside = ScanApprox(circle, undecided);
            outside = outside == None ? ScanExtended(circle, undecided, token) : outside;
            outside = outside == None ? ScanExact(circle, undecided, token) : outside;
            if (outside == None)
            {
                return new SmallestCover(
                    circle.Center, circle.Radius, [circle.Center], [.. undecided.Order()], exchanges);
            }

            circle = circle.Exchange(demand.DiskOf(outside));
            progress.Add(0.2 * Math.Pow(0.8, exchanges));
        }
    }

    private static Interval Enclose(RootSum value) => Interval.Rounded(value.ToDouble(), Interval.Underflow);

    private static DoubleDouble Refine(RootSum value) => DoubleDouble.From(value.Approximate(110));

    /// <summary>
    /// Returns the point that interval arithmetic proves to be farthest outside. If there is none, the points that it
    /// cannot decide are left in the list.
    /// </summary>
    private int ScanApprox(EnclosingCircle circle, List<int> undecided)
    {
        (Interval centerX, Interval centerY) = (Enclose(circle.Center.X), Enclose(circle.Center.Y));
        Interval radius = Enclose(circle.Radius);
        (int farthest, double most) = (None, 0);
        for (int index = 0, count = demand.Count; index < count; index++)
        {
            (Interval x, Interval y, Interval delay) = demand.Approx(index);
            Interval excess = Interval.Length(x - centerX, y - centerY) + delay - radius;
            if (excess.Sign > 0 && excess.Mid > most)
            {
                (farthest, most) = (index, excess.Mid);
            }
            else if (excess.Sign == 0 && farthest == None)
            {
                undecided.Add(index);
            }
        }

        return farthest;
    }

    /// <summary>
    /// Repeats the scan in double-double for the undecided points, and removes those that are proved inside. All points
    /// are undecided if they were rounded from one circle.
    /// </summary>
    private int ScanExtended(EnclosingCircle circle, List<int> undecided, CancellationToken token)
    {
        (DoubleDouble centerX, DoubleDouble centerY) = (Refine(circle.Center.X), Refine(circle.Center.Y));
        DoubleDouble radius = Refine(circle.Radius);
        (int farthest, double most) = (None, 0);
        double size = Math.Abs(centerX.High) + Math.Abs(centerY.High) + radius.High;
        undecided.RemoveAll(index =>
        {
            token.ThrowIfCancellationRequested();
            (DoubleDouble x, DoubleDouble y, DoubleDouble delay) = demand.Extended(index);
            (DoubleDouble east, DoubleDouble north) = (x - centerX, y - centerY);
            double excess = (((east * east) + (north * north)).Sqrt() + delay - radius).High;

            // Fewer than 16 roundings lead here, each of a term within the sum of the sizes. The constant is for
            // squares that underflow.
            double error = (32 * DoubleDouble.Roundoff * (size + Math.Abs(x.High) + Math.Abs(y.High) + delay.High))
                + 1e-140;
            (farthest, most) = excess > Math.Max(error, most) ? (index, excess) : (farthest, most);
            return excess < -error;
        });
        return farthest;
    }

    /// <summary>
    /// Returns the first undecided point that is outside. If none is, the list keeps only those that touch.
    /// </summary>
    private int ScanExact(EnclosingCircle circle, List<int> undecided, CancellationToken token)
    {
        // Rounded delays move the center by less than 2^-127 of the radius. So a point that touches the true circle is
        // not inside this slightly smaller one.
        EnclosingCircle? inner = demand.HasRationalDelays
            ? null
            : circle with { Radius = circle.Radius - circle.Radius.Times(Math.ScaleB(1, -120)) };
        List<int> touching = [];
        foreach (IEnumerable<int> repeats in demand.GroupRepeats(undecided))
        {
            token.ThrowIfCancellationRequested();
            DelayDisk disk = demand.DiskOf(repeats.First());
            int excess = circle.Excess(disk);
            if (excess > 0)
            {
                return repeats.First();
            }

            touching.AddRange(excess == 0 || inner?.Excess(disk) >= 0 ? repeats : []);
        }

        undecided.Clear();
        undecided.AddRange(touching);
        return None;
    }
}
