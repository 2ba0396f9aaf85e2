using System.Numerics;
using PeterO.Numbers;

namespace ExactVoronoi.Tests.Minimax;

/// <summary>
/// An exact number of the field of √2, √3 and √5, which shares no arithmetic with the library. Term i is a multiple of
/// the root of the primes whose bits are set in i.
/// </summary>
internal sealed class Quad : IComparable<Quad>
{
    private static readonly int[] Radicands = [1, 2, 3, 6, 5, 10, 15, 30];

    private readonly BigInteger[] terms;
    private readonly BigInteger denominator;

    private Quad(BigInteger[] terms, BigInteger denominator)
    {
        BigInteger common = denominator;
        for (int i = 0; i < terms.Length && !common.IsOne; i++)
        {
            common = terms[i].IsZero ? common : BigInteger.GreatestCommonDivisor(common, terms[i]);
        }

        int length = Math.Max(Array.FindLastIndex(terms, term => !term.IsZero), 0) + 1;
        (this.terms, this.denominator) = (terms[..length], denominator / common);
        for (int i = 0; i < length && !common.IsOne; i++)
        {
            this.terms[i] /= common;
        }
    }

    /// <summary>a + b √p has the sign of a or of b, and a² - p b² tells which is larger.</summary>
    public int Sign
    {
        get
        {
            if (terms.Length == 1)
            {
                return terms[0].Sign;
            }

            (int a, int b) = (new Quad(terms[..TopBit], 1).Sign, new Quad(terms[TopBit..], 1).Sign);
            return a == 0 || a == b ? b : a * (this * Conjugate).Sign;
        }
    }

    private int TopBit => 1 << BitOperations.Log2((uint)terms.Length - 1);

    private Quad Conjugate => new([.. terms.Select((term, i) => i < TopBit ? term : -term)], denominator);

    public static implicit operator Quad(int value) => new([value], 1);

    public static Quad operator -(Quad a) => new(Array.ConvertAll(a.terms, term => -term), a.denominator);

    public static Quad operator +(Quad a, Quad b) => Combine(a, a.denominator, b);

    public static Quad operator -(Quad a, Quad b) => Combine(a, -a.denominator, b);

    public static Quad operator *(Quad a, Quad b)
    {
        var product = new BigInteger[BitOperations.RoundUpToPowerOf2((uint)Math.Max(a.terms.Length, b.terms.Length))];
        for (int i = 0; i < a.terms.Length; i++)
        {
            for (int j = 0; j < b.terms.Length && !a.terms[i].IsZero; j++)
            {
                product[i ^ j] += a.terms[i] * b.terms[j] * Radicands[i & j];
            }
        }

        return new Quad(product, a.denominator * b.denominator);
    }

    public static Quad operator /(Quad a, Quad b) => b.terms is [var only]
        ? a * new Quad([b.denominator * only.Sign], BigInteger.Abs(only))
        : a * b.Conjugate / (b * b.Conjugate);

    public static Quad Of(ERational value) => new([Big(value.Numerator)], Big(value.Denominator));

    public static Quad Of(double value) => Of(ERational.FromDouble(value));

    public static Quad Of(RootSum sum) =>
        sum.Terms.Aggregate((Quad)0, (total, term) => total + (Of(term.Coefficient) * Sqrt(term.Radicand)));

    /// <summary>The root of a small rational that has one in the field.</summary>
    public static Quad Sqrt(ERational value)
    {
        long whole = (value.Numerator * value.Denominator).ToInt64Checked();
        int index = Array.FindIndex(Radicands, radicand => double.IsInteger(Math.Sqrt((double)whole / radicand)));
        var terms = new BigInteger[index + 1];
        terms[index] = (long)Math.Sqrt(whole / Radicands[index]);
        return new Quad(terms, Big(value.Denominator));
    }

    public int CompareTo(Quad? other) => (this - other!).Sign;

    public double ToDouble() =>
        terms.Select((term, i) => (double)term * Math.Sqrt(Radicands[i])).Sum() / (double)denominator;

    /// <summary>The form is unique, so equal numbers have equal texts.</summary>
    public override string ToString() => $"({string.Join(", ", terms)}) / {denominator}";

    private static BigInteger Big(EInteger value) => new(value.ToBytes(true));

    private static Quad Combine(Quad a, BigInteger factor, Quad b)
    {
        var sum = new BigInteger[Math.Max(a.terms.Length, b.terms.Length)];
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] = (i < a.terms.Length ? a.terms[i] * b.denominator : 0)
                + (i < b.terms.Length ? b.terms[i] * factor : 0);
        }

        return new Quad(sum, a.denominator * b.denominator);
    }
}
