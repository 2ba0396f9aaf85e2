using System.Numerics;
using System.Runtime.InteropServices;

namespace ExactVoronoi.Algebra;

/// <summary>
/// A sum of integer multiples of roots, over one denominator. Each radicand is a product of distinct members of one
/// <see cref="RootBasis"/>. Such roots are linearly independent, so the number is zero exactly when it has no term.
/// </summary>
internal sealed class Surd
{
    /// <summary>What a product may take. With n independent roots, a number has at most 2^n terms.</summary>
    private const long MostTermPairs = 1 << 20;

    // By radicand: a coefficient other than zero.
    private readonly Dictionary<BigInteger, BigInteger> terms = [];
    private readonly BigInteger denominator;

    /// <summary>The number coefficient sqrt(radicand) / denominator.</summary>
    public Surd(BigInteger coefficient, BigInteger radicand, BigInteger denominator)
        : this(denominator) => Add(coefficient, radicand);

    private Surd(BigInteger denominator) => this.denominator = denominator;

    public bool IsZero => terms.Count == 0;

    public static Surd operator +(Surd a, Surd b) => Combine(a, 1, b);

    public static Surd operator -(Surd a, Surd b) => Combine(a, -1, b);

    /// <exception cref="ArithmeticException">The factors have too many terms.</exception>
    public static Surd operator *(Surd a, Surd b)
    {
        if ((long)a.terms.Count * b.terms.Count > MostTermPairs)
        {
            throw new ArithmeticException(
                "Curves touch or meet in one point, or very nearly, and their differences have too many independent "
                + "square roots to decide which: the proof would multiply more than 2^20 pairs of terms at once.");
        }

        var product = new Surd(a.denominator * b.denominator);
        foreach ((BigInteger first, BigInteger factor) in a.terms)
        {
            foreach ((BigInteger second, BigInteger coefficient) in b.terms)
            {
                BigInteger common = BigInteger.GreatestCommonDivisor(first, second);
                product.Add(factor * coefficient * common, first / common * (second / common));
            }
        }

        return product;
    }

    private static Surd Combine(Surd a, int sign, Surd b)
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(a.denominator, b.denominator);
        var sum = new Surd(a.denominator / common * b.denominator);
        sum.Add(a, b.denominator / common);
        sum.Add(b, sign * a.denominator / common);
        return sum;
    }

    private void Add(Surd other, BigInteger factor)
    {
        foreach ((BigInteger radicand, BigInteger coefficient) in other.terms)
        {
            Add(factor * coefficient, radicand);
        }
    }

    private void Add(BigInteger coefficient, BigInteger radicand)
    {
        if ((CollectionsMarshal.GetValueRefOrAddDefault(terms, radicand, out _) += coefficient).IsZero)
        {
            terms.Remove(radicand);
        }
    }
}
