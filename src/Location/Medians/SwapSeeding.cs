using ExactVoronoi.Location.Arithmetic;
using ExactVoronoi.Location.Costs;
using ExactVoronoi.Location.Solving;

namespace ExactVoronoi.Location.Medians;

/// <summary>
/// A start for weighted points. Each facility goes to a point that is drawn by what it pays so far (k-means++). Further
/// draws then replace the facility that is missed least, whenever that gains (Lattanzi and Sohler's local search).
/// </summary>
internal sealed class SwapSeeding
{
    /// <summary>About the most distances that the swaps compute.</summary>
    private const int Budget = 20_000_000;

    private readonly PlacementProblem problem;
    private readonly SeededRandom random;
    private readonly DemandSample sample;
    private readonly Point[] facilities;

    // By point: its two cheapest facilities, and what it pays above the cost of no distance.
    private readonly (int Facility, double Paid)[] first, second;
    private readonly double[] chances, offers;
    private readonly double free;

    public SwapSeeding(PlacementProblem problem, SeededRandom random)
    {
        (this.problem, this.random, free) = (problem, random, problem.Cost.At(0));
        (sample, facilities) = (problem.Sample.Thinned(5000 + (10 * problem.Count), random), new Point[problem.Count]);
        int size = sample.Points.Length;
        (first, second, chances, offers) =
            (new (int, double)[size], new (int, double)[size], [.. sample.Weights], new double[size]);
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
            for (int i = 0; i < offers.Length; i++)
            {
                offers[i] = Paid(i, candidate);
            }

            if ((step < facilities.Length ? step : Replaceable()) is int facility)
            {
                Put(facility, candidate, replaces: step >= facilities.Length);
            }
        }

        return facilities;
    }

    private double Paid(int point, Point facility) =>
        sample.Weights[point] * (problem.Cost.At(problem.Gauge.Length(sample.Points[point] - facility)) - free);

    /// <summary>The facility whose exchange for the candidate gains most, if any gains.</summary>
    private int? Replaceable()
    {
        (double[] losses, double gain) = (new double[facilities.Length], 0);
        for (int i = 0; i < offers.Length; i++)
        {
            double paid = Math.Min(offers[i], first[i].Paid);
            gain += first[i].Paid - paid;
            losses[first[i].Facility] += Math.Min(offers[i], second[i].Paid) - paid;
        }

        return losses.Min() is var least && least < gain ? Array.IndexOf(losses, least) : null;
    }

    private void Put(int facility, Point place, bool replaces)
    {
        facilities[facility] = place;
        for (int i = 0; i < offers.Length; i++)
        {
            if (replaces && (first[i].Facility == facility || second[i].Facility == facility))
            {
                first[i] = second[i] = (0, double.PositiveInfinity);
                for (int other = 0; other < facilities.Length; other++)
                {
                    Offer(i, other, Paid(i, facilities[other]));
                }
            }
            else
            {
                Offer(i, facility, offers[i]);
            }

            chances[i] = first[i].Paid;
        }
    }

    private void Offer(int point, int facility, double paid)
    {
        if (paid < second[point].Paid)
        {
            (first[point], second[point]) =
                paid < first[point].Paid ? ((facility, paid), first[point]) : (first[point], (facility, paid));
        }
    }
}
