namespace ExactVoronoi.Location.Medians;

/// <summary>
/// Starting positions. A descent improves only the local arrangement, so a start should already give each part of the
/// window its due number of facilities. Successive starts use different methods, as none is best for all problems.
/// </summary>
internal static class Seeding
{
    private const int MostScattered = 24, MostSwapped = 3000;

    public static Point[] For(PlacementProblem problem, SolverStart start, CancellationToken cancellation)
    {
        (int count, SeededRandom random) = (problem.Count, start.Random);
        if (problem.HasPoints && count <= MostSwapped)
        {
            return new SwapSeeding(problem, random).Choose(cancellation);
        }

        if (count <= MostScattered && start.Number % 2 == 1)
        {
            return [.. Enumerable.Range(0, count)
                .Select(_ => problem.Sample.Points[DemandSample.Draw(problem.Sample.Weights, 1, random)])];
        }

        return (problem.Demand.IsUniform && start.Number % 4 != 2 ? Lattice(problem, random) : null)
            ?? Strata(problem, count, random);
    }

    /// <summary>
    /// Cuts the demand recursively into equal parts, each time across its longer extent, and returns their centroids.
    /// Optimal facilities for the cost dᵖ have the density ρ^(2 / (2 + p)), so the parts are equal in that measure.
    /// </summary>
    public static Point[] Strata(PlacementProblem problem, int count, SeededRandom random)
    {
        double exponent = problem.HasPoints ? 1 : 2.0 / (2 + Math.Max(1, problem.Cost.Power));
        (Point At, double Weight)[] points = [.. problem.Sample.Points
            .Zip(problem.Sample.Weights, (point, weight) => (point, Math.Pow(weight, exponent)))
            .Where(point => point.Item2 > 0)];
        List<Point> centers = new(count);
        Divide(points, new double[points.Length], count, random, centers);
        return [.. centers];
    }

    private static void Divide(
        Span<(Point At, double Weight)> points, Span<double> keys, int count, SeededRandom random, List<Point> centers)
    {
        double total = 0;
        Point sum = default, origin = points[0].At;
        SymmetricMatrix spread = default;
        foreach ((Point at, double weight) in points)
        {
            (total, sum) = (total + weight, sum + (weight * (at - origin)));
            spread += SymmetricMatrix.Aligned(at - origin, weight, 0);
        }

        if (count == 1 || points.Length == 1)
        {
            centers.AddRange(Enumerable.Repeat(origin + (sum / total), count));
            return;
        }

        // The better of two random perpendicular directions, so that starts differ and have no symmetry.
        spread += SymmetricMatrix.Aligned(sum / total, -total, 0);
        Point axis = new(random.NextDouble() - 0.5, random.NextDouble() - 0.5);
        axis = spread.Along(axis) >= spread.Along(axis.Left()) ? axis : axis.Left();
        for (int i = 0; i < points.Length; i++)
        {
            keys[i] = axis.Dot(points[i].At - origin);
        }

        keys[..points.Length].Sort(points);
        (int first, int cut) = ((count + random.Next(2)) / 2, 1);
        for (double rest = (total * first / count) - points[0].Weight; rest > 0 && cut + 1 < points.Length; cut++)
        {
            rest -= points[cut].Weight;
        }

        Divide(points[..cut], keys, first, random, centers);
        Divide(points[cut..], keys, count - first, random, centers);
    }

    /// <summary>
    /// Staggered rows that fill the window's bounds, for hexagons or under L1 for diamonds: the best cells for uniform
    /// demand. Null if the window is too thin or too sparse for that.
    /// </summary>
    private static Point[]? Lattice(PlacementProblem problem, SeededRandom random)
    {
        (Box box, int count) = (problem.ServiceArea.Bounds, problem.Count);
        bool upright = random.Next(2) == 0;
        (double width, double height) = upright ? (box.Height, box.Width) : (box.Width, box.Height);
        double cell = problem.ServiceArea.Area / count, aspect = problem.ApproxMetric.IsL1 ? 0.5 : Math.Sqrt(0.75);
        if (problem.ServiceArea.Area < 0.1 * width * height || Math.Min(width, height) < 2 * Math.Sqrt(cell))
        {
            return null;
        }

        int rows = (int)((height / Math.Sqrt(cell * aspect)) + random.NextDouble());
        double spacing = 1.1 * cell * rows / height, shift = 0.2 * (random.NextDouble() - 0.5);
        (Point corner, List<Point> points) = (new(box.MinX, box.MinY), []);
        for (int round = 0; points.Count < count; round++)
        {
            if (round == 40 || spacing < 0.2 * Math.Sqrt(cell))
            {
                return null;
            }

            points = [.. from row in Enumerable.Range(0, rows)
                         from column in Enumerable.Range(0, (int)(width / spacing) + 1)
                         let along = (column + 0.25 + shift + (0.5 * (row % 2))) * spacing
                         let across = (row + 0.5) * height / rows
                         let point = corner + (upright ? new Point(across, along) : new Point(along, across))
                         where problem.ServiceArea.Contains(point)
                         select point];
            spacing *= 1 - (0.5 * (count - points.Count + 1) / (count + 1.0));
        }

        // A little disorder keeps the descent off the saddles that symmetry makes.
        return [.. points.OrderBy(_ => random.NextDouble()).Take(count).Select(point =>
            point + (0.1 * spacing * new Point(random.NextDouble() - 0.5, random.NextDouble() - 0.5)))];
    }
}
