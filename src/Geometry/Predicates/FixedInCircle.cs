namespace ExactVoronoi.Predicates;

/// <summary>
/// The in-circle determinant in machine integers, for the exact ties of lattices: these are as frequent as the sites,
/// and big integers would take longer than the rest of the construction.
/// </summary>
internal static class FixedInCircle
{
    // Coordinates below 2^61 give squared lengths and cross products below 2^123, and a determinant below 2^248.
    private const int Bits = 61;

    /// <summary>
    /// The sign of the determinant of three vectors and their squared lengths, if one power of two makes integers
    /// below 2^61 of all six coordinates.
    /// </summary>
    public static bool TrySign(Point a, Point b, Point c, out int sign)
    {
        double scale = ScaleFor(Exponent(a), Exponent(b), Exponent(c));
        bool whole = TryScale(a, scale, out long ax, out long ay)
            & TryScale(b, scale, out long bx, out long by)
            & TryScale(c, scale, out long cx, out long cy);
        (Int128 High, UInt128 Low) sum = default;
        AddProduct(ref sum, Times(ax, ax) + Times(ay, ay), Times(bx, cy) - Times(by, cx));
        AddProduct(ref sum, Times(bx, bx) + Times(by, by), Times(cx, ay) - Times(cy, ax));
        AddProduct(ref sum, Times(cx, cx) + Times(cy, cy), Times(ax, by) - Times(ay, bx));
        sign = Int128.IsNegative(sum.High) ? -1 : sum.High == 0 && sum.Low == 0 ? 0 : 1;
        return whole;
    }

    /// <summary>The larger biased exponent e of the coordinates, which are then below 2^(e - 1022).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Exponent(Point vector) => Math.Max(
        (BitConverter.DoubleToInt64Bits(vector.X) >> 52) & 0x7FF,
        (BitConverter.DoubleToInt64Bits(vector.Y) >> 52) & 0x7FF);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ScaleFor(long first, long second, long third)
    {
        long exponent = Math.Max(Math.Max(first, second), Math.Max(third, Bits));
        return BitConverter.Int64BitsToDouble((1023 + Bits - (exponent - 1022)) << 52);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryScale(Point vector, double scale, out long x, out long y)
    {
        (x, y) = ((long)(vector.X * scale), (long)(vector.Y * scale));
        return (x == vector.X * scale) & (y == vector.Y * scale);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Int128 Times(long a, long b) => new((ulong)Math.BigMul(a, b, out long low), (ulong)low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static UInt128 Times(ulong a, ulong b) => new(Math.BigMul(a, b, out ulong low), low);

    /// <summary>
    /// Adds a * b to the 256-bit sum, for a not negative. With a = a1 2^64 + a0 and b likewise, only b1 has a sign.
    /// Reading b0 as unsigned and b1 as signed, the middle terms a1 b0 + a0 b1 stay below 2^124.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProduct(ref (Int128 High, UInt128 Low) sum, Int128 a, Int128 b)
    {
        (ulong a0, long a1, ulong b0, long b1) = ((ulong)a, (long)(a >> 64), (ulong)b, (long)(b >> 64));
        UInt128 lowest = Times(a0, b0);
        Int128 middle = (Int128)Times((ulong)a1, b0) + (Int128)Times(a0, (ulong)b1)
            - new Int128(b1 < 0 ? a0 : 0, 0) + (ulong)(lowest >> 64);
        UInt128 low = sum.Low + new UInt128((ulong)middle, (ulong)lowest);
        sum = (sum.High + Times(a1, b1) + (middle >> 64) + (low < sum.Low ? 1 : 0), low);
    }
}
