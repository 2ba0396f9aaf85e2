namespace ExactVoronoi.Numerics;

/// <summary>
/// An exact sum of doubles in the caller's memory (Shewchuk 1997). The terms are nonzero, rise in magnitude and
/// share no bit position, so the last has the sum's sign. Exact if nothing overflows and no product underflows.
/// </summary>
/// <param name="terms">Capacity for one term per <see cref="Add"/> and two per <see cref="AddProduct"/>.</param>
internal ref struct Expansion(Span<double> terms)
{
    private readonly Span<double> terms = terms;
    private int count;

    public readonly int Sign => count == 0 ? 0 : Math.Sign(terms[count - 1]);

    /// <summary>The rounded sum and what the rounding lost (Knuth).</summary>
    public static (double Sum, double Error) TwoSum(double a, double b)
    {
        double sum = a + b, partOfB = sum - a;
        return (sum, (a - (sum - partOfB)) + (b - partOfB));
    }

    /// <summary>The rounded product and what the rounding lost (Dekker).</summary>
    public static (double Product, double Error) TwoProduct(double a, double b)
    {
        (double aHigh, double aLow) = Split(a);
        (double bHigh, double bLow) = Split(b);
        double product = a * b;
        return (product, (aLow * bLow) - (product - (aHigh * bHigh) - (aLow * bHigh) - (aHigh * bLow)));
    }

    public void Add(double value)
    {
        if (value == 0)
        {
            return;
        }

        int kept = 0;
        for (int i = 0; i < count; i++)
        {
            (value, double error) = TwoSum(value, terms[i]);
            if (error != 0)
            {
                terms[kept++] = error;
            }
        }

        if (value != 0)
        {
            terms[kept++] = value;
        }

        count = kept;
    }

    public void AddProduct(double a, double b)
    {
        (double product, double error) = TwoProduct(a, b);
        Add(error);
        Add(product);
    }

    /// <summary>Two halves of 26 bits each, whose products with other halves are exact.</summary>
    private static (double High, double Low) Split(double value)
    {
        double spread = ((1 << 27) + 1) * value, high = spread - (spread - value);
        return (high, value - high);
    }
}
