using System.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Straight;

/// <summary>The oracle's own rationals, in lowest terms.</summary>
internal readonly record struct Fraction(BigInteger Top, BigInteger Bottom) : IComparable<Fraction>
{
    public int Sign => Top.Sign;

    public static implicit operator Fraction(int whole) => new(whole, 1);

    public static implicit operator Fraction(ERational value) =>
        Of(new BigInteger(value.Numerator.ToBytes(true)), new BigInteger(value.Denominator.ToBytes(true)));

    public static Fraction operator +(Fraction a, Fraction b) =>
        Of((a.Top * b.Bottom) + (b.Top * a.Bottom), a.Bottom * b.Bottom);

    public static Fraction operator -(Fraction a, Fraction b) => a + (b with { Top = -b.Top });

    public static Fraction operator *(Fraction a, Fraction b) => Of(a.Top * b.Top, a.Bottom * b.Bottom);

    public static Fraction operator /(Fraction a, Fraction b) => Of(a.Top * b.Bottom, a.Bottom * b.Top);

    public static Fraction Sum(IEnumerable<Fraction> terms) => terms.Aggregate((Fraction)0, (sum, term) => sum + term);

    public int CompareTo(Fraction other) => (Top * other.Bottom).CompareTo(other.Top * Bottom);

    public ERational ToERational() =>
        ERational.Create(EInteger.FromBytes(Top.ToByteArray(), true), EInteger.FromBytes(Bottom.ToByteArray(), true));

    /// <summary>Whether no double is nearer to this number than the given one.</summary>
    public bool RoundsTo(double value)
    {
        Fraction here = ERational.FromDouble(value), twice = this + this;
        return value == 0 ? Sign == 0
            : twice.CompareTo(here + ERational.FromDouble(Math.BitDecrement(value))) >= 0
                && twice.CompareTo(here + ERational.FromDouble(Math.BitIncrement(value))) <= 0;
    }

    private static Fraction Of(BigInteger top, BigInteger bottom)
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
        return new Fraction(top / common, bottom / common);
    }
}
