using System.Numerics;

namespace ExactVoronoi;

/// <summary>A direction as its shortest integer vector, from 0° to below 180°.</summary>
internal readonly record struct LatticeStep(long X, long Y)
{
    /// <summary>The direction of a vector other than zero.</summary>
    public static LatticeStep Of(int x, int y)
    {
        long common = (long)BigInteger.GreatestCommonDivisor(x, y) * Math.Sign(y == 0 ? x : y);
        return new LatticeStep(x / common, y / common);
    }

    /// <summary>
    /// The length as a factor times the root of a squarefree number. That form is unique, so the numbers of different
    /// metrics can meet in one computation, as they do in an overlay.
    /// </summary>
    public (long Factor, long Radicand) Length()
    {
        // X and Y are coprime, so the square is below 2^63, and its primes are 2, at most once, and those of 4 k + 1.
        long rest = (X * X) + (Y * Y), factor = 1, radicand = rest % 2 == 0 ? 2 : 1;
        rest /= radicand;
        for (long divisor = 5; divisor * divisor <= rest / divisor; divisor += 4)
        {
            for (; rest % divisor == 0; rest /= divisor)
            {
                (factor, radicand) =
                    radicand % divisor == 0 ? (factor * divisor, radicand / divisor) : (factor, radicand * divisor);
            }
        }

        // At most two primes are left.
        long root = (long)Numerics.Dyadic.FloorSqrt(rest);
        return root * root == rest ? (factor * root, radicand) : (factor, radicand * rest);
    }
}
