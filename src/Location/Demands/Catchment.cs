namespace ExactVoronoi.Location;

/// <summary>
/// What a site serves: the regions whose labels contain it. Equality is by value; the default is nothing.
/// </summary>
/// <param name="Area">The sum of the regions' areas, each as accurate as <see cref="Region.Area"/>.</param>
/// <param name="Demand">The demand in them.</param>
/// <param name="DemandError">
/// An estimate of what quadrature leaves in <paramref name="Demand"/>, as a rule far too high. It is zero for uniform
/// demand and weighted points, which need none.
/// </param>
public readonly record struct Catchment(double Area, double Demand, double DemandError)
{
    internal Catchment Plus(Catchment other) =>
        new(Area + other.Area, Demand + other.Demand, DemandError + other.DemandError);
}
