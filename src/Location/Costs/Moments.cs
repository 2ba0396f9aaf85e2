namespace ExactVoronoi.Location.Costs;

/// <summary>Integrals of the demand over a facility's region, or over a part of it.</summary>
/// <param name="Mass">The demand.</param>
/// <param name="Cost">What it pays.</param>
/// <param name="Gradient">
/// The cost's gradient with respect to the facility's position (Suzuki and Asano, equation 4). The movement of the
/// region adds nothing, since the neighbor's cost is the same along their common edge.
/// </param>
/// <param name="Hessian">The cost's Hessian, with the region held fixed (equation 5).</param>
/// <param name="Error">An estimate of the quadrature's error in the cost.</param>
internal readonly record struct Moments(
    double Mass, double Cost, Point Gradient, SymmetricMatrix Hessian, double Error = 0)
{
    public static Moments operator +(in Moments a, in Moments b) =>
        new(a.Mass + b.Mass, a.Cost + b.Cost, a.Gradient + b.Gradient, a.Hessian + b.Hessian, a.Error + b.Error);

    public static Moments operator *(double factor, in Moments a) =>
        new(factor * a.Mass, factor * a.Cost, factor * a.Gradient, factor * a.Hessian, Math.Abs(factor) * a.Error);
}
