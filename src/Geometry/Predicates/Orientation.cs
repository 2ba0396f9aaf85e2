namespace ExactVoronoi.Predicates;

/// <summary>
/// On which side of a line a point lies, exactly, for all finite doubles. Rotating the three arguments keeps the
/// result, and swapping two negates it.
/// </summary>
internal static class Orientation
{
    // With u = 2^-53, each product carries three roundings (two differences and its own), so the difference of the
    // two is off by at most ((1 + u)^3 - 1) / (1 - u)^3 < 3u + 13u² times the sum of their computed magnitudes.
    // Subtracting them keeps the sign. That subtraction and the three roundings of the bound add less than 13u².
    private const double RelativeError = (3 + (32 * Interval.Roundoff)) * Interval.Roundoff;

    /// <summary>1 if c is left of the line from a to b, -1 if it is right of it, and 0 if all are collinear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(Point a, Point b, Point c) => Of(a, b, c, out _);

    /// <summary>The same, with the stage that decided. Points in the range of a site allocate nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Of(Point a, Point b, Point c, out Stage stage)
    {
        double left = (b.X - a.X) * (c.Y - a.Y), right = (b.Y - a.Y) * (c.X - a.X), determinant = left - right;
        double error = (RelativeError * (Math.Abs(left) + Math.Abs(right))) + Interval.Underflow;
        stage = Stage.Filter;
        return determinant > error ? 1 : determinant < -error ? -1 : Exactly(a, b, c, out stage);
    }

    private static int Exactly(Point a, Point b, Point c, out Stage stage)
    {
        if (!IsModerate(a) || !IsModerate(b) || !IsModerate(c))
        {
            stage = Stage.BigInteger;
            return ((DyadicPoint)b - a).Cross((DyadicPoint)c - a).Sign;
        }

        stage = Stage.Expansion;
        var sum = new Expansion(stackalloc double[16]);
        AddProduct(ref sum, Expansion.TwoSum(b.X, -a.X), Expansion.TwoSum(c.Y, -a.Y));
        AddProduct(ref sum, Expansion.TwoSum(a.Y, -b.Y), Expansion.TwoSum(c.X, -a.X));
        return sum.Sign;
    }

    private static void AddProduct(ref Expansion sum, (double High, double Low) a, (double High, double Low) b)
    {
        sum.AddProduct(a.High, b.High);
        if (a.Low != 0 || b.Low != 0)
        {
            sum.AddProduct(a.High, b.Low);
            sum.AddProduct(a.Low, b.High);
            sum.AddProduct(a.Low, b.Low);
        }
    }

    private static bool IsModerate(Point point) => IsModerate(point.X) && IsModerate(point.Y);

    // Such a number is a multiple of 2^-452 and below 2^399, so every bit of a product is within normal range.
    private static bool IsModerate(double value) => value == 0 || Math.Abs(value) is >= 1e-120 and <= 1e120;
}
