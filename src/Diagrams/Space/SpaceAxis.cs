namespace ExactVoronoi.Space;

/// <summary>
/// One coordinate of the sites and the box, in a <see cref="SpaceFrame"/>'s units. Along a periodic axis, sites are
/// moved into [min, max) by whole periods. Exact values are kept times the frame's denominator, which makes them
/// dyadic.
/// </summary>
internal sealed class SpaceAxis
{
    // The double-double inputs are multiples of 2^-190, so that nothing of degree five underflows.
    private const int LeastExponent = -190;

    private readonly double[] given;
    private readonly Dyadic denominator;
    private readonly Value min, max, period;

    // Null unless some site was moved.
    private readonly Value?[]? moved;

    public SpaceAxis(double[] given, Dyadic min, Dyadic max, Dyadic denominator, bool isPeriodic)
    {
        (this.given, this.denominator, IsPeriodic, Rounded) = (given, denominator, isPeriodic, given);
        (this.min, this.max, period) = (ValueOf(min), ValueOf(max), ValueOf(max - min));
        for (int site = 0; isPeriodic && site < given.Length; site++)
        {
            // Rounding is monotonic, so these comparisons prove a site to be inside.
            if (!(given[site] > Min && given[site] < Max) && Wrap(given[site] * denominator) is Value inside)
            {
                Rounded = moved is null ? [.. given] : Rounded;
                moved ??= new Value?[given.Length];
                (moved[site], Rounded[site]) = (inside, inside.Rounded);
            }
        }
    }

    public bool IsPeriodic { get; }

    /// <summary>The sites' coordinates, correctly rounded. They are exact unless <see cref="HasMoved"/>.</summary>
    public double[] Rounded { get; }

    public bool HasMoved => moved is not null;

    public double Min => min.Rounded;

    public double Max => max.Rounded;

    public double Period => period.Rounded;

    /// <summary>The same sites, with any walls moved out beyond them all.</summary>
    public SpaceAxis Widened() => IsPeriodic ? this : new SpaceAxis(
        given,
        Math.BitDecrement(Math.Min(Min, given.Min()) - Period) * denominator,
        Math.BitIncrement(Math.Max(Max, given.Max()) + Period) * denominator,
        denominator,
        isPeriodic: false);

    public DoubleDoubleInterval Extended(int site) => moved?[site]?.Extended ?? DoubleDoubleInterval.From(given[site]);

    public Dyadic Exact(int site) => moved?[site]?.Exact ?? given[site] * denominator;

    /// <summary>The offset from a site to another shifted by some periods, or to the wall on that side.</summary>
    public DoubleDoubleInterval ExtendedOffset(int from, int to, int shift)
    {
        if (to == Image.Wall)
        {
            return (shift < 0 ? min : max).Extended - Extended(from);
        }

        DoubleDoubleInterval offset = moved is null ? DoubleDoubleInterval.Difference(given[to], given[from])
            : to == from ? default
            : Extended(to) - Extended(from);
        return shift == 0 ? offset : shift < 0 ? offset - period.Extended : offset + period.Extended;
    }

    /// <inheritdoc cref="ExtendedOffset"/>
    public Dyadic ExactOffset(int from, int to, int shift) =>
        (to == Image.Wall ? (shift < 0 ? min : max).Exact : Exact(to) + (shift * period.Exact)) - Exact(from);

    /// <summary>The same offset, with a relative error of at most 2^-52.</summary>
    public double Offset(int from, int to, int shift) =>
        shift == 0 && moved is null ? given[to] - given[from]
        : ExtendedOffset(from, to, shift).TryRound(1.5 * Interval.Roundoff, out double offset) ? offset
        : Dyadic.Divide(ExactOffset(from, to, shift), denominator, 64).ToDouble();

    /// <summary>The coordinate moved into the box, or null if it is there.</summary>
    private Value? Wrap(Dyadic coordinate)
    {
        (Dyadic above, Dyadic length) = (coordinate - min.Exact, period.Exact);
        int exponent = Math.Min(above.Exponent, length.Exponent);
        BigInteger turns = BigInteger.DivRem(
            above.Mantissa << (above.Exponent - exponent),
            length.Mantissa << (length.Exponent - exponent),
            out BigInteger rest);
        turns -= rest.Sign < 0 ? 1 : 0;
        return turns.IsZero ? null : ValueOf(coordinate - (new Dyadic(turns, 0) * length));
    }

    private Value ValueOf(Dyadic exact)
    {
        Dyadic close = Dyadic.Divide(exact, denominator, 120);
        int excessBits = LeastExponent - close.Exponent;
        close = excessBits > 0 ? new Dyadic(close.Mantissa >> excessBits, LeastExponent) : close;
        DoubleDouble sum = DoubleDouble.From(close);
        double radius = (exact - (sum.ToDyadic() * denominator)).Sign == 0
            ? 0
            : (DoubleDouble.Roundoff * Math.Abs(sum.High)) + Math.ScaleB(2, LeastExponent);
        double rounded =
            radius == 0 || sum.RoundsSurely(radius) ? sum.High : ((Rational)exact / denominator).ToDouble();
        return new Value(exact, DoubleDoubleInterval.Around(sum, radius), rounded);
    }

    private sealed record Value(Dyadic Exact, DoubleDoubleInterval Extended, double Rounded);
}
