using ExactVoronoi.Envelopes;

namespace ExactVoronoi.Tours;

/// <summary>The distance to a site over a box: its tangent plane at the center, and the most it exceeds that by.</summary>
internal readonly record struct Cone(double Length, double UnitX, double UnitY, double Bend)
{
    /// <param name="site">The site.</param>
    /// <param name="patch">The box.</param>
    /// <param name="radius">Half the box's diagonal. Leave it out if the bend is not needed.</param>
    public static Cone Of(Point site, in Patch patch, double radius = 0)
    {
        double x = patch.X - site.X, y = patch.Y - site.Y, length = Math.Sqrt((x * x) + (y * y)), inverse = length > 0 ? 1 / length : 0;
        return new Cone(length, x * inverse, y * inverse, radius < 4 * length ? 0.5 * radius * radius * inverse : 2 * radius);
    }

    /// <summary>
    /// A lower bound over the box of this distance less another. The second form, derived in <see cref="Sampler"/>,
    /// shrinks with the gap between the two sites.
    /// </summary>
    public double LeastLead(in Cone other, in Patch patch)
    {
        double lead = Length - other.Length, rise = patch.Reach(Math.Abs(UnitX - other.UnitX), Math.Abs(UnitY - other.UnitY));
        double sum = Length + other.Length, sumRise = patch.Reach(Math.Abs(UnitX + other.UnitX), Math.Abs(UnitY + other.UnitY));
        double below = other.Bend;
        if (2 * sumRise < sum)
        {
            double paired = ((rise * sumRise) + (lead + rise > 0 ? (lead + rise) * (Bend + other.Bend) : 0)) / (sum - sumRise);
            below = paired < below ? paired : below;
        }

        return lead - rise - below;
    }
}
