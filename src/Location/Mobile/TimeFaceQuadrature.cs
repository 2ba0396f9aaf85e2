using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Costs;

namespace ExactVoronoi.Location.Mobile;

/// <summary>
/// Integrates a roof times a density over a signed triangle. The triangle is a square collapsed at its first corner,
/// and gets Gauss's rule of 6 by 6 nodes. It is halved across its longest side while the rule of 5 by 5 disagrees. The
/// difference is the stated error. Immutable and thread-safe.
/// </summary>
internal sealed class TimeFaceQuadrature(SectorQuadrature planar)
{
    private const double Tolerance = 1e-7;
    private const int MaxDepth = 10;

    public Moments Over(in TimeFace roof, Point a, Point b, Point c)
    {
        // A typical cost. The second term is above the rounding of the waits when α is large.
        double time = Math.Max(Math.Abs(roof.TimeAt(a)), Math.Max(Math.Abs(roof.TimeAt(b)), Math.Abs(roof.TimeAt(c))));
        double cost = ((a.Dot(a) + b.Dot(b) + c.Dot(c)) / 3) + (1e-7 * time * time);
        double mass = planar.MeanDensity * 0.5 * Math.Abs((b - a).Cross(c - a)) * time;
        return mass > 0 ? Refine(roof, (a, b, c), cost, Tolerance * cost * mass, 0) : default;
    }

    private Moments Refine(
        in TimeFace roof, (Point A, Point B, Point C) corners, double cost, double allowed, int depth)
    {
        (Point a, Point b, Point c) = corners;
        (double ab, double bc, double ca) = ((b - a).Norm(), (c - b).Norm(), (a - c).Norm());
        if (!planar.MayMissPeak(roof.Facility + ((a + b + c) / 3), Math.Max(ab, Math.Max(bc, ca))))
        {
            Moments extended = Sum(roof, a, b, c, GaussRule.SixPoint), coarse = Sum(roof, a, b, c, GaussRule.FivePoint);
            double error = Math.Abs(extended.Cost - coarse.Cost) + (cost * Math.Abs(extended.Mass - coarse.Mass));
            if (depth++ == MaxDepth || error <= allowed + (Tolerance * cost * Math.Abs(extended.Mass)))
            {
                return extended with { Error = error };
            }
        }

        // The first corner stays first, since it may be the density's kink.
        var (first, second) = bc >= ab && bc >= ca ? ((a, b, 0.5 * (b + c)), (a, 0.5 * (b + c), c))
            : ab >= ca ? ((a, 0.5 * (a + b), c), (0.5 * (a + b), b, c))
            : ((a, b, 0.5 * (c + a)), (0.5 * (c + a), b, c));
        return Refine(roof, first, cost, allowed / 2, depth) + Refine(roof, second, cost, allowed / 2, depth);
    }

    private Moments Sum(in TimeFace roof, Point a, Point b, Point c, (double Node, double Weight)[] rule)
    {
        Moments sum = default;
        foreach ((double across, double rayWeight) in rule)
        {
            Point ray = b - a + (across * (c - b));
            foreach ((double along, double weight) in rule)
            {
                Point offset = a + (along * ray);
                double density = planar.DensityAt(roof.Facility + offset);
                sum += rayWeight * weight * along * density * roof.At(offset);
            }
        }

        return (b - a).Cross(c - a) * sum;
    }
}
