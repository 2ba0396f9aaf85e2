namespace ExactVoronoi.Location.Demands;

/// <summary>The density exp(br - 25r²), where r is the distance from a center in units of a width.</summary>
/// <param name="Center">Where r is zero.</param>
/// <param name="Width">The unit of r.</param>
/// <param name="Linear">b: 0 for Tanner and Sherratt's model, 10 for Newling's.</param>
internal sealed record RadialDensity(Point Center, double Width, double Linear)
{
    public const double Quadratic = 25;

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
}
