namespace ExactVoronoi.Algebra;

/// <summary>
/// A real algebraic number: the only root between two bounds of a polynomial with no repeated factor. Thread-safe,
/// and no answer depends on what was asked before.
/// </summary>
internal sealed class RealRoot
{
    private const int ApproxSteps = 56, LeastStepBits = 3;

    private readonly Polynomial simple;
    private readonly Dyadic low, high;
    private readonly int lowSign;
    private Memo<(Dyadic Low, Dyadic High)>? brackets;

    /// <param name="simple">The polynomial, which is not zero at the bounds.</param>
    /// <param name="low">The lower bound.</param>
    /// <param name="high">The upper bound.</param>
    /// <param name="signs">See <see cref="Signs"/>.</param>
    /// <param name="isMultiple">See <see cref="IsMultiple"/>.</param>
    public RealRoot(Polynomial simple, Dyadic low, Dyadic high, (int Before, int After) signs, bool isMultiple)
    {
        (this.simple, lowSign, Signs, IsMultiple) = (simple, simple.SignAt(low), signs, isMultiple);
        (double from, double to) = (Math.BitIncrement(low.ToDouble()), Math.BitDecrement(high.ToDouble()));
        this.low = (from < to ? Approach(from, to, lowSign) : null) ?? low;
        this.high = (from < to ? Approach(to, from, -lowSign) : null) ?? high;
        Approx = Ball.Between(this.low, this.high).ToInterval();
    }

    public Interval Approx { get; }

    /// <summary>The signs beside the root of the polynomial that was solved, with its repeated factors.</summary>
    public (int Before, int After) Signs { get; }

    /// <summary>Whether this is a multiple root of the polynomial that was solved.</summary>
    public bool IsMultiple { get; }

    public int Degree => simple.Degree;

    /// <summary>An enclosure no wider than 2^-bits, where bits is a power of two.</summary>
    public Ball Enclose(int bits)
    {
        (Dyadic from, Dyadic to) = Bracket(bits);
        return Ball.Between(from, to);
    }

    /// <summary>The exact sign of another polynomial here.</summary>
    public int SignOf(Polynomial other)
    {
        int sign = other.At(Approx).Sign;
        for (int bits = Real.FirstBits; sign == 0; bits *= 2)
        {
            sign = other.At(Enclose(bits), 2 * bits).Sign;
            if (sign == 0 && bits == Real.FirstBits && IsRootOf(other))
            {
                break;
            }
        }

        return sign;
    }

    /// <summary>
    /// The greatest common divisor has only simple roots, and none between the bounds unless it has this one. So it
    /// changes sign between the bounds exactly if this is a root of both polynomials.
    /// </summary>
    private bool IsRootOf(Polynomial other)
    {
        Polynomial common = Polynomial.RemainderSequence(simple, other.Trimmed().Normalized())[^1];
        return common.SignAt(low) != common.SignAt(high);
    }

    /// <summary>Bisects from a bound towards the root, as far as doubles prove the sign unchanged.</summary>
    private Dyadic? Approach(double sure, double unsure, int sign)
    {
        bool moved = false;
        for (int step = 0; step < ApproxSteps; step++)
        {
            double middle = 0.5 * (sure + unsure);
            (sure, unsure, moved) = simple.At(middle).Sign == sign ? (middle, unsure, true) : (sure, middle, moved);
        }

        return moved ? (Dyadic)sure : null;
    }

    private (Dyadic Low, Dyadic High) Bracket(int bits)
    {
        if (brackets?.Find(bits) is { } known)
        {
            return known.Value;
        }

        (Dyadic from, Dyadic to) = bits > Real.FirstBits ? Bracket(bits / 2) : (low, high);
        (Dyadic, Dyadic) narrow = Narrow(from, to, bits);
        brackets = new(bits, narrow, brackets);
        return narrow;
    }

    /// <summary>
    /// Quadratic interval refinement: the secant picks one of 2^stepBits parts, and exact signs check the pick. A
    /// success doubles stepBits. A failure halves it and costs one bisection.
    /// </summary>
    private (Dyadic Low, Dyadic High) Narrow(Dyadic from, Dyadic to, int bits)
    {
        Dyadic Value(Dyadic x) => simple.At(Real.Of(x)).Approximate(bits / 2, 2 * bits).Mid;
        bool IsDone() => (to - from).Sign == 0 || (to - from).Log2 <= -bits;
        (Dyadic atFrom, Dyadic atTo) = IsDone() ? default : (Value(from), Value(to));
        void Cut(Dyadic x)
        {
            if ((x - from).Sign > 0 && (to - x).Sign > 0)
            {
                Dyadic value = Value(x);
                (from, atFrom) = value.Sign != -lowSign ? (x, value) : (from, atFrom);
                (to, atTo) = value.Sign != lowSign ? (x, value) : (to, atTo);
            }
        }

        for (int stepBits = -(to - from).Log2 - 8; !IsDone();)
        {
            Dyadic width = to - from;
            stepBits = Math.Max(Math.Min(stepBits, width.Log2 + bits + 2), LeastStepBits);
            var step = new Dyadic(1, width.Log2 - stepBits);
            Dyadic secant = from + (width * Dyadic.Divide(atFrom, atFrom - atTo, stepBits + 2));
            var guess = new Dyadic(secant.Mantissa << (secant.Exponent - step.Exponent), step.Exponent);
            Cut(guess - step);
            Cut(guess + step.Shift(1));
            bool hit = (to - from - step.Shift(2)).Sign < 0;
            stepBits = hit ? 2 * stepBits : stepBits / 2;
            if (!hit)
            {
                Cut((from + to).Shift(-1));
            }
        }

        return (from, to);
    }
}
