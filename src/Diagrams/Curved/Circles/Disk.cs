namespace ExactVoronoi.Curved;

/// <summary>A circle in doubles, in the sites' units.</summary>
/// <param name="X">The center's first coordinate, exactly.</param>
/// <param name="Y">Its second.</param>
/// <param name="Radius">The radius, to three roundings.</param>
/// <param name="Site">The site's index.</param>
internal readonly record struct Disk(double X, double Y, double Radius, int Site)
{
    /// <summary>The cost, off by fewer than eight roundings of the distance plus the radius.</summary>
    public double CostAt(double x, double y) => Math.Sqrt(((x - X) * (x - X)) + ((y - Y) * (y - Y))) - Radius;
}
