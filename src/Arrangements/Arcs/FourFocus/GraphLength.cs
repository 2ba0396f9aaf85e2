namespace ExactVoronoi.Arcs;

/// <summary>
/// The length of a graph from its heights at 17 Chebyshev nodes. Slopes come from the polynomial through them, since
/// the curve's own gradient is undefined at a focus and can vanish at a vertex.
/// </summary>
internal static class GraphLength
{
    public const int Degree = 16;

    private const int Count = Degree + 1;

    private static readonly ChebyshevRule<Binary64> Rule = ChebyshevRule<Binary64>.OfDegree(Degree);

    // Row i holds the derivatives at node i of the Lagrange polynomials.
    private static readonly double[] Derivatives =
        [.. Enumerable.Range(0, Count * Count).Select(index => Derivative(index / Count, index % Count))];

    /// <summary>
    /// The length of a graph with the given chord and heights above it, and an estimate of the error.
    /// </summary>
    public static (double Length, double Error) Of(Point chord, ReadOnlySpan<double> heights)
    {
        Span<Binary64> speeds = stackalloc Binary64[Count];
        double length = 0;
        for (int i = 0; i < Count; i++)
        {
            ReadOnlySpan<double> row = Derivatives.AsSpan(i * Count, Count);
            double rise = chord.Y;
            for (int j = 1; j < Degree; j++)
            {
                rise += row[j] * heights[j];
            }

            speeds[i] = Math.Sqrt((chord.X * chord.X) + (rise * rise));
            length += (Rule.Weights[i] * speeds[i]).ToDouble();
        }

        return (length, Rule.Tail(speeds));
    }

    private static double Derivative(int at, int of) => at == of
        ? -Enumerable.Range(0, Count).Where(other => other != at).Sum(other => Derivative(at, other))
        : Barycentric(of) / Barycentric(at) / (Rule.Nodes[at] - Rule.Nodes[of]).ToDouble();

    private static double Barycentric(int node) => (node % 2 == 0 ? 1 : -1) * (node is 0 or Degree ? 0.5 : 1);
}
