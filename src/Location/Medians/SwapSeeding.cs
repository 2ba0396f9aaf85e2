namespace ExactVoronoi.Location.Medians;

/// <summary>
/// A start for weighted points. Each facility goes to a point that is drawn with a probability in proportion to its
/// present cost (k-means++). Each further draw then replaces the facility whose loss costs least, if that lowers the
/// total (Lattanzi and Sohler's local search).
/// </summary>
internal sealed class SwapSeeding
{
    /// <summary>About the most distances that the swaps compute.</summary>
    private const int Budget = 20_000_000;

    private readonly PlacementProblem problem;
    private readonly SeededRandom random;
    private readonly DemandSample sample;
    private readonly Point[] facilities;

    // For each point, its two cheapest facilities and its weighted cost to each, less the cost at distance zero.
    private readonly (int Facility, double Paid)[] first, second;
    private readonly double[] chances, candidateCosts;
    private readonly double costAtZero;

    public SwapSeeding(PlacementProblem problem, SeededRandom random)
    {
        (this.problem, this.random, costAtZero) = (problem, random, problem.Cost.At(0));
        (sample, facilities) = (problem.Sample.Thinned(5000 + (10 * problem.Count), random), new Point[problem.Count]);
        int size = sample.Points.Length;
        (first, second) = (new (int, double)[size], new (int, double)[size]);
        (chances, candidateCosts) = ([.. sample.Weights], new double[size]);
        Array.Fill(first, (0, double.PositiveInfinity));
        Array.Fill(second, (0, double.PositiveInfinity));
    }

    public Point[] Choose(CancellationToken cancellation)
    {
        int swaps = facilities.Length == 1 ? 0 : Math.Min(30 * facilities.Length, Budget / first.Length);
        for (int step = 0; step < facilities.Length + swaps; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            Point candidate = sample.Points[DemandSample.Draw(chances, chances.Sum(), random)];
            for (int i = 0; i < candidateCosts.Length; i++)
            {
                candidateCosts[i] = Paid(i, candidate);
            }

            if ((step < facilities.Length ? step : Replaceable()) is int facility)
            {
                Put(facility, candidate, replaces: step >= facilities.Length);
            }
        }

        return facilities;
    }

    private double Paid(int point, Point facility) =>
        sample.Weights[point]
            * (problem.Cost.At(problem.ApproxMetric.Length(sample.Points[point] - facility)) - costAtZero);

    /// <summary>The facility whose exchange for the candidate gains most, if any gains.</summary>
    private int? Replaceable()
    {
        (double[] losses, double gain) = (new double[facilities.Length], 0);
        for (int i = 0; i < candidateCosts.Length; i++)
        {
            double paid = Math.Min(candidateCosts[i], first[i].Paid);
            gain += first[i].Paid - paid;
            losses[first[i].Facility] += Math.Min(candidateCosts[i], second[i].Paid) - paid;
        }

        return losses.Min() is var least && least < gain ? Array.IndexOf(losses, least) : null;
    }

    private void Put(int facility, Point place, bool replaces)
    {
        facilities[facility] = place;
        for (int i = 0; i < candidateCosts.Length; i++)
        {
            if (replaces && (first[i].Facility == facility || second[i].Facility == facility))
            {
                first[i] = second[i] = (0, double.PositiveInfinity);
                for (int other = 0; other < facilities.Length; other++)
                {
                    Update(i, other, Paid(i, facilities[other]));
                }
            }
            else
            {
                Update(i, facility, candidateCosts[i]);
            }

            chances[i] = first[i].Paid;
        }
    }

    private void Update(int point, int facility, double paid)
    {
        if (paid < second[point].Paid)
        {
            (first[point], second[point]) =
                paid < first[point].Paid ? ((facility, paid), first[point]) : (first[point], (facility, paid));
        }
    }
}
