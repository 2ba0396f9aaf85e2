using System.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi.Numerics;

/// <summary>
/// A fraction in lowest terms, for the exact stages: <see cref="ERational"/> does not reduce, and its
/// arithmetic is several times slower. Equality is by value. The default value is zero.
/// </summary>
internal readonly record struct Rational : IComparable<Rational>
{
    // One less than the denominator, so that the default value is 0/1.
    private readonly BigInteger excess;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        if (numerator.IsZero || denominator.IsOne)
        {
            Numerator = numerator;
        }
        else if (denominator.IsPowerOfTwo)
        {
            int common = (int)BigInteger.Min(BigInteger.TrailingZeroCount(numerator), BigInteger.Log2(denominator));
            (Numerator, excess) = (numerator >> common, (denominator >> common) - 1);
        }
        else
        {
            BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
            (Numerator, excess) = (numerator / common, (denominator / common) - 1);
        }
    }

    public BigInteger Numerator { get; }

    public BigInteger Denominator => excess + 1;

    public int Sign => Numerator.Sign;

    public static implicit operator Rational(int value) => new(value, 1);

    public static implicit operator Rational(double value) => (Dyadic)value;

    public static implicit operator Rational(Dyadic value) => value.Exponent >= 0
        ? new Rational(value.Mantissa << value.Exponent, 1)
        : new Rational(value.Mantissa, BigInteger.One << -value.Exponent);

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator);

    public static Rational operator +(Rational a, Rational b) => a.excess == b.excess
        ? new(a.Numerator + b.Numerator, a.Denominator)
        : new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b) =>
        new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static Rational operator /(Rational a, Rational b) =>
        new(a.Numerator * b.Denominator, a.Denominator * b.Numerator);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    public static Rational PowerOfTen(int exponent) =>
        exponent >= 0 ? new(BigInteger.Pow(10, exponent), 1) : new(1, BigInteger.Pow(10, -exponent));

    /// <summary>The value of a finite <see cref="ERational"/>.</summary>
    public static Rational From(ERational value) =>
        new(new BigInteger(value.Numerator.ToBytes(true)), new BigInteger(value.Denominator.ToBytes(true)));

    /// <summary>The value of a user's argument.</summary>
    /// <exception cref="ArgumentException">It is null or not finite.</exception>
    public static Rational FromArgument(ERational value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(value, name);
        return value.IsFinite ? From(value) : throw new ArgumentException($"{value} is not finite.", name);
    }

    public ERational ToERational() => ERational.Create(
        EInteger.FromBytes(Numerator.ToByteArray(), true), EInteger.FromBytes(Denominator.ToByteArray(), true));

    public Rational Abs() => Sign < 0 ? -this : this;

    /// <summary>The value with a relative error below 2^-bits, and exactly if it is dyadic.</summary>
    public Dyadic ToDyadic(int bits) => Denominator.IsPowerOfTwo
        ? new Dyadic(Numerator, -(int)BigInteger.Log2(Denominator))
        : Dyadic.Divide(new Dyadic(Numerator, 0), new Dyadic(Denominator, 0), bits);

    /// <summary>The nearest double, ties to even.</summary>
    public double ToDouble()
    {
        BigInteger denominator = Denominator;
        int shift = Math.Max(66 + (int)(denominator.GetBitLength() - Numerator.GetBitLength()), 0);
        BigInteger quotient = BigInteger.DivRem(Numerator << shift, denominator, out BigInteger remainder);
        return new Dyadic((quotient << 1) + remainder.Sign, -shift - 1).ToDouble();
    }

    /// <summary>An enclosure, of radius zero if the value is a double.</summary>
    public Interval ToInterval()
    {
        double nearest = ToDouble();
        return double.IsFinite(nearest) && this == nearest ? nearest : Interval.Rounded(nearest, Interval.Underflow);
    }

    /// <summary>The square root, if it is rational.</summary>
    public bool TrySqrt(out Rational root)
    {
        BigInteger square = Numerator * Denominator, whole = Dyadic.FloorSqrt(square);
        bool rational = whole * whole == square;
        root = rational ? new Rational(whole, Denominator) : default;
        return rational;
    }

    public int CompareTo(Rational other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public override string ToString() =>
        excess.IsZero ? FormattableString.Invariant($"{Numerator}")
            : FormattableString.Invariant($"{Numerator}/{Denominator}");
}
