namespace ExactVoronoi.Location.Entry;

/// <summary>
/// Local searches that need no gradient, since a catchment's demand has kinks, cusps and jumps. Each yields the best
/// evaluation after every iteration, and ends when it has converged.
/// </summary>
internal static class LocalSearch
{
    private const double CuspRange = 0.01;

    /// <summary>
    /// Nelder and Mead's simplex, which follows ridges. A simplex can collapse short of the top, so it starts again,
    /// smaller and turned, until that gains nothing.
    /// </summary>
    /// <param name="measure">The demand at a position.</param>
    /// <param name="start">One corner of the first simplex.</param>
    /// <param name="step">About twice the first simplex's size.</param>
    /// <param name="tolerance">The size at which a simplex has converged.</param>
    /// <param name="cusps">
    /// Points where sharp peaks are expected, beside which measuring is slow. The search ends on one that is as good as
    /// the simplex and within a hundredth of the step of all its corners.
    /// </param>
    public static IEnumerable<Evaluation> Simplex(
        Func<Point, Evaluation> measure, Evaluation start, double step, double tolerance, Evaluation[] cusps)
    {
        var arm = new Point(0.48 * step, 0.14 * step);
        for (bool first = true; ; first = false)
        {
            Evaluation[] simplex = [start, measure(Shift(start, arm.X, arm.Y)), measure(Shift(start, -arm.Y, arm.X))];
            do
            {
                simplex = [.. Advance(measure, [.. simplex.OrderByDescending(corner => corner.Demand)])
                    .OrderByDescending(corner => corner.Demand)];
                int cusp = Array.FindIndex(cusps, peak =>
                    peak.Demand >= simplex[0].Demand && SizeOf([peak, .. simplex]) <= CuspRange * step);
                yield return cusp < 0 ? simplex[0] : cusps[cusp];
                if (cusp >= 0)
                {
                    yield break;
                }
            }
            while (SizeOf(simplex) > tolerance);

            if (!first && !simplex[0].Exceeds(start))
            {
                yield break;
            }

            double scale = first ? Math.Min(1, 200 * tolerance / step) : 1;
            start = simplex[0];
            arm = new Point(scale * ((-0.8 * arm.X) - (0.6 * arm.Y)), scale * ((0.6 * arm.X) - (0.8 * arm.Y)));
        }
    }

    /// <summary>
    /// A pattern search for weighted points, whose demand is constant between its jumps. It moves to the best node of a
    /// 5 by 5 grid, and halves the grid whenever its middle is the best.
    /// </summary>
    public static IEnumerable<Evaluation> Pattern(Func<Point, Evaluation> measure, Evaluation start, double step)
    {
        for (double spacing = step / 3; spacing > step / 500;)
        {
            Evaluation best = start;
            for (int node = 0; node < 25; node++)
            {
                (int y, int x) = ((node / 5) - 2, (node % 5) - 2);
                Evaluation next = x == 0 && y == 0 ? start : measure(Shift(start, x * spacing, y * spacing));
                best = next.Demand > best.Demand ? next : best;
            }

            spacing /= best == start ? 2 : 1;
            yield return start = best;
        }
    }

    /// <summary>Reflects, expands, contracts or shrinks a simplex whose corners are in order, best first.</summary>
    private static Evaluation[] Advance(Func<Point, Evaluation> measure, Evaluation[] simplex)
    {
        (Evaluation best, Evaluation second, Evaluation worst) = (simplex[0], simplex[1], simplex[2]);
        Point middle = Between(best.Position, second.Position, 0.5);
        Evaluation Along(double share) => measure(Between(middle, worst.Position, share));
        Evaluation reflected = Along(-1);
        if (reflected.Demand > second.Demand)
        {
            Evaluation expanded = reflected.Demand > best.Demand ? Along(-2) : reflected;
            return [best, second, expanded.Demand > reflected.Demand ? expanded : reflected];
        }

        Evaluation contracted = Along(reflected.Demand > worst.Demand ? -0.5 : 0.5);
        return contracted.Demand > Math.Max(worst.Demand, reflected.Demand)
            ? [best, second, contracted]
            : [best, measure(middle), measure(Between(best.Position, worst.Position, 0.5))];
    }

    private static double SizeOf(Evaluation[] corners) =>
        Box.Around([.. corners.Select(corner => corner.Position)]).Diagonal;

    private static Point Shift(Evaluation from, double x, double y) => new(from.Position.X + x, from.Position.Y + y);

    private static Point Between(Point from, Point to, double share) =>
        new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)));
}
