namespace ExactVoronoi.Location.Arithmetic;

/// <summary>Vector arithmetic in a fixed order, so that results do not depend on the processor.</summary>
internal static class Vectors
{
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>Sets result = a + factor b. The result may be either operand.</summary>
    public static void Add(ReadOnlySpan<double> a, double factor, ReadOnlySpan<double> b, Span<double> result)
    {
        for (int i = 0; i < a.Length; i++)
        {
            result[i] = a[i] + (factor * b[i]);
        }
    }

    public static void Scale(Span<double> vector, double factor)
    {
        foreach (ref double entry in vector)
        {
            entry *= factor;
        }
    }
}
