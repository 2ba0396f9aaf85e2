using System.Numerics;

namespace ExactVoronoi.Arcs;

/// <summary>
/// Clenshaw-Curtis quadrature on [0, 1] at the nodes (1 - cos(j pi / n)) / 2, for n a power of two. The nodes need only
/// square roots, in any precision. Each rule contains the nodes of the one before. Both ends are nodes, so a corner
/// next to an end is noticed.
/// </summary>
internal sealed class ChebyshevRule<T>
    where T : struct, IReal<T>
{
    private static readonly ChebyshevRule<T>?[] Rules = new ChebyshevRule<T>?[16];

    // cos(j pi / n) for j from 0 to n.
    private readonly T[] cosines;

    private ChebyshevRule(int degree)
    {
        cosines = Cosines(degree);
        Nodes = Array.ConvertAll(cosines, cosine => (1.0 - cosine) * 0.5);
        Weights = [.. Enumerable.Range(0, degree + 1).Select(Weight)];
    }

    public T[] Nodes { get; }

    public T[] Weights { get; }

    public static ChebyshevRule<T> OfDegree(int degree) =>
        Volatile.Read(ref Rules[BitOperations.Log2((uint)degree)]) ?? Create(degree);

    /// <summary>
    /// Estimates the distance between a function and the polynomial through its values, by the size of the last two
    /// Chebyshev coefficients. The error of the integral is usually hundreds of times smaller.
    /// </summary>
    public double Tail(ReadOnlySpan<T> values)
    {
        int degree = cosines.Length - 1;
        T last = (values[0] + values[degree]) * 0.5, previous = (values[0] - values[degree]) * 0.5;
        for (int j = 1; j < degree; j++)
        {
            T signed = j % 2 == 0 ? values[j] : -values[j];
            last += signed;
            previous += signed * cosines[j];
        }

        return 2 * (Math.Abs(last.ToDouble()) + Math.Abs(previous.ToDouble())) / degree;
    }

    private static ChebyshevRule<T> Create(int degree) =>
        LazyInitializer.EnsureInitialized(ref Rules[BitOperations.Log2((uint)degree)], () => new(degree));

    /// <summary>Halves the angles again and again, by cos(m) = (cos(m - h) + cos(m + h)) / (2 cos(h)).</summary>
    private static T[] Cosines(int degree)
    {
        var cosines = new T[degree + 1];
        (cosines[0], cosines[degree]) = (1.0, -1.0);
        T twiceCosine = default;
        for (int half = degree / 4; half >= 1; half /= 2)
        {
            twiceCosine = (2.0 + twiceCosine).Sqrt();
            for (int j = half; j < degree; j += 2 * half)
            {
                cosines[j] = (cosines[j - half] + cosines[j + half]) / twiceCosine;
            }
        }

        return cosines;
    }

    private T Weight(int node)
    {
        int degree = cosines.Length - 1;
        T sum = 1.0;
        for (int k = 2; k <= degree; k += 2)
        {
            int angle = k * node % (2 * degree);
            sum -= cosines[Math.Min(angle, (2 * degree) - angle)] * (k == degree ? 1.0 : 2.0) / ((k * k) - 1.0);
        }

        return sum / (node == 0 || node == degree ? 2.0 * degree : degree);
    }
}
