using System.Numerics;

namespace ExactVoronoi.Formats.Text;

/// <summary>
/// Finds the decimal with the fewest digits that rounds to a double, and the nearest of those, by Giulietti's Schubfach
/// method.
/// </summary>
/// <remarks>
/// The reals that round to the double form an interval. Let 10^k be the largest power of ten that is not above its
/// width. The interval then holds at most one multiple of 10^(k+1), which is the answer if it is there, and at least
/// one of the two multiples of 10^k next to the double.
/// </remarks>
internal static class ShortestDecimal
{
    private const int MinExponent = -324, MaxExponent = 292;
    private const int FractionBits = 52, Bias = 1075;

    // By k: the leading 128 bits of 10^-k, rounded up, as the high and then the low word. Zero until first needed.
    private static readonly ulong[] Powers = new ulong[2 * (MaxExponent - MinExponent + 1)];

    /// <summary>Digits × 10^Exponent, for a finite value above 0. Digits is below 10^17 and may end in zeros.</summary>
    public static (ulong Digits, int Exponent) Of(double value)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value), fraction = bits & ((1UL << FractionBits) - 1);
        int biased = (int)(bits >> FractionBits);
        ulong significand = biased == 0 ? fraction : fraction | (1UL << FractionBits);
        int exponent = Math.Max(biased, 1) - Bias;

        // Below a power of two the doubles are twice as dense, so the interval has only 3/4 of the usual width.
        // The constants are log10(2) and log10(4/3) in units of 2^-22, and log2(10) in units of 2^-19.
        bool isLopsided = fraction == 0 && biased > 1;
        int k = ((exponent * 1262611) - (isLopsided ? 524031 : 0)) >> 22;
        int shift = exponent + ((-k * 1741647) >> 19) + 1;

        // The value and the interval's ends in quarters of 10^k. A tie rounds to an even significand, so an odd one
        // does not own its ends.
        (ulong high, ulong low) = PowerFor(k);
        ulong quarters = 4 * significand, odd = significand & 1;
        ulong middle = RoundedToOdd(high, low, quarters << shift);
        ulong lower = RoundedToOdd(high, low, (quarters - (isLopsided ? 1UL : 2)) << shift) + odd;
        ulong upper = RoundedToOdd(high, low, (quarters + 2) << shift) - odd;

        ulong units = middle / 4, tens = units / 10;
        bool holdsBelow = lower <= 40 * tens, holdsAbove = 40 * (tens + 1) <= upper;
        if (tens > 0 && holdsBelow != holdsAbove)
        {
            return (holdsAbove ? tens + 1 : tens, k + 1);
        }

        holdsBelow = lower <= 4 * units;
        holdsAbove = 4 * (units + 1) <= upper;
        bool isAboveNearer = middle + (units & 1) > (4 * units) + 2;
        return ((holdsBelow == holdsAbove ? isAboveNearer : holdsAbove) ? units + 1 : units, k);
    }

    /// <summary>
    /// The whole part of power × factor / 2^128, made odd if there is a fraction. It compares with every even number as
    /// the exact product does. The last bit of the fraction is ignored, because it may come from rounding the power.
    /// </summary>
    private static ulong RoundedToOdd(ulong high, ulong low, ulong factor)
    {
        ulong carried = Math.BigMul(low, factor, out _);
        ulong whole = Math.BigMul(high, factor, out ulong fraction);
        fraction += carried;
        return (whole + (fraction < carried ? 1UL : 0)) | (fraction > 1 ? 1UL : 0);
    }

    private static (ulong High, ulong Low) PowerFor(int k)
    {
        int at = 2 * (k - MinExponent);
        ulong high = Volatile.Read(ref Powers[at]);
        return high != 0 ? (high, Powers[at + 1]) : ComputePower(k, at);
    }

    // Threads that get here together store the same words, and the high one, which marks the entry as known, last.
    private static (ulong High, ulong Low) ComputePower(int k, int at)
    {
        int shift = 127 - ((-k * 1741647) >> 19);
        BigInteger numerator = BigInteger.Pow(10, Math.Max(-k, 0)) << Math.Max(shift, 0);
        BigInteger denominator = BigInteger.Pow(10, Math.Max(k, 0)) << Math.Max(-shift, 0);
        BigInteger power = (numerator + denominator - 1) / denominator;
        (ulong high, ulong low) = ((ulong)(power >> 64), (ulong)(power & ulong.MaxValue));
        Powers[at + 1] = low;
        Volatile.Write(ref Powers[at], high);
        return (high, low);
    }
}
