using ExactVoronoi.Location.Medians;

namespace ExactVoronoi.Location.Routes;

/// <summary>A route's start: a short tour of evenly spread points, of about the length that the steps allow.</summary>
internal static class RouteSeeding
{
    public static Point[] For(
        PlacementProblem problem, double limit, SeededRandom random, CancellationToken cancellation)
    {
        int count = problem.Count;
        Point[] tour = Tour(count);

        // A tour of k such points is about √k long. Starts differ in how tight they are.
        double ratio = count * limit / Steps(tour).Sum();
        double corners = Math.Max(3, count * ratio * ratio * (0.7 + (1.3 * random.NextDouble())));
        return corners < count ? Resample(Tour((int)corners), count, random) : tour;

        Point[] Tour(int size) => Shorten(Seeding.Strata(problem, size, random), cancellation);
    }

    private static double[] Steps(Point[] tour) =>
        [.. tour.Select((from, i) => (tour[(i + 1) % tour.Length] - from).Norm())];

    /// <summary>
    /// Reverses stretches while that lowers the sum of the squared steps (2-opt), which shuns long ones.
    /// </summary>
    private static Point[] Shorten(Point[] tour, CancellationToken cancellation)
    {
        for (bool changed = true; changed;)
        {
            cancellation.ThrowIfCancellationRequested();
            changed = false;
            for (int i = 0; i < tour.Length; i++)
            {
                for (int j = i + 2; j < tour.Length; j++)
                {
                    (Point a, Point b, Point c, Point d) = (tour[i], tour[i + 1], tour[j], tour[(j + 1) % tour.Length]);
                    if (Square(a - c) + Square(b - d) < 0.999999 * (Square(a - b) + Square(c - d)))
                    {
                        tour.AsSpan((i + 1)..(j + 1)).Reverse();
                        changed = true;
                    }
                }
            }
        }

        return tour;

        static double Square(Point step) => step.Dot(step);
    }

    private static Point[] Resample(Point[] tour, int count, SeededRandom random)
    {
        double[] steps = Steps(tour);
        (double spacing, int leg) = (steps.Sum() / count, 0);
        var stops = new Point[count];
        double along = spacing * random.NextDouble();
        for (int i = 0; i < count; i++, along += spacing)
        {
            while (along >= steps[leg] && leg + 1 < tour.Length)
            {
                along -= steps[leg++];
            }

            stops[i] =
                tour[leg] + ((steps[leg] > 0 ? along / steps[leg] : 0) * (tour[(leg + 1) % tour.Length] - tour[leg]));
        }

        return stops;
    }
}
