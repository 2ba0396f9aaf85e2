namespace ExactVoronoi.Curved;

/// <summary>
/// Bounds of one <see cref="CostLinearization"/> less another over a cell, in which each end of one is paired with the
/// nearer end of the other. The distances to two nearby foci curve almost alike, so far from a cluster of sites these
/// bounds are much tighter than those of each distance alone. They rest on the identities that
/// <see cref="DifferenceBounds"/> derives for P = r - r' and S = r + r'.
/// </summary>
internal struct PairedBounds
{
    /// <summary>The tangent plane at the corners.</summary>
    public Vector256<double> Plane;

    /// <summary>How far the difference may be below and above that, rounding included.</summary>
    public double Below, Above;

    // The gradient at the center, and how far the slopes along two given vectors stray from its own.
    private double slopeX, slopeY, spreadU, spreadV;

    /// <summary>Needs the excess of both, and for the slopes also the sines and versines.</summary>
    /// <param name="added">The first linearization.</param>
    /// <param name="taken">The second.</param>
    /// <param name="steps">The steps from the center to the corners.</param>
    /// <param name="u">A vector to bound the slope along, or zero for none.</param>
    /// <param name="v">Another.</param>
    public PairedBounds(in CostLinearization added, in CostLinearization taken, in CostLinearization.Steps steps,
        Point u = default, Point v = default)
    {
        Plane = added.Above(taken);
        (slopeX, slopeY) = (added.SlopeX - taken.SlopeX, added.SlopeY - taken.SlopeY);
        double error = added.Error + taken.Error;

        // The plane takes two roundings of itself here, and one in HasNoZero.
        Below = Above = error + (4 * Interval.Roundoff * Simd.Greatest(Vector256.Abs(Plane)));
        bool crossed = IsCrossed(added, taken);
        Add(added.First, crossed ? taken.Last : taken.First, steps, error, u, v);
        Add(added.Last, crossed ? taken.First : taken.Last, steps, error, u, v);
        SlopeU = Slope(u, spreadU);
        SlopeV = Slope(v, spreadV);
    }

    /// <summary>The slope along the first vector, anywhere in the cell.</summary>
    public Interval SlopeU { get; }

    /// <summary>The same for the second.</summary>
    public Interval SlopeV { get; }

    public readonly bool IsPositive => Vector256.GreaterThanAll(Plane, Vector256.Create(Below * Interval.Up));

    /// <summary>Roughly how much the difference changes over the cell.</summary>
    public readonly double Variation => Simd.Greatest(Plane) + Simd.Greatest(-Plane) + Below + Above;

    /// <summary>
    /// Whether two ends, one of each linearization, are so much closer to each other than to the cell that pairing may
    /// tighten the bounds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayHelp(in CostLinearization a, in CostLinearization b) =>
        AreClose(a.First, b.First) | AreClose(a.First, b.Last) | AreClose(a.Last, b.First) | AreClose(a.Last, b.Last);

    /// <summary>Where two differences can both be zero.</summary>
    public static IntersectionVerdict Examine(in PairedBounds g, in PairedBounds h) =>
        HasNoZero(h.SlopeU.Mid, g, -g.SlopeU.Mid, h) || HasNoZero(h.SlopeV.Mid, g, -g.SlopeV.Mid, h)
            ? IntersectionVerdict.Never
        : ((g.SlopeU * h.SlopeV) - (g.SlopeV * h.SlopeU)).Sign != 0 ? IntersectionVerdict.Once
        : IntersectionVerdict.Unknown;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreClose(in CostLinearization.End a, in CostLinearization.End b) =>
        (a.Focus != b.Focus) & (2 * Gap(a, b) < a.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Gap(in CostLinearization.End a, in CostLinearization.End b) =>
        Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y);

    /// <summary>A shared end is paired with itself.</summary>
    private static bool IsCrossed(in CostLinearization a, in CostLinearization b) =>
        a.First.Focus != b.First.Focus && a.Last.Focus != b.Last.Focus &&
        (a.First.Focus == b.Last.Focus || a.Last.Focus == b.First.Focus ||
            Gap(a.First, b.Last) * Gap(a.Last, b.First) < Gap(a.First, b.First) * Gap(a.Last, b.Last));

    /// <summary>Whether p g + q h has one sign.</summary>
    private static bool HasNoZero(double p, in PairedBounds g, double q, in PairedBounds h)
    {
        Vector256<double> plane = (g.Plane * p) + (h.Plane * q);
        double sign = Math.CopySign(1, plane[0]);
        double loss =
            (Math.Abs(p) * (sign * p > 0 ? g.Below : g.Above)) + (Math.Abs(q) * (sign * q > 0 ? h.Below : h.Above));
        return Vector256.GreaterThanAll(plane * sign, Vector256.Create((loss * Interval.Up) + Interval.Underflow));
    }

    /// <summary>
    /// How far the slope of one distance along a vector can stray from that at the center. Each product with the unit
    /// vector is off by 8 roundings of the size, and the sums of spreads take fewer than 8 more.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Spread(in CostLinearization.End end, Point along, double size) => end.Length == 0 ? size
        : (end.Sine *
            (Math.Abs((end.UnitX * along.Y) - (end.UnitY * along.X)) + (CostLinearization.RelativeError * size))) +
            (end.Versine *
                (Math.Abs((end.UnitX * along.X) + (end.UnitY * along.Y)) + (CostLinearization.RelativeError * size)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Lesser(double bound, double other) => other < bound ? other : bound;

    /// <summary>A slope is off by 32 roundings and is at most 4, so the product and the sum add 8: 40 of 64.</summary>
    private readonly Interval Slope(Point along, double spread) => new(
        (slopeX * along.X) + (slopeY * along.Y),
        (spread + (CostLinearization.RelativeError * (Math.Abs(along.X) + Math.Abs(along.Y)))) * Interval.Up);

    /// <summary>
    /// Adds the lesser of each bound of one term: that of the pair, or that of the two distances alone.
    /// </summary>
    private void Add(in CostLinearization.End a, in CostLinearization.End c, in CostLinearization.Steps steps,
        double error, Point u, Point v)
    {
        if (a.Focus == c.Focus)
        {
            return;
        }

        // A slope of P or S is off by 14 roundings and is at most 2. A step, a product and a sum add 2 each, so a rise
        // is off by 20 roundings of the step. P and S are off by 4 of S, and adding a rise takes 2 of S and 4 of the
        // step. Each has 64. What follows are sums and products of bounds, which Interval.Up in the inverse covers.
        Point gapSlope = new(a.UnitX - c.UnitX, a.UnitY - c.UnitY);
        Point sumSlope = new(a.UnitX + c.UnitX, a.UnitY + c.UnitY);
        Vector256<double> rounding =
            (Vector256.Abs(steps.X) + Vector256.Abs(steps.Y)) * CostLinearization.RelativeError;
        double rise = Simd.Greatest(Vector256.Abs((steps.X * gapSlope.X) + (steps.Y * gapSlope.Y)) + rounding);
        double sumRise = Simd.Greatest(Vector256.Abs((steps.X * sumSlope.X) + (steps.Y * sumSlope.Y)) + rounding);
        double sum = a.Length + c.Length, gap = a.Length - c.Length, gapError = CostLinearization.RelativeError * sum;
        double leastSum = sum - sumRise - gapError;
        double inverse = leastSum > 0 ? Interval.Up / leastSum : double.PositiveInfinity;

        double excessA = Simd.Greatest(a.Excess), excessC = Simd.Greatest(c.Excess), endError = a.Error + c.Error;
        double excess = excessA + excessC + error + endError, twist = rise * sumRise;
        double most = gap + rise + gapError, least = gap - rise - gapError;
        double below = Lesser(Math.Abs(excessC), (twist + (most > 0 ? most * excess : 0)) * inverse);
        double above = Lesser(Math.Abs(excessA), (twist + (least < 0 ? -least * excess : 0)) * inverse);
        Below += below + endError;
        Above += above + endError;
        if (u == default && v == default)
        {
            return;
        }

        double change = rise + (below > above ? below : above) + error + endError, sumChange = sumRise + excess;
        double SpreadAlong(in CostLinearization.End one, in CostLinearization.End other, Point along)
        {
            double size = Math.Abs(along.X) + Math.Abs(along.Y);
            double unpaired = Spread(one, along, size) + Spread(other, along, size);
            double gapAlong =
                Math.Abs((gapSlope.X * along.X) + (gapSlope.Y * along.Y)) + (CostLinearization.RelativeError * size);
            double sumAlong =
                Math.Abs((sumSlope.X * along.X) + (sumSlope.Y * along.Y)) + (CostLinearization.RelativeError * size);
            return Lesser(unpaired, inverse *
                ((gapAlong * sumChange) + (change * (sumAlong + unpaired)) + ((Math.Abs(gap) + gapError) * unpaired)));
        }

        spreadU += SpreadAlong(a, c, u);
        spreadV += SpreadAlong(a, c, v);
    }
}
