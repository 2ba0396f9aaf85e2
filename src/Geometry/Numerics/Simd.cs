using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ExactVoronoi.Numerics;

/// <summary>Maxima and minima of vectors of four doubles, without the cost of propagating NaN.</summary>
internal static class Simd
{
    /// <summary>The greater values, or the second where one is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Greater(Vector256<double> a, Vector256<double> b) => Avx.IsSupported
        ? Avx.Max(a, b)
        : Vector256.ConditionalSelect(Vector256.GreaterThan(a, b), a, b);

    /// <summary>The lesser values, or the second where one is not a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Lesser(Vector256<double> a, Vector256<double> b) => Avx.IsSupported
        ? Avx.Min(a, b)
        : Vector256.ConditionalSelect(Vector256.LessThan(a, b), a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greatest(Vector256<double> values)
    {
        (Vector128<double> low, Vector128<double> high) = (values.GetLower(), values.GetUpper());
        Vector128<double> pair = Vector128.ConditionalSelect(Vector128.GreaterThan(low, high), low, high);
        Vector128<double> swapped = Vector128.Shuffle(pair, Vector128.Create(1L, 0L));
        return Vector128.ConditionalSelect(Vector128.GreaterThan(pair, swapped), pair, swapped).ToScalar();
    }
}
