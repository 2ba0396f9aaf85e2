using ExactVoronoi.Arcs;

namespace ExactVoronoi.Location.Arithmetic;

/// <summary>Clenshaw-Curtis quadrature on [0, 1] that halves its worst panel until the error is small.</summary>
internal static class AdaptiveQuadrature
{
    /// <summary>The number of nodes in a panel, both ends included.</summary>
    public const int Size = Degree + 1;

    private const int Degree = 16;
    private const int MostHalvings = 200;

    private static readonly ChebyshevRule<Binary64> Rule = ChebyshevRule<Binary64>.OfDegree(Degree);
    private static readonly double[] Nodes = Array.ConvertAll(Rule.Nodes, node => node.ToDouble());
    private static readonly double[][] Slopes = [.. Enumerable.Range(0, Size).Select(SlopesAt)];

    /// <summary>Fills in the integrand, per unit of the panel's own parameter, at the panel's nodes.</summary>
    /// <returns>A bound on the error of the values themselves, which halving the panel would not lower.</returns>
    public delegate double Integrand(double from, double width, Span<double> values);

    public static double Node(double from, double width, int index) => Math.Min(1, from + (width * Nodes[index]));

    /// <summary>The derivative at a node of the polynomial through the values at all nodes.</summary>
    public static Point Derivative(ReadOnlySpan<Point> values, int index)
    {
        (double x, double y) = (0, 0);
        for (int j = 0; j < Size; j++)
        {
            x += Slopes[index][j] * (values[j].X - values[index].X);
            y += Slopes[index][j] * (values[j].Y - values[index].Y);
        }

        return new Point(x, y);
    }

    /// <param name="integrand">The function to integrate.</param>
    /// <param name="pieces">
    /// Into how many equal parts the range falls, on each of which the integrand is smooth.
    /// </param>
    /// <param name="tolerance">The error to reach, relative to the integral of the integrand's magnitude.</param>
    public static Estimate Integrate(Integrand integrand, int pieces, double tolerance)
    {
        List<Panel> panels = new(pieces);
        for (int piece = 0; piece < pieces; piece++)
        {
            panels.Add(Measure(integrand, (double)piece / pieces, 1.0 / pieces));
        }

        for (int halvings = 0; ; halvings++)
        {
            Estimate sum = default;
            double size = 0, excess = 0;
            int worst = 0;
            for (int i = 0; i < panels.Count; i++)
            {
                sum += panels[i].Sum;
                size += panels[i].Magnitude;
                excess += panels[i].Excess;
                worst = panels[i].Excess > panels[worst].Excess ? i : worst;
            }

            if (excess <= tolerance * size || halvings == MostHalvings)
            {
                return sum;
            }

            (double from, double half) = (panels[worst].From, panels[worst].Width / 2);
            panels[worst] = Measure(integrand, from, half);
            panels.Add(Measure(integrand, from + half, half));
        }
    }

    private static Panel Measure(Integrand integrand, double from, double width)
    {
        Span<double> values = stackalloc double[Size];
        Span<Binary64> copies = stackalloc Binary64[Size];
        double valueError = integrand(from, width, values), sum = 0, magnitude = 0;
        for (int i = 0; i < Size; i++)
        {
            double term = Rule.Weights[i].ToDouble() * values[i];
            copies[i] = values[i];
            sum += term;
            magnitude += Math.Abs(term);
        }

        double tail = Rule.Tail(copies);
        return new Panel(from, width, new Estimate(sum, tail + valueError), magnitude, Math.Max(0, tail - valueError));
    }

    /// <summary>A row of the differentiation matrix, from the barycentric weights (-1)^j, halved at the ends.</summary>
    private static double[] SlopesAt(int i)
    {
        static double Weight(int j) => (j % 2 == 0 ? 1 : -1) * (j is 0 or Degree ? 0.5 : 1);
        return [.. Enumerable.Range(0, Size).Select(j => j == i ? 0 : Weight(j) / Weight(i) / (Nodes[i] - Nodes[j]))];
    }

    private readonly record struct Panel(double From, double Width, Estimate Sum, double Magnitude, double Excess);
}
