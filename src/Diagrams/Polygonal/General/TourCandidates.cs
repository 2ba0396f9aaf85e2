using ExactVoronoi.Affine;
using ExactVoronoi.Curved;
using ExactVoronoi.Numerics;

namespace ExactVoronoi.Polygonal;

/// <summary>
/// The sites that a shortest tour from a cell may visit. When halving the cell no longer shortens that list, the tours
/// through them are listed, and race on.
/// </summary>
internal sealed class TourCandidates(MetricTourSites ground, int[] sites, int idleCuts = 0) : CandidateSet
{
    private const int FewSites = 1;

    // A class with no more sites than this is used to rule out those of other classes.
    private const int Rare = 12;

    // With a crowd of sites and few inside, a cell is cut between two tours, unless some cuts in a row have not helped.
    private const int CrowdPerStop = 10, MostIdleCuts = 4;

    private readonly TourSites rules = ground.Rules;

    public override int Size => sites.Length;

    public override int[] Label => throw new InvalidOperationException("The tours are not listed yet.");

    public override (CandidateSet Race, AffineForm? Cut) Narrow(CellBounds arena)
    {
        Candidate guess = TourGuess.From(arena.Center, sites, rules, arena.Gauge);
        double[] ceiling = new double[arena.CornerCount];
        arena.Ceiling(guess.Ends, guess.ApproxInner, ceiling);

        // Far from the sites all distances rise alike, so bounds of their differences rule out most.
        bool IsTooFar(int site) =>
            guess.Ends.Aggregate(guess.ApproxInner, (excess, end) => excess + arena.MostBehind(end, site)).Sign < 0;
        (int[] near, double[][] floors) = Reachable(sites.Where(site => !IsTooFar(site)), arena, ceiling);
        if (near.Length > 2 * rules.Rule.Stops && arena.Halving(near, FewSites) is { } halving)
        {
            return (new TourCandidates(ground, near), halving);
        }

        int idle = 10 * near.Length > 9 * sites.Length ? idleCuts + 1 : 0;
        return near.Length > CrowdPerStop * rules.Rule.Stops && idle <= MostIdleCuts
            && Parting(guess, near, arena) is { } cut
            ? (new TourCandidates(ground, near, idle), cut)
            : new TopKCandidates(
                new TourList(ground, arena, near, floors, ceiling).Tours(), 1, TopKCandidates.Order.Sequence)
                .Narrow(arena);
    }

    public override Func<RationalPoint, (int[] Label, Surd Cost)> Chooser(MetricDistances gauge) => point =>
    {
        Point home = point.ToPoint();
        (Candidate guess, var spot) = (ground.Guess(home), CellBounds.Around(gauge, point));
        double[] ceiling = new double[spot.CornerCount];
        spot.Ceiling(guess.Ends, guess.ApproxInner, ceiling);
        (int[] near, double[][] floors) =
            Reachable(ground.Within(home, ceiling.Max() / guess.Ends.Length), spot, ceiling);
        return new TourList(ground, spot, near, floors, ceiling).Tours()
            .Order(Comparer<Candidate>.Create(Candidate.Compare))
            .Select(tour => (tour.Sites, Cost: tour.Ends.Aggregate(
                tour.Inner!.Exact.W, (sum, end) => sum + gauge.Ball.Length(point - gauge.Points[end]))))
            .MinBy(tour => tour.Cost, Surd.Order);
    };

    /// <summary>
    /// A line between a tour and the one that is furthest from it, of those guessed at the cell's corners.
    /// </summary>
    private AffineForm? Parting(Candidate guess, int[] near, CellBounds arena) => arena.Cell.Corners
        .Select(corner => TourGuess.From(corner.Near, near, rules, arena.Gauge))
        .Where(rival => !rival.Ends.Order().SequenceEqual(guess.Ends.Order()))
        .OrderByDescending(rival => arena.Gauge.ApproxLeg(rival.Ends[0], guess.Ends[0]))
        .Select(rival => Dominance.Between(guess, rival, arena, highest: false).Cut)
        .FirstOrDefault(line => line is not null);

    /// <summary>
    /// The sites that a tour below a ceiling may visit, with the floors of their distances. A tour through s is at
    /// least as long as the way there, and back if it is closed.
    /// </summary>
    private (int[] Sites, double[][] Floors) Reachable(IEnumerable<int> some, CellBounds arena, double[] ceiling)
    {
        double[] reach = rules.Rule.IsOpen ? ceiling : Array.ConvertAll(ceiling, length => length / 2);
        List<(int Site, double[] Floor)> near = [];
        Span<double> floor = stackalloc double[ceiling.Length];
        foreach (int site in some)
        {
            arena.Floor([site], default, floor);
            if (!CellBounds.IsAbove(floor, reach))
            {
                near.Add((site, floor.ToArray()));
            }
        }

        if (rules.HasClasses
            && near.GroupBy(entry => rules.ClassOf[entry.Site]).MinBy(kind => kind.Count()) is { } rarest
            && rarest.Count() <= Rare)
        {
            near.RemoveAll(entry => rules.ClassOf[entry.Site] != rarest.Key
                && !rarest.Any(rare => MayJoin(entry, rare, arena.Gauge, ceiling)));
        }

        return ([.. near.Select(entry => entry.Site)], [.. near.Select(entry => entry.Floor)]);
    }

    /// <summary>Whether the tour through two sites alone may be below a ceiling somewhere.</summary>
    private bool MayJoin(
        (int Site, double[] Floor) one, (int Site, double[] Floor) other, MetricDistances gauge, double[] ceiling)
    {
        double leg = gauge.LeastLeg(one.Site, other.Site);
        for (int i = 0; i < ceiling.Length; i++)
        {
            double ends = rules.Rule.IsOpen ? Math.Min(one.Floor[i], other.Floor[i]) : one.Floor[i] + other.Floor[i];
            if (!(ends + leg > ceiling[i]))
            {
                return true;
            }
        }

        return false;
    }
}
