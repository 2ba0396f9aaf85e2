using PeterO.Numbers;

namespace ExactVoronoi;

/// <summary>
/// An exact sum of rational multiples of square roots of rationals, such as a tour's length. Its sign, and so
/// every comparison, is exact. Immutable and thread-safe.
/// </summary>
public sealed class RootSum
{
    private const int FirstBits = 96;

    // Radicands are positive and distinct, and coefficients are not zero.
    private readonly (Rational Coefficient, Rational Radicand)[] terms;

    private RootSum((Rational Coefficient, Rational Radicand)[] terms) => this.terms = terms;

    /// <summary>The empty sum.</summary>
    public static RootSum Zero { get; } = new([]);

    /// <summary>The terms, each a coefficient times the root of a radicand. The form is not unique.</summary>
    public IReadOnlyList<(ERational Coefficient, ERational Radicand)> Terms =>
        Array.ConvertAll(terms, term => (term.Coefficient.ToERational(), term.Radicand.ToERational()));

    /// <summary>-1, 0 or 1, exactly.</summary>
    public int Sign => terms.Length == 0 ? 0 : Approximate(1).Sign;

    /// <summary>The <see cref="Terms"/> as they are held.</summary>
    internal IReadOnlyList<(Rational Coefficient, Rational Radicand)> RationalTerms => terms;

    /// <summary>The exact negative.</summary>
    public static RootSum operator -(RootSum value) => Zero - value;

    /// <summary>The exact sum.</summary>
    public static RootSum operator +(RootSum left, RootSum right) => Combine(left, right, negate: false);

    /// <summary>The exact difference.</summary>
    public static RootSum operator -(RootSum left, RootSum right) => Combine(left, right, negate: true);

    /// <summary>The exact multiple.</summary>
    /// <exception cref="ArgumentException">The factor is not finite.</exception>
    public static RootSum operator *(ERational factor, RootSum value)
    {
        ArgumentNullException.ThrowIfNull(value);
        return value.Times(Rational.FromArgument(factor));
    }

    /// <summary>The exact product.</summary>
    /// <exception cref="ArithmeticException">It takes more than 2^20 pairs of terms.</exception>
    public static RootSum operator *(RootSum left, RootSum right) => InOneBasis(left, right, (a, b) => a * b);

    /// <summary>The exact quotient. With n independent roots in the divisor, it may have 2^n terms.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    /// <exception cref="ArithmeticException">A product on the way takes more than 2^20 pairs of terms.</exception>
    public static RootSum operator /(RootSum left, RootSum right) => InOneBasis(left, right, (a, b) => a / b);

    /// <summary>-1, 0 or 1 as the first sum is less than, equal to or greater than the second, exactly.</summary>
    public static int Compare(RootSum left, RootSum right) => (left - right).Sign;

    /// <summary>A rational as a sum of one term.</summary>
    /// <exception cref="ArgumentException">The value is not finite.</exception>
    public static RootSum FromRational(ERational value) => From(Rational.FromArgument(value));

    /// <summary>The square root of a rational.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The radicand is negative or not finite.</exception>
    public static RootSum Sqrt(ERational radicand)
    {
        ArgumentNullException.ThrowIfNull(radicand);
        return radicand.IsFinite && radicand.Sign >= 0
            ? Root(Rational.From(radicand))
            : throw new ArgumentOutOfRangeException(nameof(radicand), "A radicand must be finite and not negative.");
    }

    /// <summary>The nearest double.</summary>
    public double ToDouble()
    {
        if (TryRational(out Rational exact))
        {
            return exact.ToDouble();
        }

        // An irrational number is no midpoint of two doubles, so this ends.
        for (int bits = 64; ; bits *= 2)
        {
            Dyadic value = Approximate(bits), error = value.Shift(1 - bits);
            if ((value - error).ToDouble() == (value + error).ToDouble())
            {
                return value.ToDouble();
            }
        }
    }

    /// <summary>The value to a number of significant digits, off by less than one unit of the last.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The digits are not between 1 and 100,000.</exception>
    public EDecimal ToEDecimal(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, 100_000);
        return ((Rational)Approximate((4 * digits) + 8)).ToERational()
            .ToEDecimal(EContext.ForPrecisionAndRounding(digits, ERounding.HalfEven));
    }

    /// <summary>The terms, as in <c>2*sqrt(5) + -1*sqrt(1/2)</c>.</summary>
    public override string ToString() =>
        terms.Length == 0 ? "0" : string.Join(" + ", terms.Select(term => $"{term.Coefficient}*sqrt({term.Radicand})"));

    internal static RootSum Root(Rational radicand) => radicand.Sign == 0 ? Zero : new([(1, radicand)]);

    internal static RootSum From(Rational value) => value.Sign == 0 ? Zero : new([(value, 1)]);

    internal static RootSum From(Surd value) => new([.. value.Terms]);

    internal RootSum Times(Rational factor) =>
        factor.Sign == 0 ? Zero : new(Array.ConvertAll(terms, term => (term.Coefficient * factor, term.Radicand)));

    /// <summary>The value, if it is rational.</summary>
    internal bool TryRational(out Rational value)
    {
        RootSum reduced = Reduce();
        value = default;
        if (reduced.terms is [var only] && only.Radicand.TrySqrt(out Rational root))
        {
            value = only.Coefficient * root;
            return true;
        }

        return reduced.terms.Length == 0;
    }

    /// <summary>The value with a relative error below 2^-bits, however much the terms cancel.</summary>
    internal Dyadic Approximate(int bits)
    {
        RootSum sum = this;
        for (int working = bits + FirstBits; sum.terms.Length > 0; working *= 2)
        {
            Dyadic value = sum.Evaluate(working, out Dyadic size);
            if (value.Sign != 0 && value.Log2 - bits - 3 > size.Log2 - working)
            {
                return value;
            }

            sum = ReferenceEquals(sum, this) ? Reduce() : sum;
        }

        return default;
    }

    /// <summary>The value, off by less than 2^-bits of <paramref name="size"/>, the sum of the terms' sizes.</summary>
    internal Dyadic Evaluate(int bits, out Dyadic size)
    {
        Dyadic value = size = default;
        foreach ((Rational coefficient, Rational radicand) in terms)
        {
            Dyadic term = coefficient.ToDyadic(bits + 2) * radicand.ToDyadic(bits + 2).Sqrt(bits + 2);
            value += term;
            size += term.Abs();
        }

        return value;
    }

    private static RootSum InOneBasis(RootSum left, RootSum right, Func<Surd, Surd, Surd> operation)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        var basis = RootBasis.Of(left, right);
        return From(operation(basis.Express(left), basis.Express(right)));
    }

    private static RootSum Combine(RootSum left, RootSum right, bool negate)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        List<(Rational Coefficient, Rational Radicand)> sum = [.. left.terms];
        foreach ((Rational coefficient, Rational radicand) in right.terms)
        {
            Rational signed = negate ? -coefficient : coefficient;
            int at = sum.FindIndex(term => term.Radicand == radicand);
            if (at < 0)
            {
                sum.Add((signed, radicand));
            }
            else
            {
                sum[at] = (sum[at].Coefficient + signed, radicand);
            }
        }

        return new RootSum([.. sum.Where(term => term.Coefficient.Sign != 0)]);
    }

    /// <summary>
    /// Gathers the roots that are rational multiples of each other, which is when the ratio of their radicands is a
    /// square. The remaining roots are linearly independent, so the sum is zero exactly when none is left.
    /// </summary>
    private RootSum Reduce()
    {
        List<(Rational Coefficient, Rational Radicand)> groups = [];
        foreach ((Rational coefficient, Rational radicand) in terms)
        {
            Rational ratio = default;
            int at = groups.FindIndex(group => (radicand / group.Radicand).TrySqrt(out ratio));
            if (at < 0)
            {
                groups.Add((coefficient, radicand));
            }
            else
            {
                groups[at] = (groups[at].Coefficient + (coefficient * ratio), groups[at].Radicand);
            }
        }

        return new RootSum([.. groups.Where(group => group.Coefficient.Sign != 0)]);
    }
}
