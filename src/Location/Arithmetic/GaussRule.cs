namespace ExactVoronoi.Location.Arithmetic;

/// <summary>Gauss-Legendre quadrature on [0, 1]: n nodes are exact up to the degree 2n - 1.</summary>
internal static class GaussRule
{
    /// <summary>The rule that gives a panel's value, and the one that it is compared with for the error.</summary>
    public static readonly (double Node, double Weight)[] SixPoint = Of(6), FivePoint = Of(5);

    private static (double Node, double Weight)[] Of(int count) =>
        [.. Enumerable.Range(0, count).Select(index => Root(count, index))];

    /// <summary>Newton's method on the Legendre polynomial, from Tricomi's estimate of the root.</summary>
    private static (double, double) Root(int degree, int index)
    {
        (double x, double slope) = (Math.Round(Math.Cos(Math.PI * (index + 0.75) / (degree + 0.5)), 4), 1);
        for (int round = 0; round < 8; round++)
        {
            (double value, double before) = (x, 1);
            for (int k = 2; k <= degree; k++)
            {
                (value, before) = (((((2 * k) - 1) * x * value) - ((k - 1) * before)) / k, value);
            }

            slope = degree * ((x * value) - before) / ((x * x) - 1);
            x -= value / slope;
        }

        return (0.5 * (1 - x), 1 / ((1 - (x * x)) * slope * slope));
    }
}
