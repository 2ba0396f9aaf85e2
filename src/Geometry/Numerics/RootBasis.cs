using System.Numerics;

namespace ExactVoronoi.Numerics;

/// <summary>
/// Coprime integers, none a square, of whose powers some given radicands are products. No product of distinct members
/// is a square, which makes their roots independent. Greatest common divisors find them with no factoring.
/// </summary>
internal sealed class RootBasis
{
    private readonly List<BigInteger> members = [];

    public RootBasis(IEnumerable<Rational> radicands)
    {
        // Each split divides the product of all members and pending numbers by a common factor, so this ends.
        Stack<BigInteger> pending = new(radicands.Distinct().Select(Whole));
        while (pending.TryPop(out BigInteger number))
        {
            if (number.IsOne)
            {
                continue;
            }

            int at = members.FindIndex(member => !BigInteger.GreatestCommonDivisor(member, number).IsOne);
            if (at >= 0)
            {
                BigInteger common = BigInteger.GreatestCommonDivisor(members[at], number);
                Array.ForEach([common, members[at] / common, number / common], pending.Push);
                members.RemoveAt(at);
            }
            else if (Dyadic.FloorSqrt(number) is var root && root * root == number)
            {
                pending.Push(root);
            }
            else
            {
                members.Add(number);
            }
        }
    }

    /// <summary>A basis in which all of some sums can be expressed.</summary>
    public static RootBasis Of(params IEnumerable<RootSum> sums) =>
        new(sums.SelectMany(sum => sum.RationalTerms).Select(term => term.Radicand));

    /// <summary>A sum whose radicands are among the given ones.</summary>
    public Surd Express(RootSum sum) =>
        sum.RationalTerms.Aggregate(default(Surd), (total, term) => total + Express(term.Coefficient, term.Radicand));

    /// <summary>A multiple of the root of one of the given radicands.</summary>
    public Surd Express(Rational coefficient, Rational radicand)
    {
        (BigInteger rest, BigInteger outside, BigInteger inside) = (Whole(radicand), 1, 1);
        foreach (BigInteger member in members)
        {
            int power = 0;
            for (; (rest % member).IsZero; power++)
            {
                rest /= member;
            }

            outside *= BigInteger.Pow(member, power / 2);
            inside *= BigInteger.Pow(member, power % 2);
        }

        Rational factor = coefficient * new Rational(outside, radicand.Denominator);
        return new Surd(factor.Numerator, inside, factor.Denominator);
    }

    /// <summary>The root of n / d is that of n d, divided by d.</summary>
    private static BigInteger Whole(Rational radicand) => radicand.Numerator * radicand.Denominator;
}
