using Exact = ExactVoronoi.Algebra.Quadratic<ExactVoronoi.Numerics.Surd>;

namespace ExactVoronoi.Curved;

/// <summary>
/// Proves that a function has no zero on a branch of another, or on a wall, but at the center. It works for contact of
/// any order up to <see cref="MostContact"/>.
/// </summary>
/// <remarks>
/// <para>The branch is followed by a curve γ(s) = s (u + t(s) u⊥), where the polynomial t is found term by term from
/// the branch's own function. With m terms, that function is O(s^(n + m + 1)) along γ, where n is its order. The terms
/// stop as soon as the other function, of order n', has a coefficient c of s^(n' + m) that is not zero. All this is
/// exact.</para>
/// <para>Both rests are bounded by Cauchy's estimate. For complex s up to a radius R with |t| ≤ 1/8 and R ≤ d / 5, each
/// of four distances changes by at most 2.25 |γ| ≤ 2.6 R. So for s ≤ R / 2, the rest after the order N is at most
/// 22 R (s / R)^(N + 1). The first rest, over the slope, bounds the angle from γ to the branch. The second function
/// changes over that angle by no more than its own slope allows, and c outweighs both.</para>
/// </remarks>
internal sealed class BranchContact(PolarExpansion? own, Branch branch)
{
    private const int MostContact = 8;

    private readonly List<Exact> terms = [Exact.Zero];
    private readonly double slope = own is null ? 0 : ExactVector.SizeOf(branch.Slope!) / 2;
    private Exact? inverseSlope;

    /// <summary>A ray of a wall.</summary>
    public BranchContact(ExactVector ray)
        : this(null, new Branch(ray) { Wedge = (-0.25, 0.25) })
    {
    }

    /// <summary>
    /// The radius within which a function has no zero on the branch, or is zero on all of a straight one. Zero if
    /// neither is proved.
    /// </summary>
    public double RadiusFreeOf(PolarExpansion other)
    {
        if (other.ApproxLeadingForm(branch.ApproxDirection) is > 0 and var clear)
        {
            return Radius(other, 0, clear);
        }

        ExactVector u = branch.Direction;
        if (other.VanishesAlong(u) && (own?.VanishesAlong(u) ?? true))
        {
            return double.PositiveInfinity;
        }

        for (int m = 0; m <= MostContact; m++)
        {
            ParallelLoop.ThrowIfCancelled();
            if (m == terms.Count)
            {
                terms.Add(own is null ? Exact.Zero
                    : -own.Coefficient(
                        u, terms, own.Order + m) * (inverseSlope ??= ExactVector.Inverse(branch.Slope!)));
            }

            if (other.Coefficient(u, terms[..(m + 1)], other.Order + m).Approximate(60) is { Sign: not 0 } leading)
            {
                return Radius(other, m, leading.Abs());
            }
        }

        return 0;
    }

    private static Dyadic Power(Dyadic factor, double value, int exponent) =>
        Enumerable.Repeat(value, exponent).Aggregate(factor, (product, next) => product * next);

    private double Radius(PolarExpansion other, int m, Dyadic leading)
    {
        // R is halved until γ stays in the inner half of the branch's wedge. Dyadic products cannot overflow.
        double reach = Math.Min(other.Clearance, own?.Clearance ?? double.PositiveInfinity) / 5;
        Dyadic[] sizes = [.. terms.Take(m + 1).Select(term => term.Approximate(60).Abs())];
        while (sizes.Select((size, j) => Power(size, reach, j).ToDouble()).Sum() > branch.Wedge.High / 2)
        {
            reach /= 2;
        }

        // Everything is taken relative to R^n'. Along γ, r^n' exceeds s^n' by less than 3%.
        double gain = own is null ? 0
            : Power(other.MostSlope, reach, other.Order).ToDouble() / Power(slope, reach, own.Order).ToDouble();
        return Math.Min(reach / 2, Power(leading, reach, other.Order + m).ToDouble() / (23 * (1 + gain)));
    }
}
