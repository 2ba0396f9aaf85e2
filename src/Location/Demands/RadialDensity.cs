namespace ExactVoronoi.Location.Demands;

/// <summary>The density exp(br - 25r²), where r is the distance from a center in units of a width.</summary>
/// <param name="Center">Where r is zero.</param>
/// <param name="Width">The unit of r.</param>
/// <param name="Linear">b: 0 for Tanner and Sherratt's model, 10 for Newling's.</param>
internal sealed record RadialDensity(Point Center, double Width, double Linear)
{
    public const double Quadratic = 25;

    /// <summary>From this r on the density falls, and less than a tenth of all demand is left.</summary>
    public const double TailStart = 0.5;

    /// <exception cref="ArgumentException">The window is the whole plane.</exception>
    public static RadialDensity On(Window window, double linear)
    {
        ArgumentNullException.ThrowIfNull(window);
        return window.IsBounded
            ? new RadialDensity(window.Bounds.Center, window.Bounds.Width, linear)
            : throw new ArgumentException("The whole plane has no center to put a density on.", nameof(window));
    }

    public double At(Point point)
    {
        (double x, double y) = ((point.X - Center.X) / Width, (point.Y - Center.Y) / Width);
        double square = (x * x) + (y * y);
        return Math.Exp((Linear * Math.Sqrt(square)) - (Quadratic * square));
    }

    /// <summary>
    /// ∫ ρ(Center + u ray) u du over [0, 1], in closed form. With m = b / 10 and z = 5r - m, the density is
    /// exp(m² - z²), and this is exp(m²) ((exp(-m²) - exp(-z²)) / 2 + m (E(z) + E(m))) / 25r², where E' = exp(-z²).
    /// </summary>
    public double RayIntegral(Point ray)
    {
        double r = Math.Sqrt((ray.X * ray.X) + (ray.Y * ray.Y)) / Width;
        if (r < 0.125)
        {
            return RaySeries(r);
        }

        double m = Linear / 10, z = (5 * r) - m, gaussian = m == 0 ? 0 : m * (GaussArea(z) + GaussArea(m));
        return Math.Exp(m * m) * ((0.5 * (Math.Exp(-m * m) - Math.Exp(-z * z))) + gaussian) / (Quadratic * r * r);
    }

    /// <summary>
    /// The same over [1, ∞), for a ray that ends in the tail. Laplace's continued fraction gives ∫ exp(-t²) from z on
    /// as exp(-z²) / (2z + 2 / (2z + 4 / (2z + ...))), to full precision for the z of at least 1.5 that occur.
    /// </summary>
    public double TailIntegral(Point ray)
    {
        double r = Math.Sqrt((ray.X * ray.X) + (ray.Y * ray.Y)) / Width, m = Linear / 10, z = (5 * r) - m;
        double divisor = 2 * z;
        for (int n = m == 0 ? 0 : 128; n > 0; n--)
        {
            divisor = (2 * z) + (2 * n / divisor);
        }

        return Math.Exp((m * m) - (z * z)) * (0.5 + (m / divisor)) / (Quadratic * r * r);
    }

    /// <summary>E(z) = exp(-z²) Σ 2ⁿ z²ⁿ⁺¹ / (2n + 1)!!, whose terms share a sign. Beyond 6 it is √π / 2.</summary>
    private static double GaussArea(double z)
    {
        z = Math.Min(z, 6);
        double sum = 0, term = z;
        for (int n = 3; sum + term != sum; n += 2)
        {
            (sum, term) = (sum + term, term * 2 * z * z / n);
        }

        return Math.Exp(-z * z) * sum;
    }

    /// <summary>Near the center the closed form cancels. The Taylor terms follow from ρ' = (b - 50r) ρ.</summary>
    private double RaySeries(double r)
    {
        (double sum, double before, double term) = (0, 0, 1);
        for (int n = 0; n < 28; n++)
        {
            sum += term / (n + 2);
            (before, term) = (term, ((Linear * r * term) - (2 * Quadratic * r * r * before)) / (n + 1));
        }

        return sum;
    }
}
