namespace ExactVoronoi.Location.Mobile;

/// <summary>
/// Integrates a face's moments, times a density, over a signed triangle. The triangle is treated as a square collapsed
/// at its first corner, and gets Gauss's rule of 6 by 6 nodes. It is halved across its longest side while the rule of 5
/// by 5 disagrees. The difference is the stated error. Immutable and thread-safe.
/// </summary>
internal sealed class TimeFaceQuadrature(SectorQuadrature planar)
{
    private const double Tolerance = 1e-7;
    private const int MaxDepth = 10;

    public Moments Over(in TimeFace face, Point a, Point b, Point c)
    {
        // A typical cost. The second term is above the rounding of the waits when α is large.
        double time = Math.Max(Math.Abs(face.TimeAt(a)), Math.Max(Math.Abs(face.TimeAt(b)), Math.Abs(face.TimeAt(c))));
        double cost = ((a.Dot(a) + b.Dot(b) + c.Dot(c)) / 3) + (1e-7 * time * time);
        double mass = planar.MeanDensity * 0.5 * Math.Abs((b - a).Cross(c - a)) * time;
        return mass > 0 ? Refine(face, (a, b, c), cost, Tolerance * cost * mass, 0) : default;
    }

    private Moments Refine(
        in TimeFace face, (Point A, Point B, Point C) corners, double cost, double allowed, int depth)
    {
        (Point a, Point b, Point c) = corners;
        (double ab, double bc, double ca) = ((b - a).Norm(), (c - b).Norm(), (a - c).Norm());
        if (!planar.MayMissPeak(face.Facility + ((a + b + c) / 3), Math.Max(ab, Math.Max(bc, ca))))
        {
            Moments result = Sum(face, a, b, c, GaussRule.SixPoint), check = Sum(face, a, b, c, GaussRule.FivePoint);
            double error = Math.Abs(result.Cost - check.Cost) + (cost * Math.Abs(result.Mass - check.Mass));
            if (depth++ == MaxDepth || error <= allowed + (Tolerance * cost * Math.Abs(result.Mass)))
            {
                return result with { Error = error };
            }
        }

        // The first corner stays first, since it may be the density's kink.
        var (first, second) = bc >= ab && bc >= ca ? ((a, b, 0.5 * (b + c)), (a, 0.5 * (b + c), c))
            : ab >= ca ? ((a, 0.5 * (a + b), c), (0.5 * (a + b), b, c))
            : ((a, b, 0.5 * (c + a)), (0.5 * (c + a), b, c));
        return Refine(face, first, cost, allowed / 2, depth) + Refine(face, second, cost, allowed / 2, depth);
    }

    private Moments Sum(in TimeFace face, Point a, Point b, Point c, (double Node, double Weight)[] rule)
    {
        Moments sum = default;
        foreach ((double across, double rayWeight) in rule)
        {
            Point ray = b - a + (across * (c - b));
            foreach ((double along, double weight) in rule)
            {
                Point offset = a + (along * ray);
                double density = planar.DensityAt(face.Facility + offset);
                sum += rayWeight * weight * along * density * face.At(offset);
            }
        }

        return (b - a).Cross(c - a) * sum;
    }
}
